// The rules that were applied, and what they did.
import { methodLabel } from '../../../components/election/format/method-names.ts';
import { fill } from '../../../components/messages/fill.ts';
import type { Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { lawNamed } from '../../../components/election/rules/laws.ts';
import { caveatsOf, type Caveat } from '../../../components/report/caveats.ts';
import { partyNotes } from '../../../components/report/party-notes.ts';
import type { Report } from '../../../components/report/report.ts';
import { shortfallsOf } from '../../../components/report/shortfalls.ts';
import { english, listName } from './figures.ts';

const WEIGHTINGS = {
  none: '',
  voters: 'For the party seats, votes are divided by their district’s seats.',
  'voters-rounded': 'For the party seats, votes are divided by their district’s seats and rounded.',
};

const HOLDERS = { minSeats: 'its minimum', maxSeats: 'its maximum', districtWinner: 'the winner’s guarantee' };

export function ruleSummary({ rules, districts }: Tally, { houseSize }: Result): string {
  const { nationalPercent, districtPercent, require } = rules.threshold;
  const law = rules.law && lawNamed(rules.law);
  const onVotes = rules.weighting !== 'none' && rules.threshold.nationalBasis === 'votes';
  const thresholds = [
    nationalPercent !== undefined && `${nationalPercent}% ${onVotes ? 'of all party votes' : 'overall'}`,
    districtPercent !== undefined && `${districtPercent}% in a district`,
  ].filter(Boolean);
  const method = methodLabel(districts.length > 1 ? rules.method : rules.superMethod);
  const sizedBy = districts.some(({ population }) => population !== undefined) ? 'population' : 'votes';
  return [
    law && `${law.label}.`,
    law?.caveat,
    fill('{houseSize|# seat|# seats} in {districts|# district|# districts}, by {method}.', {
      houseSize,
      districts: districts.length,
      method,
    }),
    method !== methodLabel(rules.superMethod) && `Party seats by ${methodLabel(rules.superMethod)}.`,
    districts.some(({ seats }) => seats === undefined) &&
      `District seats by ${sizedBy}, under ${methodLabel(rules.districtMethod)}.`,
    WEIGHTINGS[rules.weighting],
    thresholds.length && `A party needs ${thresholds.join(require === 'all' ? ' and ' : ' or ')}.`,
    rules.districtWinner && 'Each district’s strongest list is guaranteed a seat.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** In capitals, so that nobody overlooks them and a script can look for them. */
const TAGS: Partial<Record<Caveat['kind'], string>> = {
  projection: 'PROJECTION',
  early: 'TOO EARLY',
  provisional: 'PROVISIONAL',
  tied: 'TIED',
  drawn: 'DRAWN',
};

export const caveatLines = (report: Report): string[] =>
  caveatsOf(report, english).map(({ kind, label, details }) =>
    TAGS[kind] ? `${TAGS[kind]}: ${details.join(' ') || label}` : label,
  );

export const partyNote = (report: Report, party: number): string =>
  [...shortfallsOf(report, english, party), ...partyNotes(report, english, party)].join(' ');

export function listNotes({ ties, held, unseatedWinners, districts }: Result): string[] {
  const tiedTotals = [...ties.districts, ...ties.parties];
  return [
    ...(tiedTotals.length ? [fill('Tied (*): the seats of {names}.', { names: tiedTotals })] : []),
    ...ties.cells.map(({ alternative, ...list }) =>
      fill('Tied (*): {list} has {alternative|# seat|# seats} in another valid table.', {
        list: listName(list),
        alternative,
      }),
    ),
    ...held.map((list) => `Held (!): ${listName(list)} has its seats by ${HOLDERS[list.by]}, not by its quotient.`),
    ...unseatedWinners.map((list) => `Guarantee not kept: ${listName(list)} came first, but the totals leave no seat.`),
    ...districts
      .filter(({ waitingSeats }) => waitingSeats !== undefined)
      .map(({ name, waitingSeats }) =>
        fill('Waiting: {name} and {waitingSeats|its seat|its # seats} are left out.', { name, waitingSeats }),
      ),
  ];
}
