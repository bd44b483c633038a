// The figures as they were read, with sums, to hold against the original.
import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Tally, TallyDistrict } from '../../election/format/tally.ts';
import { locale, say } from '../words.ts';

const MOST_CELLS = 10_000;

export function figures({ districts, parties }: Tally): TemplateResult {
  const { t, number } = locale;
  const columns: [header: string, of: (district: TallyDistrict) => number | undefined][] = [
    [t('seats'), ({ seats }) => seats],
    [say('allVotes'), ({ votes, otherVotes }) => sum(votes) + otherVotes],
    ...parties.map(({ name }, party): (typeof columns)[number] => [name, ({ votes }) => votes[party] || undefined]),
  ];
  if (districts.some(({ otherVotes }) => otherVotes)) columns.push([say('forNoParty'), ({ otherVotes }) => otherVotes]);
  const shown = districts.slice(0, Math.ceil(MOST_CELLS / columns.length));
  const row = (name: string, values: (number | undefined)[]): TemplateResult =>
    html`<tr>
      <th scope="row">${name}</th>
      ${values.map((value) => html`<td>${value === undefined ? '–' : number(value)}</td>`)}
    </tr>`;
  const totals = columns.map(([, of]) => sum(districts.map((district) => of(district) ?? 0)) || undefined);

  return html`<p class="hint">
      ${say('figuresHint')}
      ${when(shown.length < districts.length, () => t('shown', { shown: shown.length, all: districts.length }))}
    </p>
    <div class="scroll" tabindex="0" role="group" aria-label=${say('figuresAsRead')}>
      <table>
        <caption class="unseen">
          ${say('figuresCaption')}
        </caption>
        <thead>
          <tr>
            <th scope="col">${t('district')}</th>
            ${columns.map(([header]) => html`<th scope="col">${header}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${shown.map((district) =>
            row(
              district.name,
              columns.map(([, of]) => of(district)),
            ),
          )}
        </tbody>
        <tfoot>
          ${row(t('total'), totals)}
        </tfoot>
      </table>
    </div>`;
}
