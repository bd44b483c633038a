import { css } from 'lit';

export const countStyles = css`
  .meter {
    display: block;
    width: 100%;
    height: 4px;
    background: var(--hairline);
    fill: currentColor;
    opacity: 0.75;
  }
  .overall .meter {
    height: 10px;
  }
  .count-block {
    min-width: 0;
    padding-top: 1.5em;
    break-inside: avoid;
  }
  .count-title {
    margin-bottom: 0.35em;
    font-size: 1em;
    font-weight: var(--strong);
  }
  .count-title small {
    display: inline-block;
  }

  .ranges {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
    font-size: var(--text-compact);
    font-variant-numeric: tabular-nums lining-nums;
  }
  .ranges + .ranges {
    margin-top: 1em;
  }
  /* It is a chart, and takes nothing from the data tables of other views. */
  .ranges :is(thead, tr > *) {
    position: static;
    border: 0;
    background: none;
    vertical-align: middle;
  }
  .ranges :is(th, td) {
    padding: 0 0 0 0.6em;
    font-weight: 400;
    text-align: end;
    white-space: nowrap;
  }
  .ranges th:first-child {
    width: 28%;
    min-width: 0;
    max-width: none;
    padding: 0;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .ranges thead :is(th, td) {
    border-bottom: 1px solid var(--rule);
    color: var(--muted);
    font-size: 0.85em;
  }
  .ranges td:not(.plot) {
    width: 1%;
  }
  .ranges .then {
    color: var(--muted);
  }
  .ranges .plot {
    position: relative;
    height: 1.9em;
  }
  .plot svg {
    position: absolute;
    inset: 0 0.5em;
    width: calc(100% - 1em);
    height: 100%;
    direction: ltr;
  }
  .plot rect {
    stroke: var(--hairline);
  }
  .plot .possible {
    fill-opacity: 0.35;
  }
  .plot line {
    stroke: currentColor;
  }
  .plot .estimate {
    stroke-width: 2px;
  }
  .plot .needed {
    stroke-dasharray: 3 2;
  }
  .plot .before {
    fill: var(--paper);
    stroke: currentColor;
  }

  .progress {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
    gap: 0.5em 1.25em;
    font-size: var(--text-small);
  }
  .progress li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.1em 0.4em;
    align-content: end;
    align-items: end;
  }
  .progress .meter {
    grid-column: 1 / -1;
  }
  .count-block details > :is(ul, dl),
  .note + .open {
    margin-top: 0.5em;
  }
  .open > div {
    display: grid;
    grid-template-columns: 7.5em minmax(0, 1fr);
    gap: 0.5em;
    padding: 0.3em 0;
    border-top: 1px solid var(--rule);
    font-size: var(--text-compact);
  }

  /* On a phone each bar has a line of its own, below its figures. */
  @container (width < 28em) {
    .ranges tr {
      display: flex;
      flex-wrap: wrap;
      align-items: end;
    }
    .ranges tr th:first-child {
      flex: 1;
    }
    .ranges tr :is(td, th):not(.plot, :first-child) {
      width: 4.5rem;
      padding: 0;
    }
    .ranges thead :is(th, td) {
      border: 0;
    }
    .ranges .plot {
      order: 1;
      width: 100%;
      height: 1.3em;
    }
    .ranges thead .plot:not(:has(svg)) {
      display: none;
    }
    .plot svg {
      inset: 0;
      width: 100%;
    }
  }
  @container (width >= 52em) {
    .count-block:only-child {
      column-span: all;
    }
    .count-blocks {
      columns: 2;
      column-gap: 3em;
    }
  }
`;
