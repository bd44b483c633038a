import { css } from 'lit';

/** The host, and plain text. */
export const baseStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    /* Full width also as a flex item, without spilling over where the host gives it margins. */
    width: -moz-available;
    width: -webkit-fill-available;
  }
  :host([hidden]) {
    display: none;
  }
  :host([theme='light']) {
    --bp-theme: #fff;
    color: #1a1a1a;
    color-scheme: light;
  }
  :host([theme='dark']) {
    --bp-theme: #16181c;
    color: #ececec;
    color-scheme: dark;
  }
  :host([theme='light']),
  :host([theme='dark']) {
    padding: 1em;
    background: var(--biprop-background, var(--bp-theme));
  }
  * {
    box-sizing: border-box;
    margin: 0;
    padding: 0;
  }
  .root {
    container-type: inline-size;
    font-family: var(--biprop-font, inherit);
    font-size: var(--biprop-font-size, clamp(14px, 1em, 17px));
    font-variant-numeric: lining-nums;
    line-height: 1.35;
    text-align: start;
    text-indent: 0;
    white-space: normal;
    overflow-wrap: break-word;
    /* Its end tells the element that the page has changed its colours. */
    transition: color 1ms;
  }
  .static .live {
    visibility: hidden;
  }
  @media (scripting: none), print {
    .root .live.live {
      display: none;
    }
  }
  :focus-visible {
    outline: 2px solid;
  }
  li {
    list-style: none;
  }
  b,
  th {
    font-weight: var(--strong);
  }
  i {
    font-style: normal;
  }
  a {
    color: inherit;
  }
  svg {
    overflow: visible;
    fill: var(--neutral);
  }
  text {
    fill: currentColor;
  }
  small,
  .note {
    font-size: var(--text-small);
    font-weight: 400;
  }
  small,
  p.note,
  .footer {
    color: var(--muted);
  }
  .note:not(:empty),
  details {
    margin-top: 0.5em;
  }
`;
