import type { Figures } from './add-up.ts';
import type { Row } from './check-names.ts';

/** An incomplete count stays this far from 0 and 100, which mean waiting and final. */
const MARGIN = 0.01;

const total = (row: Row = []): number => row.reduce<number>((sum, votes) => sum + (votes ?? 0), 0);

/** The percentage counted of several areas. Each weighs its previous votes, or else its own, or else the average. */
export function countedOf(areas: Figures[]): number {
  if (areas.every(({ counted }) => counted === 0)) return 0;
  if (areas.every(({ counted }) => counted === 100)) return 100;
  const sizes = areas.map(
    ({ previousVotes, votes, otherVotes, counted }) =>
      total(previousVotes) || (counted && ((total(votes) + otherVotes) * 100) / counted),
  );
  const average = total(sizes) / sizes.filter(Boolean).length || 1;
  const weights = sizes.map((size) => size || average);
  const percent = total(areas.map(({ counted }, at) => counted * weights[at])) / total(weights);
  return Math.min(Math.max(percent || 0, MARGIN), 100 - MARGIN);
}
