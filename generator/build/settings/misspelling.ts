/** A name without its case, accents, spaces and punctuation. */
export const folded = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{M}\p{P}\s]/gu, '');

/** From this length, two wrong letters in a row still make a slip rather than another word. */
const LONG_WORD = 6;

function isSlip(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [x, y] = [a, b].map((word) => word.slice(start, word.length - end));
  const wrong = Math.max(x.length, y.length);
  // In a short word another first letter makes another word: lead, read.
  return shorter >= LONG_WORD ? wrong <= 2 : !wrong || (start > 0 && wrong === 1) || (wrong === 2 && x === y[1] + y[0]);
}

/** The known word that this one is, or is a slip of the pen for. Unlike the nearest word, there is often none. */
export function meantBy(word: string, known: readonly string[]): string | undefined {
  const plain = folded(word);
  return known.find((other) => folded(other) === plain) ?? known.find((other) => isSlip(plain, folded(other)));
}

export function suggestion(word: string, known: readonly string[]): string {
  const meant = meantBy(word, known);
  return meant ? ` Did you mean “${meant}”?` : '';
}
