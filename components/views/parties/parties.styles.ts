import { css } from 'lit';

export const partiesStyles = css`
  .standings {
    max-width: 50em;
    font-size: var(--text-compact);
  }
  .standings :is(th, td) {
    position: relative;
  }
  .standings thead,
  .standings th:first-child {
    position: static;
    max-width: none;
    min-width: 0;
    background: none;
  }
  .standings tbody th {
    width: 45%;
    overflow-wrap: anywhere;
  }
  .standings .change {
    font-size: 1em;
  }
  .standings .points {
    display: inline-block;
    min-width: 6em;
  }
  .standings .open-range {
    display: block;
  }
  @container (width >= 36em) {
    /* The heading stands over the shares, not over their changes. */
    .standings:has(.points) tr > :last-child:not(:has(.points)) {
      padding-inline-end: 5.9em;
    }
  }
  @container (width < 36em) {
    .standings .points {
      display: block;
      min-width: 0;
    }
  }
  .seat-bar {
    display: block;
    width: 100%;
    height: 0.3em;
    margin-top: 0.15em;
  }
  .explanation {
    max-width: 50em;
    margin: 0.25em 0 0.75em;
    font-size: var(--text-compact);
  }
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
