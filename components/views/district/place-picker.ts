// Two ways to a district: typing any of its names, and a menu of them all.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import { findPlaces, FIT, likeliest, type FoundPlace } from '../../report/places.ts';
import { perResult } from '../../report/report.ts';
import type { ViewContext } from '../shared/context.ts';
import { pressable } from '../shared/controls.ts';

const MOST_OFFERS = 8;

const alphabetical = perResult(({ result }) =>
  result.districts.map(({ name }) => name).sort(new Intl.Collator('en', { numeric: true }).compare),
);

/** The arrow keys lead from the field through the places offered. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('input, button')];
  const from = stops.indexOf(event.target as HTMLElement);
  if (!step || from < 0 || !stops[from + step]) return;
  event.preventDefault();
  stops[from + step].focus();
}

/** A name from the page that means no district, or several. */
interface Doubt {
  question: string;
  places: FoundPlace[];
}

/** `shown` is the district that the reader or the page has chosen. */
export function placePicker(view: ViewContext, shown: string | undefined, doubt?: Doubt): TemplateResult {
  const { t, state, set, result } = view;
  const typed = state.place?.trim();
  const found = typed ? findPlaces(view, typed) : (doubt?.places ?? []);
  // Every place of the very name is offered, however many there are.
  const offers = found.filter(({ fit }, index) => index < MOST_OFFERS || fit === FIT.same);

  const choose = ({ row }: FoundPlace, event?: Event): void => {
    // The button is about to go, and a phone's keyboard would cover the answer.
    const picker = (event?.target as Element | undefined)?.closest('.picker');
    picker?.parentElement!.querySelector<HTMLElement>('.place-name')!.focus({ preventScroll: true });
    set!({ district: result.districts[row].name, place: '' });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') {
      (event.currentTarget as Element).querySelector('input')!.focus();
      set!({ place: '' });
    } else if (event.key === 'Enter' && !event.isComposing && event.target instanceof HTMLInputElement) {
      event.preventDefault();
      const [first, rival] = likeliest(found);
      if (rival) (event.currentTarget as Element).querySelector('button')!.focus();
      else if (first) choose(first, event);
    } else moveFocus(event);
  };
  const offer = (place: FoundPlace): TemplateResult => {
    const district = when(!place.isOwn, () => html` <small>${result.districts[place.row].name}</small>`);
    return html`<li part="place">
      ${pressable(view, [place.name, district], (event?: Event) => choose(place, event))}
    </li>`;
  };
  // Before the script runs the menu cannot be used, so its options would be dead weight.
  const options = set ? alphabetical(view) : [];
  const onMenu = (event: Event): void =>
    set!({ district: options[(event.target as HTMLSelectElement).selectedIndex - 1], place: '' });
  const outcome = found.length ? t('placesFound', { places: found.length }) : t('noMatch');

  return html`<div class="picker" @keydown=${onKey}>
    <div class="tools live">
      <input
        part="control"
        class="control"
        type="search"
        name="place"
        autocomplete="off"
        spellcheck="false"
        aria-label=${t('findPlace')}
        placeholder=${t('findPlace')}
        .value=${live(state.place ?? '')}
        @input=${(event: Event) => set!({ place: (event.target as HTMLInputElement).value })}
      />
      <select part="control" class="control" name="place-menu" aria-label=${t('district')} @change=${onMenu}>
        <option disabled .selected=${live(shown === undefined)}>${t('chooseDistrict')}</option>
        ${options.map((name) => html`<option .selected=${live(name === shown)}>${name}</option>`)}
      </select>
    </div>
    <p class=${typed && found.length ? 'unseen' : 'note'} role="status">
      ${typed ? outcome : (doubt?.question ?? nothing)}
    </p>
    ${when(
      offers.length,
      () =>
        html`<ul class="offers">
          ${offers.map(offer)}
        </ul>`,
    )}
  </div>`;
}
