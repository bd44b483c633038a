// A party may have several figures: under further headers, by suffix, or in several rows. One of them is its votes.
import { sum } from '../../../solver/sum.ts';
import { folded } from '../../names.ts';
import { quoted, ReadError, warn } from '../../read-error.ts';
import { noteUse } from '../../reading.ts';
import { areSmallCounts } from '../lines/choose-column.ts';
import { listed } from '../roles.ts';
import { isFigure, isPercent, placeOf, roughly, type Cell, type Spot } from '../sheet.ts';
import type { Table } from './table.ts';
import { roleOf } from '../vocabulary.ts';

/** A row or a column of figures. */
export interface Series {
  /** Its name and its labels, each at the level that the others have theirs: "Anker", "Second votes", "Final". */
  path: string[];
  spot: Spot;
  /** Some of its cells, at the same places as the others'. */
  cells: Cell[];
  fate?: 'chosen' | 'dropped';
  /** The seats that go with these votes. */
  won?: Series;
}

const isSeats = (label: string): boolean => ['seats', 'won'].includes(roleOf(label));
const isNoVotes = (label: string): boolean => isSeats(label) || ['percent', 'derived'].includes(roleOf(label));
const soundsLikeLabel = (label: string): boolean =>
  /\b(19|20)\d\d\b|stimmen?$/i.test(label) || roleOf(label) === 'votes' || isNoVotes(label);

const restOf = ({ path }: Series, levels: number[]): string =>
  path.filter((part, at) => part && !levels.includes(at)).join('\n');
const numbersOf = (series: Series[]): number[] => series.flatMap(({ cells }) => cells.filter(isFigure).map(roughly));
const largest = (series: Series[]): number => numbersOf(series).reduce((a, b) => Math.max(a, b), 0);
const labelled = (series: Series[], level: number, label: string): Series[] =>
  series.filter(({ path }) => path[level] === label);
const labelsAt = (series: Series[], level: number): string[] =>
  [...new Set(series.map(({ path }) => path[level]))].filter(Boolean);

/** Gives a suffix or prefix a level of its own, and likewise the others that the same names have. */
function splitAffix(series: Series[], label: string): void {
  const isBoundary = (text: string, at: number): boolean =>
    !/^(\p{L}\p{Ll}|\p{Lu}\p{Lu}|\d\d)$/u.test(text.slice(at - 1, at + 1));
  const trimmed = (text: string): string =>
    text.replace(/^[\s_.:|/-]+|[\s_:|/-]+$/g, '').replace(/^[([](.*)[)\]]$/, '$1');
  const cutsOf = (text: string): [string, string][] =>
    [...Array(Math.min(text.length, 200)).keys()]
      .filter((at) => at && isBoundary(text, at))
      .map((at) => [trimmed(text.slice(0, at)), trimmed(text.slice(at))]);
  const cuts = new Map(series.map((own) => [own, cutsOf(own.path.findLast(Boolean) ?? '')]));
  const wanted = folded(trimmed(label));
  for (const [stem, affix] of [
    [0, 1],
    [1, 0],
  ]) {
    const all = [...cuts.values()].flat().filter((cut) => cut[0] && cut[1]);
    const stems = new Set(all.filter((cut) => folded(cut[affix]) === wanted).map((cut) => cut[stem]));
    if (!stems.size) continue;
    const affixes = new Set(all.filter((cut) => stems.has(cut[stem])).map((cut) => cut[affix]));
    for (const [own, ways] of cuts) {
      const cut = ways.find((way) => folded(way[affix]) === wanted) ?? ways.find((way) => affixes.has(way[affix]));
      if (cut) own.path[own.path.findLastIndex(Boolean)] = cut[stem];
      own.path.push(!cut ? '' : folded(cut[affix]) === wanted ? label : cut[affix]);
    }
    return;
  }
}

/** Small whole numbers that rise with the votes, and are no percentages. */
function followsVotes(pairs: [votes: Series, seats: Series][]): boolean {
  if (!areSmallCounts(numbersOf(pairs.map(([, seats]) => seats)))) return false;
  const firsts = pairs.map((pair) => pair.map(({ cells }) => roughly(cells[0]))).sort((a, b) => b[0] - a[0]);
  const total = sum(firsts.map(([, seats]) => seats));
  return firsts[0][1] > firsts.at(-1)![1] && firsts[0][0] > 20 * firsts[0][1] && Math.abs(total - 100) > 3;
}

/** Finds the seats won among the figures that were not chosen. */
function linkSeats(series: Series[], levels: number[], wanted: Set<string>, table: Table): void {
  const { settings, findings } = table;
  const owners = new Map(series.filter(({ fate }) => fate === 'chosen').map((own) => [restOf(own, levels), own]));
  const byLabel = new Map<string, [Series, Series][]>();
  for (const own of series.filter(({ fate }) => fate === 'dropped')) {
    const [label, more] = levels.map((at) => own.path[at]).filter((part) => !wanted.has(folded(part)));
    const owner = owners.get(restOf(own, levels));
    if (owner && label && !more && !byLabel.get(label)?.push([owner, own])) byLabel.set(label, [[owner, own]]);
  }
  const labels = [...byLabel.keys()];
  const option = (['actualSeatsColumn', 'seatsColumn'] as const).find((own) =>
    labels.some((label) => folded(label) === folded(settings[own] ?? '')),
  );
  const named = labels.filter((label) => (option ? folded(label) === folded(settings[option]!) : isSeats(label)));
  const hasSeats = table.hasOutsideSeats || series.some(({ fate, path }) => !fate && path.some(isSeats));
  const [label, rival] = named.length || hasSeats ? named : labels.filter((own) => followsVotes(byLabel.get(own)!));
  if (!label || rival || settings.ignore?.some((name) => folded(name) === folded(label))) return;
  for (const [owner, own] of byLabel.get(label)!) owner.won = own;
  if (option) {
    noteUse(findings, option);
    // The districts' own seats may stand under the same word.
    if (!series.some(({ fate, path }) => !fate && path.includes(label)))
      table.settings = { ...settings, [option]: undefined };
  } else if (!named.length) {
    warn(
      findings,
      `${quoted(label)} was read as the seats that each list won, because it follows the votes. Confirm that.`,
      { option: 'actualSeatsColumn', choices: [label] },
    );
  }
}

/** Decides each one's fate, and takes the labels out of the paths of the chosen. */
function choose(series: Series[], labels: string[], table: Table): void {
  const wanted = new Set(labels.map(folded));
  const levels = [...(series[0]?.path.keys() ?? [])].filter((at) =>
    series.some(({ path }) => wanted.has(folded(path[at]))),
  );
  const isWanted = (own: Series): boolean => levels.some((at) => wanted.has(folded(own.path[at])));
  const names = new Set(series.filter(isWanted).map((own) => restOf(own, levels)));
  const siblings = new Set(series.filter((own) => names.has(restOf(own, levels))));
  const rivals = levels.map((at) => new Set(labelsAt([...siblings], at).filter((label) => !wanted.has(folded(label)))));
  const seats = series.filter((own) => isSeats(restOf(own, levels)));
  for (const own of series) {
    // The one column of seats may well stand after a block of other figures.
    if (seats.length === 1 && own === seats[0]) continue;
    const isRival = levels.some((at, order) => rivals[order].has(own.path[at]));
    if (isRival || (siblings.has(own) && !isWanted(own))) own.fate = 'dropped';
    else if (isWanted(own) && own.fate !== 'dropped') own.fate = 'chosen';
  }
  const [chosen, dropped] = ['chosen', 'dropped'].map((fate) => series.filter((own) => own.fate === fate));
  if (numbersOf(chosen).length && largest(chosen) <= 100 && largest(dropped) > 20 * largest(chosen)) {
    const cause = `The figures under ${listed(labels)} are far smaller than the others: they are shares or seats, not votes.`;
    throw new ReadError(cause, { ...placeOf(chosen[0].spot), isDeadEnd: true });
  }
  linkSeats(series, levels, wanted, table);
  const left = rivals
    .flatMap((own) => [...own])
    .filter((label) => !series.some(({ won }) => won?.path.includes(label)));
  table.findings.ignored.push(...left.filter(({ length }) => length > 1));
  for (const own of series) if (own.fate === 'chosen') for (const at of levels) own.path[at] = '';
}

/** The level whose labels come again under most names, with those of them that could be votes. */
function openChoice(series: Series[]): { labels: string[]; spot: Spot } | undefined {
  const open = series.filter(
    ({ path, cells, fate }) => fate !== 'dropped' && path.filter(Boolean).length > 1 && !cells.some(isPercent),
  );
  const recurs = (keyOf: (own: Series) => string): boolean => {
    const uses = new Map<string, number>();
    for (const key of open.map(keyOf).filter(Boolean)) uses.set(key, (uses.get(key) ?? 0) + 1);
    return 3 * sum([...uses.values()].filter((count) => count > 1)) >= 2 * open.length;
  };
  const levels = [...(open[0]?.path.keys() ?? [])].filter((at) => recurs(({ path }) => path[at]));
  const most = largest(open);
  const mayBeVotes = (level: number, label: string): boolean => {
    const own = labelled(open, level, label);
    const isSmall = largest(own) <= 100 && (most > 20 * largest(own) || !numbersOf(own).every(Number.isInteger));
    return !isNoVotes(label) && !isSmall;
  };
  const crossing = levels.filter((at) => recurs((own) => restOf(own, [at])));
  // Names and labels cross alike. Labels are known words, or differ in kind, or are fewer, or stand lower.
  const likeness = (at: number): number => {
    const labels = labelsAt(open, at);
    const isShare = (label: string): boolean =>
      !numbersOf(labelled(open, at, label)).every(Number.isInteger) && !mayBeVotes(at, label);
    return (
      2 * Number(labels.every(soundsLikeLabel)) + Number(labels.length < 9 && labels.some(isShare)) + 1 / labels.length
    );
  };
  const ranked = crossing.toReversed().sort((a, b) => likeness(b) - likeness(a));
  const lowest = open[0]?.path.findLastIndex(Boolean);
  const level = ranked.length > 1 ? ranked[0] : levels.find((at) => at === lowest && labelsAt(open, at).length === 1);
  if (level === undefined) return;
  const labels = labelsAt(open, level).filter((label) => mayBeVotes(level, label));
  // Two parties under two ballots look just like two ballots under two parties.
  const isToss = ranked.length === 2 && labels.length > 1 && likeness(ranked[0]) === likeness(ranked[1]);
  const rivals = isToss ? labelsAt(open, ranked[1]).filter((label) => mayBeVotes(ranked[1], label)) : [];
  return labels.length
    ? { labels: [...labels, ...rivals], spot: labelled(open, level, labels[1] ?? labels[0])[0].spot }
    : undefined;
}

/** Applies `figure`. Where that leaves a choice among the `suspects`, it takes the only figure that can be votes, or asks. */
export function chooseFigures(
  series: Series[],
  table: Table,
  suspects: (series: Series[]) => Series[] = (all) => all,
): void {
  const isThere = (label: string): boolean =>
    series.some(({ path }) => path.some((part) => folded(part) === folded(label)));
  const { figure = [] } = table.settings;
  for (const label of figure) if (!isThere(label)) splitAffix(series, label);
  const found = figure.filter(isThere);
  for (const label of found) noteUse(table.findings, 'figure', label);
  if (found.length) choose(series, found, table);
  for (let open = openChoice(suspects(series)); open; open = openChoice(suspects(series))) {
    const { labels, spot } = open;
    if (labels.length > 1) {
      throw new ReadError(`There are several figures under each name: ${listed(labels)}. Say which are the votes.`, {
        ...placeOf(spot),
        remedies: [{ option: 'figure', choices: labels }],
      });
    }
    found.push(labels[0]);
    choose(series, labels, table);
    if (found.length > figure.length + series[0].path.length) break;
  }
  if (found.length) table.findings.remarks.push(`votes from ${listed(found)}`);
}
