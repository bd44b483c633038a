// Puts the rows of a list into order: by dragging a grip with a mouse or a finger, or with arrow buttons.
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { say } from '../words.ts';

/** A row's place among the names that can be ordered. */
export interface Place {
  names: string[];
  at: number;
  set: (names: string[]) => void;
}

function moveTo({ names, at, set }: Place, to: number): void {
  if (to !== at && to in names) set(names.toSpliced(at, 1).toSpliced(to, 0, names[at]));
}

/** The rows are only shifted until the drop, because their order in the page is Lit's. */
function drag(start: PointerEvent, place: Place): void {
  if (start.button) return;
  start.preventDefault();
  const grip = start.currentTarget as HTMLElement;
  const row = grip.closest('li')!;
  const rows = [...row.parentElement!.children].slice(0, place.names.length) as HTMLElement[];
  const middles = rows.map(({ offsetTop, offsetHeight }) => offsetTop + offsetHeight / 2);
  const { at } = place;
  let to = at;

  const follow = ({ pageY }: PointerEvent): void => {
    const middle = Math.min(Math.max(middles[at] + pageY - start.pageY, middles[0]), middles.at(-1)!);
    const distances = middles.map((other) => Math.abs(other - middle));
    to = distances.indexOf(Math.min(...distances));
    rows.forEach((other, index) => {
      const isPassed = Math.min(at, to) <= index && index <= Math.max(at, to);
      const shift = other === row ? middle - middles[at] : isPassed ? Math.sign(at - to) * row.offsetHeight : 0;
      other.style.translate = `0 ${shift}px`;
    });
    row.scrollIntoView({ block: 'nearest' });
  };
  const listeners = new AbortController();
  const end = ({ type }: PointerEvent): void => {
    listeners.abort();
    row.classList.remove('lifted');
    rows.forEach((other) => other.removeAttribute('style'));
    if (type === 'pointerup') moveTo(place, to);
  };
  row.classList.add('lifted');
  grip.setPointerCapture(start.pointerId);
  grip.addEventListener('pointermove', follow, listeners);
  grip.addEventListener('pointerup', end, listeners);
  grip.addEventListener('pointercancel', end, listeners);
}

/** Hidden from screen readers, which have the arrows. */
export const grip = (place: Place): TemplateResult =>
  html`<span class="grip" aria-hidden="true" @pointerdown=${(event: PointerEvent) => drag(event, place)}></span>`;

/** At the ends the arrows stay focusable, so that the keyboard keeps its place. */
export function arrows(place: Place, name: string): TemplateResult {
  const arrow = (to: number, label: string): TemplateResult =>
    html`<button
      type="button"
      class=${classMap({ arrow: true, down: to > place.at })}
      aria-label=${label}
      aria-disabled=${!(to in place.names)}
      @click=${() => moveTo(place, to)}
    ></button>`;
  return html`<span class="arrows">
    ${arrow(place.at - 1, say('moveUp', { name }))}${arrow(place.at + 1, say('moveDown', { name }))}
  </span>`;
}
