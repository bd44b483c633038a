import { quoted } from './read-error.ts';

/** A name without padding, line breaks, invisible characters or a terminal's colour codes. */
export const cleanText = (text: string): string =>
  /^[!-~]*$/.test(text)
    ? text
    : text
        .replace(/\p{Cc}\[[\d;]*m/gu, '')
        .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .normalize();

/** What is left of a name without case, accents, and the choice among dashes and apostrophes. */
export const folded = (name: string): string =>
  cleanText(name)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[‘’`´]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .toLowerCase();

/** A warning for each name that is probably another spelling of an earlier one. */
export function similarNames(kind: 'districts' | 'parties', names: string[]): string[] {
  const first = new Map<string, string>();
  return names.flatMap((name) => {
    const earlier = first.get(folded(name));
    if (earlier === undefined) first.set(folded(name), name);
    if (earlier === undefined) return [];
    const both = `${quoted(earlier)} and ${quoted(name)}`;
    return `${both} differ only in case or accents, and count as two ${kind}. If they are one, spell them alike.`;
  });
}
