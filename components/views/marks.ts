// What the rules did to a list: a symbol beside its seats, explained in a key.
import { html, type TemplateResult } from 'lit';
import { discordantPairs } from '../analysis/discordant.ts';
import type { List } from '../election/result.ts';
import type { ViewContext } from './context.ts';
import { when } from './pieces.ts';
import { perResult, placeOf, type Place } from './report.ts';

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

const marksByPlace = perResult((report) => {
  const { seats, ties, held, unseatedWinners } = report.result;
  const marks = new Map<string, Set<Mark>>();
  const add = (list: List, mark: Mark): unknown => {
    const key = String(placeOf(report, list));
    return marks.set(key, (marks.get(key) ?? new Set<Mark>()).add(mark));
  };
  ties.cells.forEach((list) => add(list, 'tiedCell'));
  held.forEach((list) => add(list, list.by));
  unseatedWinners.forEach((list) => add(list, 'unkept'));
  if (seats.length * report.seated.length > MOST_COMPARED) return marks;
  districtPairs(report).forEach((pair) => (add(pair.stronger, 'stronger'), add(pair.weaker, 'weaker')));
  return marks;
});

export const marksAt = (view: ViewContext, place: Place): Mark[] => [...(marksByPlace(view).get(String(place)) ?? [])];

/** The marks that stand for a rule or a tie, rather than for a comparison with another list. */
export const rulesAt = (view: ViewContext, place: Place): Mark[] =>
  marksAt(view, place).filter((mark) => mark !== 'stronger' && mark !== 'weaker');

export const markSymbol = ({ t }: ViewContext, mark: Mark): TemplateResult =>
  html`<i class="mark" role="img" aria-label=${t(mark)}>${SYMBOLS[mark]}</i>`;

/** The symbol for a total that lots could change. */
export const tieSymbol = (view: ViewContext, tied: string[], name: string): unknown =>
  when(tied.includes(name), () => markSymbol(view, 'tiedCell'));

export const markKey = ({ t }: ViewContext, marks: Mark[]): unknown =>
  when(
    marks.length,
    () =>
      html`<p class="note key">${marks.map((mark) => html`<span><i aria-hidden="true">${SYMBOLS[mark]}</i> ${t(mark)}</span> `)}</p>`,
  );

export function marksInUse(view: ViewContext): Mark[] {
  const used = new Set([...marksByPlace(view).values()].flatMap((marks) => [...marks]));
  if (view.result.status === 'tied') used.add('tiedCell');
  return (Object.keys(SYMBOLS) as Mark[]).filter((mark) => used.has(mark));
}
