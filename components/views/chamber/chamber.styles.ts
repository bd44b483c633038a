import { css } from 'lit';

export const chamberStyles = css`
  .chamber {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em 3em;
  }
  .house {
    width: 100%;
    max-width: 38em;
    margin-inline: auto;
  }
  .house.small {
    max-width: 26em;
  }
  .house > p {
    font-size: var(--text-small);
    font-weight: var(--strong);
    text-align: center;
  }
  .house > svg {
    display: block;
    width: 100%;
  }
  .house line {
    stroke: currentColor;
    stroke-width: 1px;
    vector-effect: non-scaling-stroke;
  }
  .house text {
    font-size: 40px;
    text-anchor: middle;
  }
  .house .count {
    font-size: 112px;
    font-weight: 700;
  }
  .house rect {
    stroke: var(--paper);
  }
  .faded {
    fill-opacity: 0.16;
  }
  .verdict {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 0.25em;
  }
  .verdict [aria-disabled='true'] {
    visibility: hidden;
  }
  .verdict span,
  .legend {
    font-size: var(--text-compact);
  }
  .parties {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
    gap: 0 1em;
  }
  .legend li {
    display: flex;
    border-bottom: 1px solid var(--rule);
  }
  .legend .press {
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    padding: 0.5em 0.25em;
    overflow-wrap: anywhere;
  }
  .legend b {
    white-space: nowrap;
  }
  .legend [aria-pressed='true'] {
    background: var(--highlight);
    box-shadow: var(--chosen);
  }
  .chamber details {
    margin-top: 1em;
  }
  @container (width >= 54em) {
    .chamber {
      grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
    }
  }
`;
