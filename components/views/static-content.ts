import { css, html, type CSSResult, type TemplateResult } from 'lit';
import { apportion } from '../election/apportion.ts';
import { checkElection } from '../election/check.ts';
import type { Election } from '../election/format.ts';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/tally.ts';
import { headline } from './headline.ts';
import type { ContentOptions } from './options.ts';

export { VIEW_NAMES, type ContentOptions, type ViewName } from './options.ts';

/** The element's one style sheet. A pre-rendered shadow root needs `styles.cssText` in a `<style>`. */
export const styles: CSSResult = css`:host { display: block; }`;

/** Only the rules that these views need: smaller, for a page with several elements. */
export const stylesFor = (options: ContentOptions): string => (options ? styles.cssText : '');

/** What the live element first renders into its shadow root, with its controls hidden but their room kept. */
export function staticContent(
  election: Election | Tally,
  options: ContentOptions = {},
  result?: Result,
): TemplateResult {
  const tally = checkElection(election);
  return html`<p>${headline(tally, result ?? apportion(tally), options.lang)}</p>`;
}
