/** Begins the title, so that a rehearsal that gets published says what it is. */
export const REHEARSAL = 'REHEARSAL';

export const rehearsalTitle = (title?: string): string => (title ? `${REHEARSAL}: ${title}` : REHEARSAL);

/** The title that a desk has chosen in place of the election's own. A rehearsal keeps its label. */
export function retitled(own?: string, chosen?: string): string | undefined {
  if (chosen === undefined) return own;
  return own?.startsWith(REHEARSAL) && !chosen.startsWith(REHEARSAL) ? rehearsalTitle(chosen) : chosen;
}
