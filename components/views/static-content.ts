import type { TemplateResult } from 'lit';
import { localeFor } from '../messages/index.ts';
import type { Report } from '../report/report.ts';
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
export const staticContent = (report: Report, options: ContentOptions = {}): TemplateResult =>
  content({ ...report, ...localeFor(options.lang), views: checkViews(options.views), options, state: {} });
