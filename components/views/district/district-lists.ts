import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Elected } from '../../report/district-elected.ts';
import type { ListAnswer } from '../../report/district.ts';
import type { ViewContext } from '../shared/context.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { partyName } from '../shared/labels.ts';
import { openRange, pointsChange, seatsChange, seatsText, shareText } from '../shared/list-seats.ts';

function elected({ number }: ViewContext, { label, candidates, remarks }: Elected): TemplateResult {
  const names = candidates.map(
    ({ name, votes }, index) =>
      html`${index ? ', ' : ''}<span part="candidate">${name}</span> <i>(${number(votes)})</i>`,
  );
  return html`<p part="elected" class="elected">
    ${when(names.length, () => html`<b>${label}</b> ${names}.`)} ${remarks.join(' ')}
  </p>`;
}

/** `longest` is the share of a full-length bar. */
export function districtLists(view: ViewContext, lists: ListAnswer[], longest?: number): TemplateResult {
  const item = (list: ListAnswer): TemplateResult => {
    const { column, seats, share, change, votesText, reasons } = list;
    const bar = (): TemplateResult =>
      html`<svg class="share-bar" aria-hidden="true">
        <rect width=${cssPercent(share!, longest!)} height="100%" fill=${view.colors[column]} />
      </svg>`;
    return html`<li part="list" data-party=${view.result.parties[column].name} data-seats=${seats}>
      ${partyName(view, column)}
      <span class="list-share">${shareText(view, list)} ${pointsChange(view, change.points)}</span>
      <span class="list-seats"
        ><span class="unseen">${view.t('seats')}: </span
        ><b>${seatsText(view, seats)}</b>${seatsChange(view, change.seats)}</span
      >
      ${when(share && longest, bar)} <small class="list-votes">${votesText}</small> ${openRange(view, list)}
      ${when(reasons.length, () => html`<p part="reason" class="reason">${reasons.join(' ')}</p>`)}
      ${when(list.elected, (names) => elected(view, names))}
    </li>`;
  };
  return html`<ol class="place-lists">
    ${lists.map(item)}
  </ol>`;
}
