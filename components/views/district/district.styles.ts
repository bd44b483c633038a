import { css } from 'lit';

export const districtStyles = css`
  .picker,
  .place {
    max-width: 40em;
  }
  .picker .tools {
    flex-wrap: nowrap;
    margin: -0.5em 0 0;
  }
  .picker .control {
    flex: 1 1 0;
    min-width: 0;
    max-width: none;
    margin: 0;
    padding: 0 0.5em;
    /* A phone zooms in on a field with smaller text. */
    font-size: max(16px, 1em);
    text-overflow: ellipsis;
  }
  .picker input.control {
    flex-grow: 1.3;
  }
  .picker ::placeholder {
    color: var(--muted);
  }
  .picker option {
    background: var(--paper);
  }
  .offers .press {
    display: block;
    width: 100%;
    padding: 0.55em 0.75em;
    border-bottom: 1px solid var(--rule);
    outline-offset: -2px;
  }
  .offers {
    margin-top: 0.25em;
    background: var(--tint);
  }
  .place-head {
    margin: 0.75em 0 0.25em;
  }
  .place-head > small {
    display: inline-block;
  }
  .place-name {
    display: inline;
    margin-inline-end: 0.25em;
    outline: 0;
    font-size: 1.4em;
    font-weight: 700;
    line-height: 1.2;
  }
  .place-columns,
  .place-lists > li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 3.75em;
    column-gap: 0.5em;
    align-items: baseline;
    border-bottom: 1px solid var(--rule);
  }
  .place-columns {
    grid-template-columns: 1fr 4.6em;
    text-align: end;
  }
  .place-lists > li {
    padding: 0.25em 0;
    line-height: 1.25;
  }
  .place-lists .party {
    font-weight: var(--strong);
  }
  .list-share,
  .list-seats,
  .place .open-range {
    font-variant-numeric: tabular-nums lining-nums;
    text-align: end;
    white-space: nowrap;
  }
  .list-seats {
    display: flex;
    flex-direction: row-reverse;
    gap: 0.25em;
    align-items: baseline;
  }
  .list-seats > b {
    font-size: 1.25em;
    font-weight: 700;
    line-height: 1;
  }
  [data-seats='0'] .list-seats > b {
    color: var(--muted);
    font-weight: 400;
  }
  .list-share .points {
    display: inline-block;
    min-width: 4.4em;
  }
  .share-bar {
    grid-column: 1 / 3;
    width: 100%;
    height: 4px;
    margin: 2px 0;
  }
  .list-votes,
  .reason,
  .elected {
    grid-column: 1 / -1;
    font-size: var(--text-small);
  }
  .list-votes:has(+ .open-range) {
    grid-column: 1;
  }
  .place .open-range {
    grid-column: 2 / -1;
  }
  .elected {
    margin-top: 0.15em;
  }
  .elected i {
    color: var(--muted);
  }
  @container (width >= 36em) {
    .place-lists > li {
      padding: 0.45em 0;
    }
    .share-bar {
      height: 8px;
      margin: 3px 0;
    }
  }
`;
