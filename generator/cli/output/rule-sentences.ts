// The rules that were applied, and what they did.
import { METHOD_LABELS } from '../../../components/election/format/method-names.ts';
import { fill } from '../../../components/messages/fill.ts';
import type { PartyResult, Result, Shortfall } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { listName } from './figures.ts';

const WEIGHTINGS = {
  none: '',
  voters: 'For the party seats, votes are divided by their district’s seats.',
  'voters-rounded': 'For the party seats, votes are divided by their district’s seats and rounded.',
};

const HOLDERS = { minSeats: 'its minimum', maxSeats: 'its maximum', districtWinner: 'the winner’s guarantee' };

export function ruleSummary({ rules, districts }: Tally, { houseSize }: Result): string {
  const { nationalPercent, districtPercent, require } = rules.threshold;
  const thresholds = [
    nationalPercent !== undefined && `${nationalPercent}% overall`,
    districtPercent !== undefined && `${districtPercent}% in a district`,
  ].filter(Boolean);
  const method = METHOD_LABELS[districts.length > 1 ? rules.method : rules.superMethod];
  const sizedBy = districts.some(({ population }) => population !== undefined) ? 'population' : 'votes';
  return [
    fill('{houseSize|# seat|# seats} in {districts|# district|# districts}, by {method}.', {
      houseSize,
      districts: districts.length,
      method,
    }),
    method !== METHOD_LABELS[rules.superMethod] && `Party seats by ${METHOD_LABELS[rules.superMethod]}.`,
    districts.some(({ seats }) => seats === undefined) &&
      `District seats by ${sizedBy}, under ${METHOD_LABELS[rules.districtMethod]}.`,
    WEIGHTINGS[rules.weighting],
    thresholds.length && `A party needs ${thresholds.join(require === 'all' ? ' and ' : ' or ')}.`,
    rules.districtWinner && 'Each district’s strongest list is guaranteed a seat.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What has to be said before anybody reads a figure. */
export function caveats({ districts }: Tally, { status, provisional, ties }: Result): string[] {
  const open = districts.filter(({ counted }) => counted < 100).length;
  return [
    status === 'tied' && 'TIED: this is one of several valid tables, and a lot must decide. The tied seats have a *.',
    ties.districts.length && fill('The seats of {names} are tied.', { names: ties.districts }),
    ties.parties.length && fill('The overall seats of {names} are tied.', { names: ties.parties }),
    status === 'drawn' && 'DRAWN: the result was tied, and the lots in the rules settled it.',
    provisional && fill('PROVISIONAL: {open|# district is|# districts are} not fully counted.', { open }),
  ].filter((sentence) => typeof sentence === 'string');
}

export function partyNote({ rules, parties }: Tally, { missed, bonus }: PartyResult, party: number): string {
  const inVoters = rules.weighting !== 'none' && rules.threshold.nationalBasis !== 'votes';
  const miss = ({ needed, short }: Shortfall, where: string, unit: string): string =>
    fill(`missed {needed}% {where} by {short|# ${unit}|# ${unit}s}`, { needed, where, short });
  return [
    missed?.national && miss(missed.national, 'overall', inVoters ? 'voter' : 'vote'),
    missed?.district && miss(missed.district, `in ${missed.district.name}`, 'vote'),
    parties[party].seats !== undefined && 'seats fixed',
    bonus && fill('with {bonus|# bonus seat|# bonus seats}', { bonus }),
  ]
    .filter(Boolean)
    .join('; ');
}

export function listNotes({ ties, held, unseatedWinners, districts }: Result): string[] {
  return [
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
