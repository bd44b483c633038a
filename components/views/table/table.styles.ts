import { css } from 'lit';

export const tableStyles = css`
  [type='search'] {
    flex: 1 1 24em;
    min-width: 0;
    max-width: 28em;
    margin-inline-end: auto;
  }
  ::placeholder {
    color: var(--muted);
  }
  .sum b {
    display: inline-block;
  }
  .sum mark,
  [part~='marked'] {
    background: var(--highlight);
    font-weight: var(--strong);
  }
  .grid td,
  .grid thead th {
    text-align: start;
  }
  .grid .lists {
    padding: 0;
  }
  .grid tr > :nth-child(n + 3) {
    border-inline-start: 1px solid var(--rule);
  }
  .grid tr > :is(:nth-child(2), .divisors),
  .grid tbody [part~='divisor'] {
    width: 3.5em;
    text-align: end;
  }
  .grid thead .press {
    display: block;
    width: 100%;
    min-height: 24px;
  }
  thead .won {
    display: block;
    font-size: 1.5em;
    line-height: 1.2;
    white-space: nowrap;
  }
  thead :is(ins, .change, i.mark) {
    font-size: 0.6em;
    vertical-align: 0.25em;
  }
  [aria-sort] {
    box-shadow: var(--chosen);
  }
  [aria-sort] .press::before {
    content: '↑ ';
  }
  [aria-sort='descending'] .press::before {
    content: '↓ ';
  }
  [part~='cell'],
  .gone {
    min-width: 4.4em;
    padding: 0.35em 0.6em;
    line-height: 1.2;
  }
  .grid :is(.lists, thead) small:where(:not(.change)) {
    display: block;
    font-size: var(--text-compact);
  }
  .lists .won {
    display: inline-flex;
    align-items: center;
  }
  :is([data-seats='0'], .gone) .big {
    color: var(--muted);
    font-weight: 400;
  }
  [part~='cell'][role] {
    cursor: pointer;
    outline-offset: -2px;
  }
  [part~='cell'][role]:hover {
    background: var(--tint);
  }
  [part~='cell'][role][part~='selected'] {
    background: var(--highlight);
    box-shadow: inset 0 0 0 1px;
  }
  /* The font size is the length of the longest bar. */
  .won-bar {
    flex: none;
    height: 10px;
    margin-inline-start: 5px;
    font-size: 48px;
    stroke-dasharray: 0.7 0.3;
    shape-rendering: crispEdges;
  }
  .won-bar line {
    stroke-width: 10px;
    translate: 0 50%;
  }
  .list-name {
    display: none;
    overflow: hidden;
    font-size: var(--text-compact);
    text-overflow: ellipsis;
  }
  .others {
    display: flex;
    flex-wrap: wrap;
  }
  .others .list-name {
    display: block;
    max-width: 11em;
    white-space: normal;
  }
  .grid [aria-current],
  .grid [aria-current] > th {
    background: linear-gradient(var(--tint) 0 0) var(--paper);
  }
  .grid [aria-current] > th {
    font-weight: 700;
  }
  .others .party {
    font-size: var(--text-compact);
  }
  .single .others {
    display: block;
  }
  .single .others .party {
    width: 6em;
    white-space: normal;
  }
  .single .big {
    min-width: 2em;
    text-align: end;
  }
  .single tbody tr > * {
    vertical-align: top;
  }
  .waiting > * {
    color: var(--muted);
  }
  ::slotted(*) {
    position: absolute;
    inset: 0;
    z-index: -1;
  }
  ::slotted(:target) {
    background: var(--highlight);
  }
  @container (width >= 36em) {
    .sum {
      font-size: var(--text-large);
    }
  }
  @container table (width >= 28em) {
    .grid th:first-child {
      width: 9em;
    }
    .single [part~='cell'] {
      display: flex;
      gap: 0.5em;
      align-items: baseline;
      justify-content: space-between;
    }
    .single .others .party {
      width: 12em;
    }
    .single .won {
      flex: 1;
    }
  }
  @container table (width >= 42em) {
    .single .won-bar {
      font-size: 128px;
    }
    .several td > [part~='cell'] {
      display: flex;
      gap: 0.5em;
      align-items: baseline;
      justify-content: space-between;
      padding-block: 0.5em;
    }
    .several td > * > * > .won-bar {
      font-size: 80px;
    }
  }
  @media (forced-colors: active) {
    .grid [aria-current] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
  @media print {
    /* Chrome leaves buttons blank where it repeats a table's head on later pages. */
    .grid thead .press {
      display: contents;
    }
    .grid thead .party {
      overflow-wrap: normal;
    }
  }
`;
