import { cleanText } from '../election/format/clean-text.ts';
import { quoted } from './read-error.ts';

export { cleanText };

/** What is left of a name without case, accents, and the choice among dashes and apostrophes. */
export const folded = (name: string): string =>
  cleanText(name)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[‘’`´]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .toLowerCase();

/** The same for names that differ only in case, accents, punctuation or a footnote's mark. */
export const spellingKey = (name: string): string => folded(name.replace(/[¹²³⁰-⁹]/g, '')).replace(/[ .,'*†‡_/-]/g, '');

/** A warning for each name that is probably another spelling of an earlier one. */
export function similarNames(kind: 'districts' | 'parties', names: string[]): string[] {
  const first = new Map<string, string>();
  return names.flatMap((name) => {
    const key = spellingKey(name);
    const earlier = first.get(key);
    if (earlier === undefined) first.set(key, name);
    if (earlier === undefined) return [];
    const both = `${quoted(earlier)} and ${quoted(name)}`;
    return `${both} differ only in case, accents or punctuation, and count as two ${kind}. If they are one, spell them alike.`;
  });
}

/** A warning if a name shows UTF-8 that some program took for windows-1252, as in "LeÃ³n". */
export function garbledNames(names: string[]): string[] {
  const garbled = names.find((name) => /Ã[\xa1-\xbf€-™œ-Ÿ]|â€|\ufffd/.test(name));
  return garbled ? [`${quoted(garbled)} looks garbled by a wrong encoding. Export the file again as UTF-8.`] : [];
}
