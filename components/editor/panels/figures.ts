// The figures as they were read, with sums, to hold against the original.
import { html, type TemplateResult } from 'lit';
import type { Tally, TallyDistrict } from '../../election/format/tally.ts';
import { localeFor } from '../../messages/index.ts';
import { sum } from '../../solver/share.ts';
import { when } from '../../views/shared/pieces.ts';

const MOST_CELLS = 10_000;

export function figures({ districts, parties }: Tally): TemplateResult {
  const format = new Intl.NumberFormat('en', { maximumFractionDigits: 6 });
  const columns: [header: string, of: (district: TallyDistrict) => number | undefined][] = [
    ['Seats', ({ seats }) => seats],
    ['All votes', ({ votes, otherVotes }) => sum(votes) + otherVotes],
    ...parties.map(({ name }, party): (typeof columns)[number] => [name, ({ votes }) => votes[party] || undefined]),
  ];
  if (districts.some(({ otherVotes }) => otherVotes)) columns.push(['For no party', ({ otherVotes }) => otherVotes]);
  const shown = districts.slice(0, Math.ceil(MOST_CELLS / columns.length));
  const row = (name: string, values: (number | undefined)[]): TemplateResult =>
    html`<tr>
      <th scope="row">${name}</th>
      ${values.map((value) => html`<td>${value === undefined ? '–' : format.format(value)}</td>`)}
    </tr>`;
  const totals = columns.map(([, of]) => sum(districts.map((district) => of(district) ?? 0)) || undefined);

  return html`<p class="hint">
      Compare these with your original. The sums are worked out here; commas group thousands.
      ${when(shown.length < districts.length, () => localeFor().t('shown', { shown: shown.length, all: districts.length }))}
    </p>
    <div class="scroll" tabindex="0" role="group" aria-label="Figures as read">
      <table>
        <caption class="unseen">
          Seats and votes by district
        </caption>
        <thead>
          <tr>
            <th scope="col">District</th>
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
          ${row('Total', totals)}
        </tfoot>
      </table>
    </div>`;
}
