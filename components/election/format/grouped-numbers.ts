import type { Problem } from '../problem.ts';
import { recordOf, recordsOf } from './check-names.ts';
import { lostThousands } from './numerals.ts';

/** JSON reads 61.500 as 61.5. If every decimal in the text looks like that, its points probably group thousands. */
function groupedInText(json: string): string | undefined {
  const decimals = [...json.matchAll(/(Percent|counted|Divisor)?"\s*:\s*(\d+\.\d+)/g)].flatMap((match) =>
    match[1] ? [] : match[2],
  );
  return decimals.every((number) => /^[1-9]\d?\d?\.\d{3}$/.test(number)) ? decimals[0] : undefined;
}

/** The same where a program has since written that as 61.5. */
function groupedInVotes(election: unknown): number | undefined {
  const places = recordsOf(recordOf(election).districts).flatMap((district) => [
    district,
    ...recordsOf(district.areas),
  ]);
  const votes = places.flatMap(({ votes }) => Object.values(recordOf(votes)));
  return lostThousands(votes.filter((number) => typeof number === 'number'));
}

/** A warning if the election's decimals were probably meant as thousands. */
export function groupedNumbers(json: string, election?: unknown): Problem[] {
  const found = groupedInText(json) ?? groupedInVotes(election);
  if (!found) return [];
  return [{ key: 'grouped', params: { written: String(found), whole: Number(found).toFixed(3).replace('.', '') } }];
}
