import { css } from 'lit';

export const discordantStyles = css`
  .pairs p {
    overflow-wrap: anywhere;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
  }
  [part='pair'] + [part='pair'] {
    margin-top: 0.75em;
  }
  .unseen + small {
    margin-inline-start: auto;
  }
  .pairs p + p {
    margin-top: 0.5em;
    font-size: var(--text-compact);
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
