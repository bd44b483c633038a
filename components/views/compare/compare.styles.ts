import { css } from 'lit';

export const compareStyles = css`
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em 3em;
  }
  .pair th {
    min-width: 5.5em;
  }
  .shares {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(0, 1fr);
    gap: 0 1em;
    align-items: center;
    margin-top: 0.5em;
  }
  .shares > div {
    display: flex;
    gap: 0.75em;
    align-items: baseline;
    justify-content: space-between;
    font-size: var(--text-compact);
    overflow-wrap: anywhere;
  }
  .shares small {
    white-space: nowrap;
  }
  /* The rest is room for the labels. */
  .shares > svg {
    width: calc(100% - 4em);
    font-size: 11px;
  }
  .shares line {
    stroke: var(--rule);
  }
  .shares rect {
    stroke: var(--hairline);
  }
  .shares text {
    paint-order: stroke;
    stroke: var(--paper);
    stroke-width: 3px;
  }
  .pair .votes {
    stroke: currentColor;
    stroke-width: 2px;
  }
  .system1 {
    fill-opacity: 0.4;
  }
  .pair .system2 {
    fill-opacity: 0.1;
    stroke: currentColor;
  }
  .sample {
    width: 1.2em;
    height: 0.75em;
    margin-inline-end: 0.35em;
    fill: currentColor;
  }
  .pair div figure {
    margin-top: 1em;
  }
  .indexes {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2em;
  }
  details > .changes {
    columns: 19em;
  }
  @container (width >= 62em) {
    .pair {
      grid-template-columns: minmax(0, 9fr) minmax(0, 11fr);
    }
  }
`;
