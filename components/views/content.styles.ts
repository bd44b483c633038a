import { css } from 'lit';

/** Headings, notices and the footer. */
export const contentStyles = css`
  .title {
    font-size: 1.6em;
    font-weight: 700;
    line-height: 1.2;
  }
  .view {
    position: relative;
    border-top: 1px solid;
  }
  * + .view {
    margin-top: 1em;
  }
  .view + .view {
    margin-top: 2.75em;
  }
  .view-title {
    margin-top: 0.5em;
    font-size: var(--text-large);
    font-weight: 700;
    break-after: avoid;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .lead {
    max-width: 44em;
    margin: 0.25em 0 1em;
    line-height: 1.45;
  }
  .notice {
    margin: 0.75em 0;
    padding: 0.5em 0.75em;
    border-left: 3px solid;
    background: var(--tint);
    font-size: var(--text-compact);
  }
  .notice p {
    margin-top: 0.5em;
    overflow-wrap: anywhere;
  }
  .root .footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 2em;
    align-items: start;
    margin-top: 1.5em;
    padding-top: 0.75em;
    border-top: 1px solid var(--rule);
  }
  .footer > div {
    flex: 1 1 20em;
    min-width: 0;
  }
  .footer .control {
    font-size: 1em;
  }
`;
