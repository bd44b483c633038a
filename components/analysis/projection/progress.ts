// How far a count has got, and what there is to project from.
import { greatest, rollups, sum } from 'd3-array';
import type { Tally, TallyDistrict } from '../../election/format/tally.ts';
import type { DistrictCount } from './count.ts';
import type { Gap } from './missing.ts';
import type { Projection } from './projection-format.ts';

/** Under this percentage of the votes, the first villages say too little about the rest. */
const EARLIEST_PERCENT = 2;

export type Progress = Pick<Projection, 'basis' | 'countedPercent' | 'areas' | 'houseSize' | 'districts' | 'tooEarly'>;

function percentOf(counted: number, missing: number, isComplete: boolean): number {
  if (isComplete || !counted) return isComplete ? 100 : 0;
  return Math.min(Math.max(Math.round((1000 * counted) / (counted + missing)) / 10, 0.1), 99.9);
}

function areasOf(districts: TallyDistrict[]): Projection['areas'] {
  const states = districts.map(({ areas = [], counted }) =>
    areas.filter(({ remainder }) => !remainder).map((area) => counted === 100 || area.counted === 100),
  );
  // An incomplete district that lists no missing area has an unknown number of them.
  if (districts.some(({ counted }, row) => counted < 100 && states[row].every(Boolean)))
    return { counted: 0, total: 0 };
  return { counted: states.flat().filter(Boolean).length, total: states.flat().length };
}

function basisOf({ hasAreas, parts, whole }: DistrictCount): Projection['basis'] {
  if (hasAreas && parts.some(({ previousVoters }) => previousVoters)) return 'areas-previous';
  return whole.previousVoters ? 'districts-previous' : hasAreas ? 'areas' : 'counted';
}

export function progressOf({ districts, rules }: Tally, count: DistrictCount[], gaps: Gap[][]): Progress {
  const counted = count.map(({ whole }) => whole.voters);
  const missing = gaps.map((own) => sum(own, ({ voters }) => voters));
  const isComplete = count.every((district) => district.counted === 1);
  const countedPercent = percentOf(sum(counted), sum(missing), isComplete);
  const weights = isComplete ? counted : missing;
  const bases = rollups(
    count.keys(),
    (rows) => sum(rows, (row) => weights[row]),
    (row) => basisOf(count[row]),
  );
  const unseen = sum(count, ({ whole }, row) => (whole.voters || whole.previousVoters ? 0 : missing[row]));
  const reasons = [
    ['nothing-counted', !countedPercent],
    ['too-few-votes', countedPercent < EARLIEST_PERCENT],
    ['too-few-districts', 2 * unseen > sum(counted) + sum(missing)],
  ] as const;
  const tooEarly = reasons.find(([, holds]) => holds)?.[0];
  return {
    ...(tooEarly && { tooEarly }),
    basis: greatest(bases, ([, weight]) => weight)![0],
    countedPercent,
    areas: areasOf(districts),
    houseSize: rules.houseSize ?? sum(districts, ({ seats }) => seats),
    districts: districts.map((district, row) => ({
      name: district.name,
      countedPercent: percentOf(counted[row], missing[row], district.counted === 100),
      areas: areasOf([district]),
    })),
  };
}
