// What is said about the same votes under several systems.
import { group, groups, max, min, sort, sum } from 'd3-array';
import { systems } from '../analysis/systems/systems.ts';
import type { SystemResult } from '../analysis/systems/types.ts';
import type { Problem } from '../election/problem.ts';
import type { Locale } from '../messages/locale.ts';
import { isEstimated } from './ranges.ts';
import { labelOf, perResult, type Report } from './report.ts';
import { rivalsOf, type Rival, type RivalKind, type Rivals } from './rivals.ts';
import { seatsMoved } from './seat-changes.ts';
import { isCalculation } from './standing.ts';
import { ruleText, systemLabel, systemRule } from './system-words.ts';

export interface ComparedSystem extends Rival {
  name: string;
  /** Whether these are the actual seats or a calculation; nothing where the name or the page says so. */
  status?: string;
  /** Who has a majority. Nothing while the count is partial, or if the lead says it for all. */
  verdict?: string;
  hasMajority: boolean;
  /** For each party, against the first system. */
  changes: number[];
  /** How many districts get more or fewer members than they have seats. */
  resized: number;
  /** Overhang, and districts that stray from their seats. */
  remarks: string[];
  /** What depends on lots. */
  tieNotice?: string;
  /** How the system works. */
  rule?: string;
}

export interface SystemsReport {
  lead: string[];
  /** The first is the reference for gains and losses. */
  compared: ComparedSystem[];
  failed: { name: string; problems: Problem[] }[];
  /** The parties with a seat under any system, those of a bloc together. */
  parties: number[];
  /** The same parties for a table: by their seats under the first system, then by votes. */
  bySize: number[];
  blocs: Bloc[];
  /** What had to be assumed, each sentence once, with the systems that it concerns. */
  assumptions: { names: string[]; text: string }[];
  notes: string[];
}

interface Bloc {
  name: string;
  parties: number[];
}

export const blocSeats = ({ parties }: Bloc, { partySeats }: Rival): number =>
  sum(parties, (party) => partySeats[party]);

const nameOf = (kind: RivalKind, locale: Locale): string =>
  typeof kind === 'string' ? locale.t(kind) : systemLabel(kind, locale);

function ruleOf({ kind }: Rival, { election }: Report, locale: Locale): string | undefined {
  if (typeof kind !== 'string') return systemRule(kind, locale);
  if (kind === 'separate') return locale.t('howByDistrict', { rule: ruleText(election.compare, locale) });
  return kind === 'biproportional' ? locale.t('howBiproportional') : undefined;
}

const isOpen = ({ ties, moreTies }: Rival): boolean => moreTies || ties.parties.length > 0;

function majorityUnder(rival: Rival, { labels }: Report, blocs: Bloc[]): { name: string; seats: number } | undefined {
  return [
    ...labels.map((name, party) => ({ name, seats: rival.partySeats[party] })),
    ...blocs.map((bloc) => ({ name: bloc.name, seats: blocSeats(bloc, rival) })),
  ].find(({ seats }) => 2 * seats > rival.houseSize);
}

function verdictOf(rival: Rival, isReal: boolean, report: Report, blocs: Bloc[], { t }: Locale): string {
  const house = rival.houseSize;
  const holder = majorityUnder(rival, report, blocs);
  const verdict = holder
    ? t(isReal ? 'majorityHeld' : 'majorityWouldBe', { ...holder, house })
    : t(blocs.length ? 'majorityNoBloc' : 'majorityNone', { seats: Math.floor(house / 2) + 1 });
  return isOpen(rival) ? `${t('oneOutcome')} ${verdict}` : verdict;
}

function remarksOn({ kind, overhang, misfit }: Rival, { result }: Report, { t, signed }: Locale): string[] {
  const remarks: string[] = [];
  const isSeated = typeof kind !== 'string' && kind.name === 'mixed-member';
  if (overhang) remarks.push(t(isSeated ? 'overhangSeated' : 'overhangUnseated', { seats: overhang }));
  const furthest = max(misfit, Math.abs);
  const names = misfit.flatMap((seats, row) =>
    Math.abs(seats) === furthest ? `${result.districts[row].name} (${signed(seats)})` : [],
  );
  if (furthest) remarks.push(t('misfitNote', { districts: misfit.filter(Boolean).length, names }));
  return remarks;
}

function tieNotice({ kind, ties, moreTies }: Rival, report: Report, { t }: Locale): string | undefined {
  // The result's own tie is a caveat of the whole page.
  if (kind === 'biproportional') return;
  const districts = [...ties.districts, ...ties.cells.map(({ district }) => district)];
  const parties = [...ties.parties, ...ties.cells.map(({ party }) => party)].map((party) => labelOf(report, party));
  const names = [...new Set([...districts, ...parties])];
  return [names.length && t('tieBetween', { names }), moreTies && t('moreTies')].filter(Boolean).join(' ') || undefined;
}

/** What the biproportional method changes, against the district-by-district system or the actual result. */
function changeSentences({ all, own, actual, separate }: Rivals, report: Report, locale: Locale): string[] {
  const { t, signed } = locale;
  const before = all[0] === actual && actual !== own ? actual : separate;
  if (!before) return [];
  const seats = seatsMoved(own.partySeats, before.partySeats);
  const rule = ruleText(report.election.compare, locale);
  const hedge = isOpen(own) || (before !== actual && isOpen(before)) ? [t('oneOutcome')] : [];
  const isSeparate = before.kind === 'separate' || before !== actual;
  if (!seats) return isSeparate ? [...hedge, t('compareSame', { rule })] : [];
  const changes = before.partySeats.map((held, party) => own.partySeats[party] - held);
  const [loss, gain] = [min(changes)!, max(changes)!];
  const [losers, winners] = [loss, gain].map((change) => report.labels.filter((_, party) => changes[party] === change));
  return [
    ...hedge,
    isSeparate ? t('compareLead', { rule, seats }) : t('systemsLead', { seats }),
    ...(loss < 0 ? [t('extremes', { winners, losers, gain: signed(gain), loss: signed(loss) })] : []),
  ];
}

/** The same for the one other system, if there is only one and its house is as large as the first. */
function otherSentence({ all: [reference, ...rest] }: Rivals, locale: Locale): string[] {
  const [other, ...more] = rest.filter(({ kind }) => typeof kind !== 'string');
  if (!other || more.length || other.houseSize !== reference.houseSize || isOpen(other) || isOpen(reference)) return [];
  const seats = seatsMoved(other.partySeats, reference.partySeats);
  return seats ? [locale.t('systemMoves', { system: nameOf(other.kind, locale), seats })] : [];
}

function assumptionsOf(compared: ComparedSystem[], { t }: Locale): SystemsReport['assumptions'] {
  const assumed = compared.flatMap(({ name, assumptions }) =>
    assumptions.map((one) => ({ name, text: t(one.key, { districts: 0, seats: 0, ...one }) })),
  );
  const sentences = groups(assumed, ({ text }) => text).map(([text, those]) => ({
    text,
    names: those.map(({ name }) => name),
  }));
  return groups(sentences, ({ names }) => String(names)).map(([, same]) => ({
    names: same[0].names,
    text: same.map(({ text }) => text).join(' '),
  }));
}

const ownRivals = perResult((report) =>
  rivalsOf(report, report.election.systems?.length ? systems(report.election, report.result) : []),
);

/** `others` are the election's `systems`, unless given. */
export function systemsReport(report: Report, locale: Locale, others?: SystemResult[]): SystemsReport {
  const { t } = locale;
  const { election, result } = report;
  const rivals = others ? rivalsOf(report, others) : ownRivals(report);
  const { all, own, actual } = rivals;

  const camps = group(report.order, (party) => election.parties[party].bloc || party);
  const blocs = [...camps].flatMap(([name, parties]) => (typeof name === 'string' ? { name, parties } : []));
  const hasSeat = (party: number): boolean => all.some(({ partySeats }) => partySeats[party]);
  const parties = [...camps.values()].flat().filter(hasSeat);
  const neverMajority = !all.some((rival) => isOpen(rival) || majorityUnder(rival, report, blocs));

  const compared = all.map((rival): ComparedSystem => {
    const isReal = rival === actual || (rival === own && !isCalculation(report));
    const hasVerdict = !result.provisional && !neverMajority;
    return {
      ...rival,
      name: nameOf(rival.kind, locale),
      status: !isReal ? t('calculated') : rival === actual && rival.kind !== 'actual' ? t('actual') : undefined,
      verdict: hasVerdict ? verdictOf(rival, isReal, report, blocs, locale) : undefined,
      hasMajority: hasVerdict && !!majorityUnder(rival, report, blocs),
      changes: rival.partySeats.map((seats, party) => seats - all[0].partySeats[party]),
      resized: rival.misfit.filter(Boolean).length,
      remarks: remarksOn(rival, report, locale),
      tieNotice: tieNotice(rival, report, locale),
      rule: ruleOf(rival, report, locale),
    };
  });

  const lead = [...changeSentences(rivals, report, locale), ...otherSentence(rivals, locale)];
  const least = min(compared, ({ gallagher }) => gallagher);
  const closest = compared.filter(({ gallagher }) => gallagher === least).map(({ name }) => name);
  if ((!lead.length || all.length > 3) && closest.length < all.length)
    lead.push(t('mostProportional', { names: closest }));
  if (neverMajority && !result.provisional) lead.push(t(blocs.length ? 'majorityNeverBloc' : 'majorityNever'));

  if (isEstimated(report)) lead.unshift(t('projection'));

  const isTwin = actual && actual.kind !== 'actual';
  return {
    lead,
    compared,
    failed: rivals.failed.map(({ kind, problems }) => ({ name: nameOf(kind, locale), problems })),
    parties,
    bySize: report.isSteady
      ? parties
      : sort(
          parties,
          (party) => -all[0].partySeats[party],
          (party) => -result.parties[party].weight,
        ),
    blocs,
    assumptions: assumptionsOf(compared, locale),
    notes: [...(isTwin ? [t('sameAsActual', { system: nameOf(actual.kind, locale) })] : []), t('systemsSameVotes')],
  };
}
