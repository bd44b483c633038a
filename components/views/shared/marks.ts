// What the rules did to a list: a symbol beside its seats, explained in a key.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { discordantPairs } from '../../analysis/discordant.ts';
import type { List } from '../../election/result.ts';
import { isEstimated } from '../../report/ranges.ts';
import { perResult, placeOf, type Place } from '../../report/report.ts';
import type { ViewContext } from './context.ts';

const SYMBOLS = {
  tiedCell: '*',
  minSeats: '↥',
  maxSeats: '↧',
  districtWinner: '★',
  unkept: '☆',
  stronger: '▽',
  weaker: '△',
};

/** A larger table can have millions of discordant pairs, which only the discordant view then looks for. */
const MOST_COMPARED = 50_000;

export type Mark = keyof typeof SYMBOLS;

export const districtPairs = perResult(({ election, result }) => discordantPairs(election, result, 'district'));

const marksOf = perResult((report) => {
  const { seats, ties, held, unseatedWinners, status } = report.result;
  const byPlace: Record<string, Set<Mark>> = {};
  const used = new Set<Mark>(status === 'tied' ? ['tiedCell'] : []);
  const add = (list: List, mark: Mark): void => {
    (byPlace[String(placeOf(report, list))] ??= new Set()).add(mark);
    used.add(mark);
  };
  // What the rules do to estimated votes is no fact about any list.
  if (isEstimated(report)) return { byPlace, used };
  for (const list of ties.cells) add(list, 'tiedCell');
  for (const list of held) add(list, list.by);
  for (const list of unseatedWinners) add(list, 'unkept');
  for (const pair of seats.length * report.seated.length > MOST_COMPARED ? [] : districtPairs(report)) {
    add(pair.stronger, 'stronger');
    add(pair.weaker, 'weaker');
  }
  return { byPlace, used };
});

export const marksAt = (view: ViewContext, place: Place): Mark[] => [...(marksOf(view).byPlace[String(place)] ?? [])];

/** The marks that stand for a rule or a tie, rather than for a comparison with another list. */
export const rulesAt = (view: ViewContext, place: Place): Mark[] =>
  marksAt(view, place).filter((mark) => mark !== 'stronger' && mark !== 'weaker');

/** Those marks in words, to follow other text. */
export const ruleNames = (view: ViewContext, place: Place): string[] =>
  rulesAt(view, place).map((mark) => ` · ${view.t(mark)}`);

export const markSymbol = ({ t }: ViewContext, mark: Mark): TemplateResult =>
  html`<i class="mark" role="img" aria-label=${t(mark)}>${SYMBOLS[mark]}</i>`;

/** The symbol for a total that lots could change. */
export const tieSymbol = (view: ViewContext, tied: string[], name: string): unknown =>
  when(tied.includes(name), () => markSymbol(view, 'tiedCell'));

export const markKey = ({ t }: ViewContext, marks: Mark[]): unknown =>
  when(
    marks.length,
    () =>
      html`<p class="note key">
        ${marks.map((mark) => html`<span><i aria-hidden="true">${SYMBOLS[mark]}</i> ${t(mark)}</span> `)}
      </p>`,
  );

export const marksInUse = (view: ViewContext): Mark[] =>
  (Object.keys(SYMBOLS) as Mark[]).filter((mark) => marksOf(view).used.has(mark));
