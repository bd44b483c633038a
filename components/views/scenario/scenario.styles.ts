import { css } from 'lit';

export const scenarioStyles = css`
  /* On the rule above each view, so that the fields stay where they are when it appears. */
  .view > ins {
    position: absolute;
    top: -0.75em;
    right: 0;
    margin: 0;
    background: linear-gradient(var(--highlight) 0 0) var(--paper);
  }
  .editable {
    padding-top: 0.75em;
  }
  .scenario {
    min-width: 0;
    margin: 1em 0;
    padding: 0.25em 0.75em 0.5em;
    border: 1px solid var(--rule);
    border-radius: var(--corner);
  }
  legend {
    padding: 0 0.35em;
    font-size: var(--text-compact);
    font-weight: 700;
  }
  .poll {
    margin-bottom: 0.75em;
    font-size: var(--text-compact);
  }
  .poll-head {
    display: flex;
    justify-content: space-between;
    color: var(--muted);
  }
  .poll .note,
  .poll summary,
  .poll .control {
    font-size: var(--text-reduced);
  }
  .sliders li {
    display: grid;
    grid-template-columns: minmax(5.5em, 1fr) minmax(0, 4fr) 4.2em 4.9em;
    gap: 0.4em;
    align-items: center;
    padding-block: 0.1em;
    overflow-wrap: anywhere;
  }
  .sliders input {
    width: 100%;
    min-height: 2.2em;
    padding-inline: 0.3em;
  }
  .sliders [type='range'] {
    padding: 0;
    accent-color: currentColor;
  }
  .sliders :not(.set) > [type='range']:not(:focus-visible) {
    opacity: 0.6;
  }
  .set > :is(.party, input) {
    font-weight: 700;
  }
  .poll-seats {
    text-align: end;
    white-space: nowrap;
  }
  .poll-seats ins {
    margin-inline-end: 0;
  }
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: end;
  }
  label {
    flex: 1 1 7.5em;
    min-width: 0;
    font-size: var(--text-small);
  }
  label .control {
    display: block;
    width: 100%;
    padding-inline: 0.4em;
    background: var(--paper);
    font-size: 1em;
  }
  select {
    text-overflow: ellipsis;
  }
  .outcome {
    min-height: 2.75em;
    margin-top: 0.5em;
    font-size: var(--text-compact);
  }
  /* The name stands above its slider, which would otherwise be too short for a thumb. */
  @container (width < 30em) {
    .sliders li {
      grid-template-columns: minmax(0, 1fr) 4.2em 4.9em;
      row-gap: 0;
      padding-block: 0.25em;
    }
    .sliders [type='range'] {
      grid-area: 2 / 1;
      min-height: 24px;
    }
    .sliders .control,
    .poll-seats {
      grid-row: 1 / 3;
    }
    .sliders .party {
      grid-area: 1 / 1;
    }
  }
  /* Phones zoom in on a field with smaller text. */
  @media (pointer: coarse) {
    label .control,
    .poll .control {
      font-size: 16px;
    }
  }
`;
