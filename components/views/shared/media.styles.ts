import { css } from 'lit';

/** Forced colours and print. */
export const mediaStyles = css`
  @media (forced-colors: active) {
    [aria-pressed='true'],
    [part~='marked'],
    .off {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
  @media print {
    .root {
      --paper: #fff;
      background: #fff;
      color: #000;
      print-color-adjust: exact;
    }
    tr,
    li,
    figure,
    .house {
      break-inside: avoid;
    }
  }
`;
