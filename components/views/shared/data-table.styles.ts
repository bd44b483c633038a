import { css } from 'lit';

/** For every view with a table in a `scroller`. */
export const dataTableStyles = css`
  .scroll {
    position: relative;
    overflow: auto;
    /* A shadow at the edge says that there are more columns. A cover that scrolls with them hides it at their end. */
    background:
      linear-gradient(var(--paper) 0 0) right / 16px 100% no-repeat local,
      linear-gradient(90deg, transparent, var(--edge)) right / 14px 100% no-repeat var(--paper);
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
    font-size: var(--text-compact);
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
    font-size: var(--text-reduced);
    vertical-align: bottom;
  }
  tfoot {
    bottom: 0;
    z-index: 2;
  }
  .tall tfoot {
    box-shadow: 0 -4px 12px var(--edge);
  }
  tfoot th,
  tfoot td {
    border-top: 1px solid;
    border-bottom: 0;
    font-size: var(--text-reduced);
  }
  .calculation {
    min-height: 3.75em;
    margin: 0.75em 0;
    padding: 0.5em 0.75em;
    background: var(--tint);
  }
  .calculation > * {
    display: block;
  }
  .calculation > small {
    color: inherit;
  }
  @container (width < 36em) {
    table {
      font-size: var(--text-small);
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
      font-size: var(--text-reduced);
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
