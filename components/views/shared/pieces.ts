// The small parts that several views share.
import { range } from 'd3-array';
import { html, nothing, type TemplateResult } from 'lit';
import type { List } from '../../election/result.ts';
import type { PlainKey } from '../../messages/catalogue.ts';
import type { TotalMethod } from '../../solver/methods.ts';
import type { ViewContext } from './context.ts';
import type { ViewName } from '../names.ts';

/** A template, or nothing where the condition does not hold. */
export const when = (condition: unknown, template: () => unknown): unknown => (condition ? template() : nothing);

export const lead = (...sentences: unknown[]): TemplateResult =>
  html`<p part="lead" class="lead">${sentences.filter(Boolean).join(' ')}</p>`;

/** Colours are always SVG attributes, because a strict content security policy blocks inline styles. */
export const partyName = ({ colors, labels }: ViewContext, party: number): TemplateResult =>
  html`<span class="party"
    ><svg aria-hidden="true"><circle fill=${colors[party]} cx="50%" cy="50%" r="45%" /></svg>${labels[party]}</span
  >`;

/** A name in two languages, such as Castelló/Castellón, may break after its slash. */
export const districtName = ({ result }: ViewContext, row: number): unknown =>
  result.districts[row].name.split('/').map((part, index) => (index ? html`/<wbr />${part}` : part));

export const labelOf = ({ labels, columnOf }: ViewContext, party: string): string => labels[columnOf.get(party)!];

/** A list as the parameters of a message. */
export const listParams = (view: ViewContext, { district, party }: List): List => ({
  district,
  party: labelOf(view, party),
});

/** A party with a figure after it, such as the seats it gains. */
export const partyFigure = (view: ViewContext, party: number, figure: string): TemplateResult =>
  html`<span class="figure">${partyName(view, party)} <b>${figure}</b></span> `;

export const button = (label: unknown, press: () => void, disabled = false, pressed?: boolean): TemplateResult =>
  // A disabled button would drop the keyboard's focus.
  html`<button
    part="control"
    class="control live"
    aria-disabled=${disabled}
    aria-pressed=${pressed ?? nothing}
    @click=${() => disabled || press()}
  >
    ${label}
  </button>`;

/** Content that can be pressed in the live element, and is plain text in a pre-rendered one. */
export const pressable = (
  view: ViewContext,
  content: unknown,
  press: () => void,
  pressed?: boolean,
  value?: string,
): TemplateResult =>
  view.set
    ? html`<button class="press" value=${value ?? nothing} aria-pressed=${pressed ?? nothing} @click=${press}>
        ${content}
      </button>`
    : html`<span class="press">${content}</span>`;

export const toggle = (label: string, press: () => void, pressed: boolean): TemplateResult =>
  button(label, press, false, pressed);

/** How many items a view shows: `first`, doubled with each "Show more". */
export const pageSize = ({ state }: ViewContext, name: ViewName, first: number): number =>
  first * 2 ** (state.pages?.[name] ?? 0);

export const showMore = ({ t, state: { pages }, set }: ViewContext, name: ViewName, more: boolean): unknown =>
  when(
    more || pages?.[name],
    () =>
      html`<p class="tools">
        ${button(t('more'), () => set!({ pages: { ...pages, [name]: (pages?.[name] ?? 0) + 1 } }), !more)}
      </p>`,
  );

/** Readers take rounding to be to the nearest seat, so a view with quotients says where it is not. */
export const roundingNote = ({ t }: ViewContext, method: TotalMethod): unknown =>
  method === 'dhondt' && t('fractionsDropped');

/** A length in a drawing. */
export const cssPercent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;

export const note = (content: unknown): TemplateResult => html`<p class="note">${content}</p>`;

/** Districts, each with the seats that parties gain and lose there. */
export const districtChanges = (
  view: ViewContext,
  rows: number[],
  change: (row: number, party: number) => number,
): TemplateResult =>
  html`<dl class="changes">
    ${rows.map(
      (row) =>
        html`<div>
          <dt>${districtName(view, row)}</dt>
          <dd>${partyChanges(view, (party) => change(row, party))}</dd>
        </div>`,
    )}
  </dl>`;

/** The parties that gain seats, then those that lose some. */
export const partyChanges = (view: ViewContext, change: (party: number) => number): TemplateResult[] =>
  range(view.labels.length)
    .filter(change)
    .sort((a, b) => change(b) - change(a))
    .map((party) => partyFigure(view, party, view.signed(change(party))));

/** The difference from the published result. */
export const seatChange = (view: ViewContext, change: number): unknown =>
  when(change, () => html`<ins>${view.signed(change)}</ins>`);

/** A table in a named region that scrolls by itself, so that the page never scrolls sideways. */
export function scroller(
  { t, election }: ViewContext,
  title: PlainKey<'element'>,
  table: TemplateResult,
  rows = 0,
): TemplateResult {
  const name = [t(title), election.title].filter(Boolean).join(': ');
  return html`<div
    part="scroller"
    class=${rows > 18 ? 'scroll tall' : 'scroll'}
    role="region"
    aria-label=${name}
    tabindex="0"
  >
    ${table}
  </div>`;
}

export const caption = (text: string): TemplateResult =>
  html`<caption>
    ${text}
  </caption>`;

export const columnHeads = (labels: unknown[]): TemplateResult[] =>
  labels.map((label) => html`<th scope="col">${label}</th>`);

export const dataCells = (values: unknown[]): TemplateResult[] => values.map((value) => html`<td>${value}</td>`);

export const disclosure = (summary: string, content: unknown, open = false): TemplateResult =>
  html`<details open=${open ? '' : nothing}>
    <summary>${summary}</summary>
    ${content}
  </details>`;
