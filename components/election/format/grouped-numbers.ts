import type { Problem } from '../problem.ts';

/** JSON reads 61.500 as 61.5. If every decimal in the text looks like that, its points probably group thousands. */
export function groupedNumbers(json: string): Problem[] {
  const decimals = [...json.matchAll(/(Percent|counted)?"\s*:\s*(\d+\.\d+)/g)].flatMap((match) =>
    match[1] ? [] : match[2],
  );
  const isGrouped = decimals.length && decimals.every((number) => /^[1-9]\d?\d?\.\d{3}$/.test(number));
  return isGrouped ? [{ key: 'grouped', params: { written: decimals[0], whole: decimals[0].replace('.', '') } }] : [];
}
