import { css } from 'lit';

export const table = css`
  [type='search'] { flex: 1 1 15em; min-width: 0; max-width: 28em; margin-inline-end: auto; }
  ::placeholder { color: var(--muted); }
  .sum { font-size: 1.125em; }
  .sum b { display: inline-block; }
 .calculation .live { font-weight: 400; }
  .sum mark, [part~='marked'] { background: var(--highlight); }
  [part~='marked'] { font-weight: 700; }
  .grid td, .grid thead th { text-align: start; }
  .grid td:has(div) { padding: 0; }
  .grid thead .press { display: block; width: 100%; min-height: 24px; }
  .grid thead .won { display: block; font-size: 1.5em; line-height: 1.2; white-space: nowrap; }
  .grid thead ins { font-size: 0.55em; vertical-align: 0.25em; }
  [aria-sort] .press::after { position: absolute; bottom: 0.7em; margin-inline-start: -0.75em; font-size: 0.8em; content: '↑'; }
  [aria-sort='descending'] .press::after { content: '↓'; }
  .grid .by-district[aria-sort] .press::after { position: static; margin: 0.3em; }
  .grid .by-seats, .grid .size { width: 3.5em; padding-inline-end: 1.1em; text-align: end; }
  .grid tr > :last-child { text-align: end; }
  .by-district { width: 11em; }
  .by-divisor { width: 6em; }
  .grid .by-party, .grid .by-others, .grid tbody td:nth-child(n + 3), .grid tfoot td:nth-child(n + 3) { border-inline-start: 1px solid var(--rule); }
  [part~='cell'] { min-width: 4.4em; padding: 0.3em 0.6em; line-height: 1.2; }
  [part~='cell'] small { display: block; font-size: 0.86em; }
  [part~='cell'] .won { display: flex; align-items: center; }
  [part~='cell'] b { font-size: 1.15em; font-weight: 700; }
  [data-seats='0'] b { color: var(--muted); font-weight: 400; }
  [part~='cell'][role] { cursor: pointer; outline-offset: -3px; }
  [part~='cell'][role]:hover { background: var(--wash); }
  [part~='cell'][part~='selected'] { background: var(--highlight); box-shadow: inset 0 0 0 1.5px; }
  /* The font size is the length of the longest bar. */
  .bar { flex: none; height: 10px; margin-inline: 5px 2px; font-size: 2.8em; }
  .bar line { stroke-width: 10px; stroke-dasharray: 0.76 0.24; translate: 0 50%; }
  
  .others { display: flex; flex-wrap: wrap; }
  .others [part~='cell'] .won { display: inline-flex; }
  .others .party { font-size: 0.86em; }
  .waiting > * { color: var(--muted); }
  ::slotted(*) { position: absolute; inset: 0; z-index: -1; }
  ::slotted(:target) { background: var(--highlight); }
  @container (width >= 42em) {
    .bar { font-size: 4em; }
    .few [part~='cell'] { display: flex; gap: 0.5em; align-items: baseline; padding-block: 0.45em; }
    .few td > [part~='cell'] small { margin-inline-start: auto; }
  }
  @container (width >= 60em) {
    :is(.few, .several) [part~='cell'] { display: flex; gap: 0.5em; align-items: baseline; padding-block: 0.45em; }
    .several td > [part~='cell'] small { margin-inline-start: auto; }
    .few .bar { font-size: 8em; }
  }
  @container (width < 36em) {
    [part~='cell'] { padding-inline: 0.4em; }
 .grid thead .party { white-space: normal; }
 .bar { font-size: 2.4em; }
    .grid .by-seats, .grid .size { width: auto; padding-inline: 0 0.4em; }
    .sum { font-size: 1em; }
  }
`;

export const scenario = css`
  .scenario { min-width: 0; margin: 1em 0; padding: 0.3em 0.75em 0.5em; border: 1px solid var(--rule); border-radius: 3px; }
  legend { padding: 0 0.4em; margin-inline: -0.4em; font-size: 0.875em; font-weight: 700; }
  .fields { display: flex; flex-wrap: wrap; gap: 0.5em; align-items: end; }
  .fields label { flex: 1 1 7.5em; min-width: 0; font-size: 0.8125em; }
  .fields label .control { display: block; width: 100%; margin-top: 0.15em; padding-inline: 0.4em; background: var(--paper); font-size: 1em; }
  .outcome { min-height: 2.7em; margin-top: 0.6em; font-size: 0.875em; }
  /* Phones zoom in on a field with smaller text. */
  @media (pointer: coarse) {
    .fields label .control, [type='search'] { font-size: 16px; }
  }
`;
