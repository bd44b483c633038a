import { distance } from 'fastest-levenshtein';

/** Long enough for any name worth suggesting, and short enough to compare at once. */
const LONGEST = 60;

/** Nobody reads more suggestions than this, and each takes a pass over all known words. */
const MOST_SUGGESTIONS = 50;

/** A name without its case, accents, spaces and punctuation. */
export const folded = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{M}\p{P}\s]/gu, '');

/** The number of edits between two words, where swapping two neighbouring letters is one. */
export function edits(a: string, b: string): number {
  const count = distance(a, b);
  if (count !== 2 || a.length !== b.length) return count;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** The known word that is fewest edits away, if it is near: a third of its letters differ, or one holds the other. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const plain = folded(word.slice(0, LONGEST));
  let [best, fewest]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of known) {
    const other = folded(candidate.slice(0, LONGEST));
    const [shorter, longer] = plain.length < other.length ? [plain, other] : [other, plain];
    const count = edits(plain, other);
    const isNear = count <= longer.length / 3 || ((count === 1 || shorter.length > 3) && longer.includes(shorter));
    if (isNear && count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}

/** `nearest` for one run over input that may have very many faults: it gives up after the first few dozen words. */
export function suggester(): typeof nearest {
  let left = MOST_SUGGESTIONS;
  return (word, known) => (left-- > 0 ? nearest(word, known) : undefined);
}
