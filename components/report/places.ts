// Finds districts by what readers call home: their names, their aliases and their municipalities.
import type { Tally } from '../election/format/tally.ts';
import type { Report } from './report.ts';

/** How well a name fits what was typed, the best first. */
export const FIT = { same: 0, wholeWords: 1, start: 2, wordStarts: 3, inside: 4 } as const;

export interface FoundPlace {
  name: string;
  row: number;
  /** Whether this is the district's own name. */
  isOwn: boolean;
  fit: number;
}

interface Spelling {
  words: string[];
  joined: string;
  /** Offices put an article first or last: A Coruña, Coruña (A). */
  sorted: string;
}

const LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', æ: 'ae', œ: 'oe', ł: 'l', đ: 'd', ı: 'i' };

function spellingOf(text: string): Spelling {
  const words = text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßøæœłđı]/g, (letter) => LETTERS[letter])
    .split(/[\p{P}\s]+/u)
    .filter(Boolean);
  return { words, joined: words.join(''), sorted: [...words].sort().join(' ') };
}

/** The whole name, each of its languages, and Zuerich for Zürich. */
function spellingsOf(name: string): Spelling[] {
  const forms = [name, name.normalize('NFD').replace(/([aou])\u0308/gi, '$1e')].map((form) => form.normalize());
  return [...new Set(forms.flatMap((form) => [form, ...form.split('/')]))].map(spellingOf);
}

function fitOf(name: Spelling, typed: Spelling): number {
  if (name.joined === typed.joined || name.sorted === typed.sorted) return FIT.same;
  if (typed.words.every((word) => name.words.includes(word))) return FIT.wholeWords;
  if (name.joined.startsWith(typed.joined)) return FIT.start;
  if (typed.words.every((word) => name.words.some((own) => own.startsWith(word)))) return FIT.wordStarts;
  return name.joined.includes(typed.joined) ? FIT.inside : Infinity;
}

type Entry = Omit<FoundPlace, 'fit'> & { spellings: Spelling[] };
const indexes = new WeakMap<Tally, Entry[]>();

/** Thousands of names are spelt out once, and only when somebody searches. */
function indexOf(count: Tally): Entry[] {
  if (!indexes.has(count)) {
    const entries = count.districts.flatMap(({ name: own, aliases = [], areas = [] }, row) =>
      [...new Set([own, ...aliases, ...areas.map(({ name }) => name)])].map((name) => ({
        name,
        row,
        isOwn: name === own,
        spellings: spellingsOf(name),
      })),
    );
    indexes.set(count, entries);
  }
  return indexes.get(count)!;
}

/** A municipality that merely has the word in its name comes after a district that starts with it. */
const rankOf = ({ fit, isOwn }: FoundPlace): number => (fit === FIT.same ? 0 : 10) + (isOwn ? 0 : 5) + fit;

/** Every place that fits, the likeliest first. */
export function findPlaces({ count }: Report, text: string): FoundPlace[] {
  const typed = spellingOf(text);
  if (!typed.joined) return [];
  const found: FoundPlace[] = [];
  for (const { name, row, isOwn, spellings } of indexOf(count)) {
    const fit = spellings.reduce((best, spelling) => Math.min(best, fitOf(spelling, typed)), Infinity);
    if (fit < Infinity) found.push({ name, row, isOwn, fit });
  }
  return found.sort((a, b) => rankOf(a) - rankOf(b) || (a.isOwn ? 0 : a.name.length - b.name.length));
}

/** Of places found, the first in each district. */
export function onePerDistrict(places: FoundPlace[]): FoundPlace[] {
  const seen = new Set<number>();
  return places.filter(({ row }) => !seen.has(row) && seen.add(row));
}

/** The places that are as likely as the first: more than one where a name is shared. */
export const likeliest = (found: FoundPlace[]): FoundPlace[] =>
  onePerDistrict(found.filter((place) => rankOf(place) === rankOf(found[0])));

/** What a name that a page gives can mean. A mere part of a word means nothing. */
export function placesNamed(report: Report, name?: string): FoundPlace[] {
  if (!name) return [];
  const row = report.rowOf.get(name);
  if (row !== undefined) return [{ name, row, isOwn: true, fit: FIT.same }];
  return likeliest(findPlaces(report, name).filter(({ fit }) => fit <= FIT.wholeWords));
}

/** The district that a name means, unless it means none or several. */
export function districtNamed(report: Report, name?: string): number | undefined {
  const places = placesNamed(report, name);
  return places.length === 1 ? places[0].row : undefined;
}
