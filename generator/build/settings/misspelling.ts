import { edits, folded } from '../../../components/election/format/nearest.ts';

/** From this length, two wrong letters still make a slip rather than another word. */
const LONG_WORD = 6;

function isSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2) return false;
  const count = edits(a, b);
  // Another first letter often makes another word: lead, read; course, source.
  const startsAlike = a[0] === b[0] || (a[0] === b[1] && a[1] === b[0]);
  return count <= Number(startsAlike) + Number(Math.min(a.length, b.length) >= LONG_WORD);
}

/** The known word that this one is, or is a slip of the pen for. Stricter than `nearest`, since a match may be an error. */
export function meantBy(word: string, known: readonly string[]): string | undefined {
  const plain = folded(word);
  return known.find((other) => folded(other) === plain) ?? known.find((other) => isSlip(plain, folded(other)));
}

export function suggestion(word: string, known: readonly string[]): string {
  const meant = meantBy(word, known);
  return meant ? ` Did you mean “${meant}”?` : '';
}
