import type { TemplateResult } from 'lit';
import { apportion } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { localeFor } from '../messages/index.ts';
import { createReport } from '../report/report.ts';
import { content } from './content.ts';
import './index.ts';
import { checkViews, type ContentOptions } from './names.ts';
import { sheetsFor } from './styles.ts';

export { VIEW_NAMES, type ContentOptions, type ViewName } from './names.ts';

/** The rules that a pre-rendered shadow root needs in its `<style>`, without comments and indentation. */
export const stylesFor = ({ views, editable }: ContentOptions): string =>
  sheetsFor(checkViews(views), editable)
    .join('')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|(:) /g, '$1$2')
    .trim();

/** What the live element first renders into its shadow root, with its controls hidden but their room kept. */
export function staticContent(
  election: Election | Tally,
  options: ContentOptions = {},
  result?: Result,
): TemplateResult {
  const tally = checkElection(election);
  return content({
    ...createReport(tally, result ?? apportion(tally)),
    ...localeFor(options.lang),
    views: checkViews(options.views),
    options,
    state: {},
  });
}
