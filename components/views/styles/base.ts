import { css } from 'lit';

/** Type, colours and controls: what every view needs. Sizes are in em, so that they follow the host's text. */
export const base = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    /* Full width also as a flex item, without spilling over where the host gives it margins. */
    width: -moz-available;
    width: -webkit-fill-available;
  }
  :host([hidden]) {
    display: none;
  }
  :host([theme='light']) {
    --bp-theme: #fff;
    color: #1a1a1a;
    color-scheme: light;
  }
  :host([theme='dark']) {
    --bp-theme: #16181c;
    color: #ececec;
    color-scheme: dark;
  }
  :host([theme='light']),
  :host([theme='dark']) {
    padding: 1em;
    background: var(--biprop-background, var(--bp-theme));
  }
  * {
    box-sizing: border-box;
    margin: 0;
    padding: 0;
  }
  .root {
    --guess: Canvas;
    --paper: var(--biprop-background, var(--bp-theme, var(--bp-page, var(--guess))));
    --muted: var(--biprop-muted, color-mix(in srgb, currentColor 74%, transparent));
    --rule: var(--biprop-rule, #8884);
    --highlight: var(--biprop-highlight, #fc14);
    container-type: inline-size;
    font-family: var(--biprop-font, inherit);
    font-size: var(--biprop-font-size, clamp(14px, 1em, 17px));
    font-variant-numeric: lining-nums;
    line-height: 1.35;
    text-align: start;
    text-indent: 0;
    white-space: normal;
    overflow-wrap: break-word;
    /* Its end tells the element that the page has changed its colours. */
    transition: color 1ms;
  }
  /* Until the script has read the page's background: white under dark text, near black under light text. */
  @supports (color: oklch(from currentColor l 0 0)) {
    .root {
      --guess: oklch(from currentColor clamp(0.2, (0.62 - l) * 99, 1) 0 0);
    }
  }
  .static .live {
    visibility: hidden;
  }
  @media (scripting: none), print {
    .root .live.live {
      display: none;
    }
  }
  :focus-visible {
    outline: 2px solid;
  }
  li {
    list-style: none;
  }
  b,
  th {
    font-weight: 650;
  }
  i {
    font-style: normal;
  }
  a {
    color: inherit;
  }
  svg {
    overflow: visible;
    fill: #888;
  }
  text {
    fill: currentColor;
  }
  small,
  .note {
    font-size: 0.8125em;
    font-weight: 400;
  }
  small,
  p.note,
  .footer {
    color: var(--muted);
  }
  .note:not(:empty),
  details {
    margin-top: 0.5em;
  }

  .title {
    font-size: 1.6em;
    font-weight: 700;
    line-height: 1.2;
  }
  .view {
    position: relative;
    border-top: 1px solid;
  }
  * + .view {
    margin-top: 1em;
  }
  .view + .view {
    margin-top: 2.75em;
  }
  .view-title {
    margin-top: 0.5em;
    font-size: 1.15em;
    font-weight: 700;
    break-after: avoid;
  }
  .lead {
    max-width: 44em;
    margin: 0.25em 0 1em;
    line-height: 1.45;
  }
  .notice {
    margin: 0.75em 0;
    padding: 0.5em 0.75em;
    border-left: 3px solid;
    background: #8882;
    font-size: 0.875em;
  }
  .notice p {
    margin-top: 0.5em;
    overflow-wrap: anywhere;
  }
  .root .footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 2em;
    align-items: start;
    margin-top: 1.5em;
    padding-top: 0.75em;
    border-top: 1px solid var(--rule);
  }
  .footer > div {
    flex: 1 1 20em;
    min-width: 0;
  }
  .footer .control {
    font-size: 1em;
  }

  .party {
    display: inline-block;
    max-width: 100%;
    padding-inline-start: 1.1em;
  }
  .party svg {
    width: 0.75em;
    height: 0.75em;
    margin-inline: -1.1em 0.35em;
  }
  circle {
    stroke: #888a;
    stroke-width: 1px;
    vector-effect: non-scaling-stroke;
  }
  .figure,
  .key > span {
    display: inline-block;
    max-width: 100%;
    padding-inline-end: 0.75em;
  }
  .mark {
    margin-inline: 0.25em;
    font-size: 0.8125em;
    font-weight: 400;
  }
  ins {
    margin-inline: 0.35em;
    padding: 0 0.35em;
    border: 1px solid;
    border-radius: 3px;
    background: var(--highlight);
    font-size: 0.75em;
    font-weight: 650;
    text-decoration: none;
  }
  mark {
    background: none;
    color: inherit;
  }

  button,
  input,
  select {
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
  }
  button,
  summary {
    cursor: pointer;
  }
  .control {
    min-height: 2.4em;
    padding: 0 0.75em;
    border: 1px solid #8888;
    border-radius: 3px;
    font-size: 0.8125em;
  }
  button:hover {
    background: #8882;
  }
  [aria-pressed='true'].control {
    border-color: currentColor;
    background: #8882;
    box-shadow: inset 0 -2px;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    margin: 0.75em 0;
  }
  summary {
    padding: 0.25em 0;
  }
  .view summary,
  figcaption {
    font-size: 0.875em;
    font-weight: 650;
  }
  .note li {
    margin-bottom: 0.25em;
    break-inside: avoid;
  }
  .columns {
    columns: 14em;
  }
  .changes > div {
    display: grid;
    grid-template-columns: 7em minmax(0, 1fr);
    gap: 0.5em;
    margin-top: 0.25em;
    font-size: 0.875em;
    break-inside: avoid;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18em, 100%), 1fr));
    gap: 1em 2em;
  }
  .cards li {
    padding-top: 0.5em;
    border-top: 1px solid var(--rule);
  }
  .big {
    font-size: 1.15em;
    font-weight: 700;
  }

  @media (forced-colors: active) {
    [aria-pressed='true'],
    [part~='marked'],
    .off {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
  @media print {
    .root {
      --paper: #fff;
      background: #fff;
      color: #000;
      print-color-adjust: exact;
    }
    tr,
    li,
    figure,
    .house {
      break-inside: avoid;
    }
  }
`;

export const tables = css`
  .scroll {
    position: relative;
    overflow: auto;
    /* A shadow at the edge says that there are more columns. A cover that scrolls with them hides it at their end. */
    background:
      linear-gradient(var(--paper) 0 0) right / 16px 100% no-repeat local,
      linear-gradient(90deg, #8880, #8886) right / 14px 100% no-repeat var(--paper);
    scrollbar-width: thin;
    scroll-padding: 4.5em 0 3em 8em;
  }
  .tall {
    max-height: var(--biprop-table-height, 38em);
  }
  caption {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  table {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums lining-nums;
  }
  th,
  td {
    padding: 0.4em 0.6em;
    border-bottom: 1px solid var(--rule);
    text-align: end;
  }
  td,
  thead .party {
    white-space: nowrap;
  }
  th small {
    display: block;
  }
  th:first-child,
  thead,
  tfoot {
    position: sticky;
    z-index: 1;
    background: var(--paper);
  }
  th:first-child {
    inset-inline-start: 0;
    padding-inline-start: 0;
    text-align: start;
  }
  tbody th {
    font-weight: 400;
  }
  thead {
    top: 0;
    z-index: 2;
  }
  thead th {
    border-color: currentColor;
    font-size: 0.93em;
    vertical-align: bottom;
  }
  tfoot {
    bottom: 0;
    z-index: 2;
  }
  .tall tfoot {
    box-shadow: 0 -4px 12px #8888;
  }
  tfoot th,
  tfoot td {
    border-top: 1px solid;
    border-bottom: 0;
    font-size: 0.93em;
  }
  .calculation {
    min-height: 3.75em;
    margin: 0.75em 0;
    padding: 0.5em 0.75em;
    background: #8882;
  }
  .calculation > * {
    display: block;
  }
  .calculation > small {
    color: inherit;
  }
  @container (width < 36em) {
    table {
      font-size: 0.8125em;
    }
    th,
    td {
      padding-inline: 0.4em;
    }
    th:first-child {
      max-width: 8.5em;
      min-width: 6em;
    }
    .calculation {
      min-height: 5.25em;
      font-size: 0.93em;
    }
  }
  @media print {
    .scroll {
      max-height: none;
      overflow: visible;
      background: none;
    }
    table {
      font-size: 0.7em;
    }
    th:first-child,
    thead,
    .scroll tfoot {
      position: static;
      box-shadow: none;
    }
    tfoot {
      display: table-row-group;
    }
    thead .party {
      white-space: normal;
      overflow-wrap: anywhere;
    }
  }
`;
