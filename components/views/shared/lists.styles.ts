import { css } from 'lit';

/** Lists in notes, lists of changes, and cards. */
export const listStyles = css`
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
    font-size: var(--text-compact);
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
    font-size: var(--text-large);
    font-weight: 700;
  }
`;
