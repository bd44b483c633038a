// Where the columns do not fit, each district's lists wrap instead: named, strongest first, and none out of sight.
import { range } from 'd3-array';
import { css, unsafeCSS } from 'lit';

/** The widths, in em, that a table's columns can be said to need. */
export const WIDTHS = [...range(28, 76, 2), ...range(76, 101, 8)];
/** Lists beyond so many keep the order of the columns. */
const MOST_RANKED = 24;

const widthRules = WIDTHS.map((width) => `[data-width='${width}'] { --needed: ${width}; }`);
const rankRules = range(MOST_RANKED).map((rank) => `[data-rank='${rank}'] { --rank: ${rank + 1}; }`);

export const wrappedStyles = css`
  ${unsafeCSS([...widthRules, ...rankRules].join('\n'))}
  /* A query takes no variable, but its em is the frame's font size. Scaled so, 28em is the width needed. */
  .table-frame {
    --scale: calc(var(--needed) / 28);
    container: table / inline-size;
    font-size: calc(1em * var(--scale));
  }
  .table-frame > .scroll {
    font-size: calc(1em / var(--scale));
  }
  @media print {
    .table-frame {
      --scale: max(0.75, var(--needed) / 36);
    }
  }
  @container table (width < 28em) {
    @media screen {
      /* Wrapped rows are taller, so fewer of them make a table long. */
      .scroll:has(tbody tr:nth-child(7)) {
        max-height: var(--biprop-table-height, 38em);
        border-bottom: 1px solid var(--edge);
      }
    }
    .grid,
    .grid > :not(caption) {
      position: static;
      display: block;
    }
    .scroll .grid tfoot {
      box-shadow: none;
    }
    .grid tr {
      position: relative;
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      padding: 0.45em 0 0.25em;
      border-bottom: 1px solid var(--rule);
    }
    .scroll .grid tr > :nth-child(n) {
      position: static;
      width: auto;
      min-width: 0;
      max-width: 100%;
      padding: 0 0.4em;
      border: 0;
      background: none;
    }
    .scroll .grid tr > [part~='marked'] {
      background: var(--highlight);
    }
    .grid .lists,
    .grid .others {
      display: contents;
    }
    .grid tbody th {
      flex: 1 1 0;
      font-size: var(--text-large);
      font-weight: 700;
    }
    .grid tbody th small {
      display: inline-block;
    }
    .grid [data-label]::before {
      content: attr(data-label) ' ';
      color: var(--muted);
    }
    .grid tbody [data-label] {
      font-size: var(--text-reduced);
    }
    /* Ends the line of the district's name. */
    .grid tbody tr::after {
      content: '';
      width: 100%;
    }
    .grid :is([part~='cell'], .gone) {
      flex: none;
      order: var(--rank, 99);
      min-width: min(20%, 5.6em);
      max-width: 100%;
      padding: 0.25em 0.2em 0.25em 0.4em;
    }
    .grid .list-name {
      display: block;
      white-space: normal;
    }
    .grid.single [part~='cell'] {
      display: flex;
      gap: 0.5em;
      align-items: baseline;
      width: 100%;
    }
    .grid.single .won {
      flex: 1;
    }
    .grid thead tr {
      align-items: center;
      gap: 0.15em 0.5em;
      border-color: currentColor;
      background: var(--tint);
    }
    .scroll .grid thead tr > :nth-child(n) {
      text-align: start;
    }
    /* Run in with their names, or the totals would pass for the headings of the lists below them. */
    .grid thead .won {
      display: inline;
      font-size: var(--text-large);
    }
    .grid thead .party {
      white-space: normal;
    }
    .grid .divisors,
    .grid tfoot td:empty {
      display: none;
    }
    .scroll .grid tfoot tr > th:first-child {
      width: 100%;
    }
    .grid tfoot tr {
      border: 0;
    }
  }
`;
