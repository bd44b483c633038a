import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { describeProblem } from '../../election/problem.ts';
import { reportCsv } from '../../writers/seats-csv.ts';
import type { ViewContext } from './context.ts';

import { disclosure } from './disclosure.ts';

/** These are for readers, and are told where they belong; the rest are for whoever wrote the data. */
const TOLD_ELSEWHERE = ['tied', 'unseated'];

function download(view: ViewContext): void {
  const { election, baseline } = view;
  const link = document.createElement('a');
  // Without the byte-order mark Excel misreads accents.
  link.href = URL.createObjectURL(new Blob(['\ufeff', reportCsv(view)], { type: 'text/csv' }));
  link.download = `${election.title?.match(/[\p{L}\d]+/gu)?.join('-') ?? 'seats'}${baseline ? '-scenario' : ''}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function footer(view: ViewContext): TemplateResult {
  const { t, election, result, messages, lang } = view;
  const { notes, updated, source: { name, url } = {} } = election;
  const source = /^https?:\/\//i.test(url ?? '')
    ? html`<a href=${url!} target="_blank" rel="noreferrer">${name || url}</a>`
    : name || url;
  const warnings = result.warningDetails
    .filter(({ key }) => !TOLD_ELSEWHERE.includes(key))
    .map((warning) => describeProblem(warning, messages, lang))
    .concat(view.feedWarnings ?? []);
  return html`<div part="footer" class="footer note">
    <div>
      ${when(notes, () => html`<p>${notes}</p>`)} ${when(source, () => html`<p>${t('source')} ${source}</p>`)}
      ${when(updated, () => html`<p>${t('updated', { time: view.date(updated!) })}</p>`)}
      ${when(warnings.length, () =>
        disclosure(
          t('warnings'),
          warnings.map((warning) => html`<p>${warning}</p>`),
        ),
      )}
    </div>
    <button part="control download" class="control live" @click=${() => download(view)}>${t('download')}</button>
  </div>`;
}
