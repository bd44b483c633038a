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
    text-align: center;
  }
  .house > p:first-child {
    font-weight: var(--strong);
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
  .house .ringed {
    font-size: 84px;
  }
  .house rect {
    stroke: var(--paper);
  }
  .house path,
  .house [fill='none'] > rect {
    stroke: var(--outline);
    stroke-width: 0.5px;
    vector-effect: non-scaling-stroke;
  }
  .doubtful {
    fill-opacity: 0.2;
  }
  :not(.faded) > .doubtful circle {
    stroke: inherit;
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
    grid-template-columns: repeat(auto-fill, minmax(max(9.5em, 34%), 1fr));
    gap: 0 1em;
  }
  .legend li {
    display: flex;
    border-bottom: 1px solid var(--rule);
  }
  .legend .press {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 0.4em;
    align-content: start;
    align-items: baseline;
    width: 100%;
    padding: 0.45em 0.25em;
    overflow-wrap: anywhere;
  }
  .legend b,
  .tally,
  .legend .open-range {
    white-space: nowrap;
  }
  .tally .change {
    display: inline-block;
    min-width: 2em;
    text-align: end;
  }
  .legend:not(.blocs) .open-range {
    grid-column: 1 / -1;
    text-align: end;
  }
  .aside {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    column-gap: 0.3em;
    align-items: baseline;
    padding-inline-start: 1.1em;
  }
  .aside > :is(small.change, ins, .open-range) {
    margin-inline: auto 0;
  }
  .aside > :is(small.change, ins) {
    font-size: var(--text-reduced);
  }
  .minor {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.5em;
    margin-top: 0.35em;
    font-size: var(--text-small);
  }
  .minor li,
  .blocs li {
    border: 0;
  }
  .minor .press {
    display: flex;
    padding-block: 0.3em;
  }
  .minor .change {
    min-width: 0;
  }

  .blocs {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(6.5em, 1fr));
    gap: 0.5em;
    margin-bottom: 0.25em;
  }
  .blocs .press {
    grid-template-columns: minmax(0, 1fr);
  }
  .blocs svg {
    width: 100%;
    height: 0.35em;
    margin-bottom: 0.3em;
  }
  .blocs b {
    font-size: 1.6em;
  }
  .blocs .change {
    font-size: 1em;
  }
  .legend [aria-pressed='true'] {
    background: var(--highlight);
    box-shadow: var(--chosen);
  }
  .legend [aria-pressed='true'] ins {
    background: none;
  }
  .chamber details {
    margin-top: 1em;
  }
  @container (width >= 54em) {
    .chamber:not(.vacant) {
      grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
    }
  }
`;
