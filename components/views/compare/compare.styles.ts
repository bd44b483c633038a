import { css } from 'lit';

export const compareStyles = css`
  .systems li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35em 2em;
    padding: 0.75em 0;
    border-top: 1px solid var(--rule);
  }
  .systems ul {
    margin-top: 0.5em;
    border-bottom: 1px solid var(--rule);
  }
  .system-name small {
    display: inline-block;
  }
  .system-name b {
    margin-inline-end: 0.25em;
  }
  .system-seats p {
    margin: 0.3em 0 0;
    font-size: var(--text-small);
  }
  .has-majority {
    font-weight: var(--strong);
  }
  .remarks {
    color: var(--muted);
  }

  .systems .bar {
    display: block;
    width: 100%;
    font-size: 11.5px;
    direction: ltr;
  }
  .systems rect {
    stroke: var(--paper);
  }
  .systems .outline {
    fill: none;
    stroke: var(--hairline);
  }
  .systems line {
    stroke: currentColor;
    stroke-width: 1.5px;
  }
  .systems .wide {
    display: none;
  }

  .measures {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    font-size: 0.75em;
  }
  .measures > div {
    display: flex;
    gap: 0.35em;
  }
  .measures dt {
    color: var(--muted);
  }
  .measures dd {
    font-weight: var(--strong);
    font-variant-numeric: tabular-nums lining-nums;
  }

  .scroll:has(.by-system) {
    width: fit-content;
    min-width: min(100%, 30em);
    max-width: 100%;
    margin-top: 1.5em;
  }
  th.system {
    hyphens: auto;
  }
  tbody .share {
    color: var(--muted);
  }
  .by-system .change {
    display: inline-block;
    width: 2.5em;
    text-align: end;
  }
  .by-system tfoot {
    position: static;
  }
  .by-system tfoot :is(th, td) {
    font-size: 1em;
  }
  .by-system tfoot tr + tr :is(th, td) {
    border-top-color: var(--rule);
  }
  details > .changes {
    columns: 19em;
  }
  .rules {
    max-width: 54em;
  }

  /* Three systems fit a phone side by side; more of them scroll. */
  @container (width < 30em) {
    .by-system .share {
      display: none;
    }
    .by-system :is(td, th.system) {
      padding-inline: 0.5em 0;
    }
    .by-system th:first-child {
      min-width: 5.5em;
      padding-inline: 0;
    }
    thead th.system {
      font-size: 0.85em;
      font-weight: 400;
    }
    th.system small {
      font-size: 0.9em;
    }
  }
  @container (width >= 500px) {
    .by-system thead th:not(.share) {
      width: 12em;
    }
    .systems .narrow {
      display: none;
    }
    .systems .wide {
      display: inline;
    }
  }
  /* Name, bar and measures side by side. The measures are named once, above the first system. */
  @container (width >= 60em) {
    .systems li {
      grid-template-columns: 12em minmax(0, 1fr) auto;
      gap: 1.5em;
    }
    .system-name {
      padding-top: 15px;
    }
    .system-name small {
      display: block;
    }
    .systems ul {
      position: relative;
      margin-top: 1em;
    }
    .measures {
      display: grid;
      grid-auto-flow: column;
      grid-auto-columns: 1fr;
      gap: 0;
      padding-top: 15px;
      font-size: 1em;
    }
    .measures > div {
      width: 4.75em;
      justify-content: end;
      align-items: start;
    }
    .measures dt {
      position: absolute;
      bottom: calc(100% + 0.35em);
      width: min-content;
      min-width: 5em;
      font-size: 0.75em;
      text-align: end;
    }
    li + li .measures dt {
      clip-path: inset(50%);
    }
  }
`;
