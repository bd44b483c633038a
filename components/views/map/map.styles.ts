import { css } from 'lit';

export const mapStyles = css`
  .map-key {
    margin-bottom: 0.75em;
    font-size: var(--text-compact);
  }
  .map-key .note {
    font-size: 1em;
  }
  .sample {
    width: 1.1em;
    margin-inline-end: 0.3em;
    stroke-width: 3.2;
    vertical-align: -0.2em;
  }
  .geography {
    display: block;
    width: 100%;
    max-height: 48em;
  }
  .land,
  .frame {
    fill: var(--tint);
    stroke: var(--edge);
    stroke-width: 0.5px;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .land.chosen {
    fill: var(--highlight);
    stroke: currentColor;
    stroke-width: 1.5px;
    pointer-events: none;
  }
  .names {
    opacity: 0.8;
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }
  .names.wide {
    display: none;
  }
  .districts circle {
    stroke-width: 0.5px;
  }
  .seat-map :is(.gained, .doubtful, .waiting) {
    stroke: currentColor;
    stroke-width: inherit;
    vector-effect: none;
  }
  .seat-map .pip,
  .seat-map .halo {
    stroke: none;
  }
  .seat-map .doubtful {
    fill-opacity: 0.25;
  }
  .sample .doubtful,
  rect.doubtful {
    color: var(--neutral);
  }
  .seat-map rect[part] {
    stroke-width: 1px;
    vector-effect: non-scaling-stroke;
  }
  .seat-map .waiting {
    fill: none;
    stroke: var(--neutral);
    stroke-width: 1px;
    vector-effect: non-scaling-stroke;
  }
  .seat-map .pip {
    fill: var(--paper);
  }
  .halo {
    fill: transparent;
  }
  .seat-map .halo.chosen,
  .seat-map :focus-visible > .halo {
    fill: var(--paper);
    fill-opacity: 0.6;
    stroke: currentColor;
    stroke-width: 1.5px;
  }
  .seat-map :focus-visible > .halo {
    stroke-width: 3px;
  }
  .geography :focus {
    outline: none;
  }
  [role='listbox'] [data-row] {
    cursor: pointer;
    scroll-margin-bottom: 7em;
  }
  .cells {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(var(--cell), 100%), 1fr));
    gap: 0 0.75em;
  }
  .cells.fives {
    --cell: 5.6em;
    --dots: 5em;
  }
  .cells.tens {
    --cell: 8.5em;
    --dots: 11em;
  }
  .cells.many {
    --cell: 17em;
    --dots: 26em;
  }
  .cells > div {
    padding: 0.3em 0 0.8em;
    border-top: 1px solid var(--rule);
    break-inside: avoid;
  }
  .cells > .chosen {
    border-color: currentColor;
    background: var(--tint);
    box-shadow:
      0 0 0 0.3em var(--tint),
      inset 0 2px;
    font-weight: var(--strong);
  }
  .cells span {
    font-size: var(--text-small);
  }
  .cells > div > svg {
    display: block;
    max-width: var(--dots);
    margin-top: 0.2em;
  }
  .cells:has(> :only-child) {
    --dots: 26em;
  }
  .map-answer {
    padding: 0.5em 0;
    border-top: 1px solid var(--rule);
    font-size: var(--text-compact);
    line-height: 1.6;
  }
  /* A grid is longer than a phone's screen. */
  .map-answer.answered {
    position: sticky;
    bottom: 0;
    border-color: currentColor;
    background: var(--paper);
  }
  @media (forced-colors: active) {
    .cells > .chosen {
      outline: 2px solid Highlight;
    }
  }
  @container (min-width: 36em) {
    .names.wide {
      display: inline;
    }
    .names.narrow {
      display: none;
    }
  }
  @container (min-width: 56em) {
    .seat-map {
      display: grid;
      grid-template: auto 1fr / minmax(0, 1fr) 15em;
      gap: 0 2em;
      align-items: start;
    }
    .districts {
      grid-area: 1 / 1 / 3;
    }
    .map-answer.answered {
      top: 0;
      bottom: auto;
    }
  }
`;
