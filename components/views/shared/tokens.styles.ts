import { css } from 'lit';

/** The colours and sizes that all other sheets refer to. */
export const tokenStyles = css`
  .root,
  [part='empty'] {
    --guess: Canvas;
    --paper: var(--biprop-background, var(--bp-theme, var(--bp-page, var(--guess))));
    --muted: var(--biprop-muted, color-mix(in srgb, currentColor 74%, transparent));
    --rule: var(--biprop-rule, var(--hairline));
    --highlight: var(--biprop-highlight, #fc14);

    /* A mid grey in rising strengths, which shows on light and dark pages alike. */
    --tint: #8882;
    --hairline: #8884;
    --edge: #8888;
    --outline: #888a;
    --neutral: #888;

    /* In em, so that they follow the host's text. */
    --text-small: 0.8125em;
    --text-compact: 0.875em;
    --text-reduced: 0.93em;
    --text-large: 1.15em;
    --strong: 650;

    --corner: 3px;
    /* The shadow that underlines what the reader has chosen. */
    --chosen: inset 0 -2px;
  }
  /* Until the script has read the page's background: white under dark text, near black under light text. */
  @supports (color: oklch(from currentColor l 0 0)) {
    .root {
      --guess: oklch(from currentColor clamp(0.2, (0.62 - l) * 99, 1) 0 0);
    }
  }
`;
