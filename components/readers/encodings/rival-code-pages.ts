// No code page marks itself, but in the wrong one names come out as "D‚put‚s" or "SiŠges".
import { decodeAs } from './decode-as.ts';

const WESTERN = ['áàâãäåæçéèêëíìîïñóòôõöøœúùûüß'];
const CENTRAL = ['ąćęłńóśźż', 'áäčďéěíĺľňóôŕřšťúůýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];

/** With the alphabets that each is used for. cp850 has all the letters of cp437, in the same places. */
const RIVALS = { cp850: WESTERN, cp852: CENTRAL, 'windows-1250': CENTRAL, macintosh: WESTERN };

const MOST_WORDS = 2000;
const PUNCTUATION = '’–\xa0';
const STRAY_SIGN = /[\x80-\x9f]|\p{L}[‚„¢¤¡£¥‰ˆ‹ƒ]|[µ™¶¤]\p{L}|\p{L}[^\p{L}’‘´–—·\xa0\xad]\p{L}/u;
const STRAY_CAPITAL = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}(?![A-Z])\p{Lu}(?!ß)\p{Ll}|\p{Lu}{2}(?![a-zß])\p{Ll}\p{Lu}/u;

function spells(words: string[], alphabet: string): boolean {
  const known = alphabet + alphabet.toUpperCase() + PUNCTUATION;
  return words.every(
    (word) => !STRAY_CAPITAL.test(word) && [...word].every((sign) => sign <= 'z' || known.includes(sign)),
  );
}

/**
 * The code pages in which all accented words are well spelt, each with another reading of them. None if windows-1252
 * does as well. `raw` has a character for each byte.
 */
export function rivalCodePages(raw: string): { encoding: string; words: string[] }[] {
  const accented = new Set<string>();
  for (const [word] of raw.matchAll(/[a-zA-Z\x80-\xff]{1,80}/g)) {
    if (/[\x80-\xff]/.test(word) && accented.add(word).size === MOST_WORDS) break;
  }
  const bytes = Uint8Array.from([...accented].join(' '), (byte) => byte.charCodeAt(0));
  const wordsIn = (encoding: string): string[] => decodeAs(encoding, bytes, false)!.split(' ');
  if (!wordsIn('windows-1252').some((word) => STRAY_SIGN.test(word) || STRAY_CAPITAL.test(word))) return [];

  const fitting = Object.entries(RIVALS).flatMap(([encoding, alphabets]) => {
    const words = wordsIn(encoding);
    return alphabets.some((alphabet) => spells(words, alphabet)) ? { encoding, words } : [];
  });
  return fitting.filter(({ words }, at) => fitting.findIndex((other) => `${other.words}` === `${words}`) === at);
}
