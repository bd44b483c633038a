import { css } from 'lit';

export const chamber = css`
  .chamber {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em 3em;
  }
  .house {
    width: 100%;
    max-width: 38em;
    margin-inline: auto;
  }
  .house.small {
    max-width: 26em;
  }
  .house > p {
    font-size: 0.8125em;
    font-weight: 650;
    text-align: center;
  }
  .house > svg {
    display: block;
    width: 100%;
  }
  .house line {
    stroke: currentColor;
    stroke-width: 1px;
    vector-effect: non-scaling-stroke;
  }
  .house text {
    font-size: 40px;
    text-anchor: middle;
  }
  .house .count {
    font-size: 112px;
    font-weight: 700;
  }
  .house rect {
    stroke: var(--paper);
  }
  .faded {
    fill-opacity: 0.16;
  }
  .verdict {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 0.25em;
  }
  .verdict [aria-disabled='true'] {
    visibility: hidden;
  }
  .verdict span,
  .legend {
    font-size: 0.875em;
  }
  .parties {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
    gap: 0 1em;
  }
  .legend li {
    display: flex;
    border-bottom: 1px solid var(--rule);
  }
  .legend .press {
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    padding: 0.5em 0.25em;
    overflow-wrap: anywhere;
  }
  .legend b {
    white-space: nowrap;
  }
  .legend [aria-pressed='true'] {
    background: var(--highlight);
    box-shadow: inset 0 -2px;
  }
  .chamber details {
    margin-top: 1em;
  }
  @container (width >= 54em) {
    .chamber {
      grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
    }
  }
`;

export const parties = css`
  td.rival small {
    display: inline-block;
    width: 2.4em;
  }
  :is(thead, tfoot) .rival {
    padding-inline-end: 2.75em;
    white-space: nowrap;
  }
  :not(.rival) + .rival {
    border-inline-start: 1px solid var(--rule);
  }
`;

export const compare = css`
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
    font-size: 0.875em;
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
    stroke: #8884;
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

export const discordant = css`
  .pairs p {
    overflow-wrap: anywhere;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
  }
  .pairs p + p {
    margin-top: 0.5em;
    font-size: 0.875em;
  }
  .pairs p > svg {
    width: 100%;
    height: 5px;
    margin: 3px 0;
  }
  .district-pairs mark + mark,
  .party-pairs mark:first-child {
    background: var(--highlight);
    font-weight: 700;
  }
`;

export const steps = css`
  [type='range'] {
    flex: 1 1 6em;
    min-width: 0;
    max-width: 28em;
    margin-inline: 0.5em;
    accent-color: #888;
  }
  .scaling td b {
    display: inline-block;
    min-width: 1.2em;
  }
  .scaling tbody th small {
    display: inline-block;
  }
  .off {
    background: var(--highlight);
  }
  :is(.off, .fits) small {
    display: inline-block;
    min-width: 2.4em;
    text-align: start;
  }
  .moved b {
    text-decoration: underline;
  }
`;
