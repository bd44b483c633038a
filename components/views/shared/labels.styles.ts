import { css } from 'lit';

/** Party names, and the symbols and changes beside a figure. */
export const labelStyles = css`
  .party {
    display: inline-block;
    max-width: 100%;
    padding-inline-start: 1.1em;
  }
  .party svg {
    width: 0.75em;
    height: 0.75em;
    margin-inline: -1.1em 0.35em;
  }
  circle {
    stroke: var(--outline);
    stroke-width: 1px;
    vector-effect: non-scaling-stroke;
  }
  .figure,
  .key > span {
    display: inline-block;
    max-width: 100%;
    padding-inline-end: 0.75em;
  }
  .mark {
    margin-inline: 0.25em;
    font-size: var(--text-small);
    font-weight: 400;
  }
  small.change {
    display: inline;
    margin-inline-start: 0.3em;
    font-weight: 500;
  }
  small.change,
  .points {
    white-space: nowrap;
  }
  .change + .points {
    margin-inline-start: 0.5em;
  }
  ins {
    margin-inline: 0.35em;
    padding: 0 0.35em;
    border: 1px solid;
    border-radius: var(--corner);
    background: var(--highlight);
    font-size: 0.75em;
    font-weight: var(--strong);
    text-decoration: none;
  }
  mark {
    background: none;
    color: inherit;
  }
`;
