/** Long enough for any name worth suggesting, and short enough to compare at once. */
const LONGEST = 40;

function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The known word that is fewest edits away. */
export function nearest(word: string, known: string[]): string | undefined {
  const plain = (text: string): string => text.slice(0, LONGEST).toLowerCase();
  const distances = known.map((other) => editDistance(plain(word), plain(other)));
  return known[distances.indexOf(Math.min(...distances))];
}
