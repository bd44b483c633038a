import { css } from 'lit';

export const controlStyles = css`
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
    border: 1px solid var(--edge);
    border-radius: var(--corner);
    font-size: var(--text-small);
  }
  button:hover {
    background: var(--tint);
  }
  [aria-pressed='true'].control {
    border-color: currentColor;
    background: var(--tint);
    box-shadow: var(--chosen);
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
    font-size: var(--text-compact);
    font-weight: var(--strong);
  }
`;
