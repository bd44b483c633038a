import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { districtAnswer, largestDistrict } from '../../report/district.ts';
import { placesNamed } from '../../report/places.ts';
import type { View } from '../registry.ts';
import type { ViewContext } from '../shared/context.ts';
import { disclosure } from '../shared/disclosure.ts';
import { districtName } from '../shared/labels.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { districtLists } from './district-lists.ts';
import { districtStyles } from './district.styles.ts';
import { placePicker } from './place-picker.ts';

function answer(view: ViewContext, row: number, isDefault: boolean): TemplateResult {
  const { t, election, labels, options } = view;
  const { facts, headline, lists, marginal, losers, notes } = districtAnswer(view, view, row);
  const nameOf = (column: number): string => {
    const former = election.former[column - labels.length];
    return labels[column] ?? (former.label || former.name);
  };
  const losses = losers.map(({ column, seats }) => `${nameOf(column)} ${view.signed(seats)}`).join(', ');
  const level = (options.headingLevel || 2) + (!options.noHeading && election.title ? 2 : 1);
  return html`<div part="answer" class="place" data-district=${election.districts[row].name}>
    <div class="place-head" aria-live="polite" aria-atomic="true">
      <div part="district-name" class="place-name" role="heading" aria-level=${level} tabindex="-1">
        ${districtName(view, row)}
      </div>
      <small>${[...facts, ...(isDefault ? [t('largestDistrict')] : [])].join(' · ')}</small>
      <p part="district-headline">${headline}</p>
    </div>
    ${when(
      lists.length,
      () =>
        html`<small class="place-columns" aria-hidden="true"
            ><span>${t('share')}</span> <span>${t('seats')}</span></small
          >
          ${districtLists(view, lists, lists[0].share)}`,
    )}
    ${when(marginal.length, () => disclosure(t('marginalLists', { lists: marginal.length }), districtLists(view, marginal)))}
    ${when(losses, () => note(`${t('otherLosses')} ${losses}`))} ${when(notes.length, () => note(notes.join(' ')))}
  </div>`;
}

function render(view: ViewContext): TemplateResult {
  const { t, state, options, count } = view;
  if (count.districts.length === 1) return html`${when(view.ownLead, () => lead(view))}${answer(view, 0, false)}`;
  const name = state.district ?? options.district;
  const places = placesNamed(view, name);
  const chosen = places.length === 1 ? places[0].row : undefined;
  const question = name && chosen === undefined && t(places.length ? 'placeShared' : 'placeUnknown', { name });
  // The invitation goes with the controls, in print and without scripts.
  return html`
    <div class=${view.ownLead ? '' : 'live'}>${lead(view, t('districtLead'))}</div>
    ${placePicker(view, count.districts[chosen ?? -1]?.name, question ? { question, places } : undefined)}
    ${answer(view, chosen ?? places[0]?.row ?? largestDistrict(view), !places.length)}
  `;
}

export const districtView: View = { render, styles: [districtStyles] };
