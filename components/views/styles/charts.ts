import { css } from 'lit';

export const chamber = css`
  .chamber { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.75em 3em; }
  .house { width: 100%; max-width: 38em; margin-inline: auto; }
  .majority { font-size: 0.8125em; font-weight: 650; text-align: center; }
  .house > svg { display: block; width: 100%; }
  .house line { stroke: currentColor; stroke-width: 1.25px; vector-effect: non-scaling-stroke; }
  .house text { font-size: 40px; text-anchor: middle; }
  .house .count { font-size: 112px; font-weight: 750; letter-spacing: -0.02em; }
  .house-bar { height: 4.5em; }
  .house-bar rect { stroke: var(--paper); }
  .faded { fill-opacity: 0.16; }
  .vacant { fill: none; }
  .vacant > * { stroke: #888; }
  .verdict { display: flex; gap: 1em; align-items: center; justify-content: space-between; min-height: 2.4em; margin-top: 0.75em; }
  .verdict span { font-size: 0.875em; }
  .verdict [aria-disabled='true'] { visibility: hidden; }
  .legend { font-size: 0.875em; font-variant-numeric: tabular-nums; }
  .parties { display: grid; grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr)); gap: 0 1.25em; }
  .legend li { display: flex; border-bottom: 1px solid var(--rule); }
  .legend .press { display: flex; gap: 0.6em; align-items: center; justify-content: space-between; width: 100%; padding: 0.45em 0.3em; overflow-wrap: anywhere; }
  .legend b { white-space: nowrap; }
  .legend .press[aria-pressed='true'] { background: var(--highlight); box-shadow: inset 0 -2px; }
  .chamber details { margin-top: 1.1em; }
  @container (width >= 54em) {
    .chamber { grid-template-columns: minmax(0, 11fr) minmax(0, 9fr); }
  }
`;

export const parties = css`
  .rival { min-width: 5.5em; }
  td.rival small { display: inline-block; width: 2.4em; text-align: end; }
  .figures :is(thead, tfoot) tr > .rival { padding-inline-end: 2.7em; white-space: nowrap; }
  .figures tbody tr > .rival { padding-inline-end: 0.6em; }
  :not(.rival) + .rival { border-inline-start: 1px solid var(--rule); }
`;

export const compare = css`
  .pair { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.25em 3em; }
  .shares { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 0 0.75em; align-items: center; margin-top: 0.6em; }
  .shares > div { display: flex; gap: 0.75em; align-items: baseline; justify-content: space-between; font-size: 0.875em; overflow-wrap: anywhere; }
  .shares small { white-space: nowrap; }
  /* The rest is room for the labels. */
  .shares > svg { width: calc(100% - 4em); font-size: 11px; }
  .shares line { stroke: var(--rule); }
  .shares rect { stroke: #8886; stroke-width: 0.5; }
  .shares text { paint-order: stroke; stroke: var(--paper); stroke-width: 3px; }
  .tick { text-anchor: middle; opacity: 0.75; }
  line.votes { stroke: currentColor; stroke-width: 2px; }
  .system1 { fill-opacity: 0.4; }
  rect.system2 { fill-opacity: 0.08; stroke: currentColor; stroke-width: 0.75; }
  .sample { width: 1.3em; height: 0.85em; margin-inline-end: 0.4em; fill: currentColor; vertical-align: -0.05em; }
  .pair div figure { margin-top: 1.25em; }
  .indexes { display: flex; flex-wrap: wrap; gap: 0.25em 2em; margin-top: 0.25em; }
  .indexes dt { font-size: 0.8125em; }
  .indexes dd { font-size: 1.6em; font-weight: 700; line-height: 1.15; }
  details > .changes { columns: 21em; }
  @container (width >= 62em) {
    .pair { grid-template-columns: minmax(0, 9fr) minmax(0, 11fr); }
  }
`;

export const discordant = css`
  .pairs { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17em, 100%), 1fr)); gap: 1em 2em; }
  .pairs li { padding-top: 0.4em; border-top: 1px solid var(--rule); }
  .pairs p, .pairs .press { display: flex; flex-wrap: wrap; gap: 0.15em 0; align-items: baseline; justify-content: space-between; }
  .pairs .press { width: 100%; padding: 0.3em 0; font-size: 0.875em; }
  .pairs .press > svg { width: 100%; height: 5px; }
  .pairs small mark { padding: 0; }
  .district-pairs mark + mark, .party-pairs mark:first-child { font-weight: 750; text-decoration: underline; text-underline-offset: 0.2em; }
`;

export const margins = css`
  .margins li { display: grid; gap: 0.35em 2em; padding: 0.65em 0; border-top: 1px solid var(--rule); }
  .margins li > p { display: flex; gap: 0.75em; align-items: start; }
  .margins li > p span { font-size: 0.875em; }
  .margins li > p span b { display: block; }
  .amount { min-width: 3.6em; font-size: 1.75em; font-weight: 750; line-height: 1.15; font-variant-numeric: tabular-nums; }
  @container (width >= 36em) {
    .margins li { grid-template-columns: minmax(0, 19em) minmax(19em, 1fr); }
    .amount { text-align: end; }
  }
`;

export const steps = css`
  .stepper { display: flex; flex-wrap: wrap; gap: 0 1.5em; align-items: end; }
  .stepper > div { flex: 1 1 14em; max-width: 34em; }
  .progress { display: flex; flex-direction: column-reverse; }
  .progress svg, .stepper input { display: block; width: 100%; }
  .progress rect { fill: #8886; }
  .progress .current { fill: currentColor; }
  .progress text { font-size: 11px; text-anchor: middle; }
  .progress .note { margin: 0; font-weight: 400; }
  .stepper input { height: 24px; accent-color: #888; }
  .stepper .tools { margin: 0.25em 0; }
  .scaling td b { display: inline-block; min-width: 1.3em; }
  .scaling .off { background: var(--highlight); }
  .scaling :is(.off, .fits) small { display: inline-block; min-width: 2.4em; text-align: start; }
  .moved b { text-decoration: underline; text-underline-offset: 0.2em; }
  .scaling tbody th small { display: inline-block; }
`;
