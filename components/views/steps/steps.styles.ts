import { css } from 'lit';

export const stepsStyles = css`
  .step-slider {
    flex: 1 1 6em;
    min-width: 0;
    max-width: 28em;
    margin-inline: 0.5em;
    accent-color: var(--neutral);
  }
  .scaling td b {
    display: inline-block;
    min-width: 1.2em;
  }
  .scaling tbody th small {
    display: inline-block;
  }
  .off {
    background: var(--highlight);
  }
  :is(.off, .fits) small {
    display: inline-block;
    min-width: 2.4em;
    text-align: start;
  }
  .moved b {
    text-decoration: underline;
  }
  @media print {
    .scaling td {
      padding-inline: 0.3em;
      white-space: normal;
    }
  }
`;
