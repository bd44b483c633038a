import { css } from 'lit';

export const partiesStyles = css`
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
