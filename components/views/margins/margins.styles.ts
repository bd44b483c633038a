import { css } from 'lit';

export const marginsStyles = css`
  .net {
    margin-top: 0.5em;
    font-size: var(--text-compact);
    font-weight: var(--strong);
  }
`;
