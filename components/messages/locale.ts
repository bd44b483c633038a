import { translator, type Messages, type Translate } from './catalogue.ts';
import { element as english } from './en.ts';
import { formatsFor, type Formats } from './formats.ts';

export type { Messages };

export interface Locale extends Formats {
  /** The tag asked for where there are messages for it, else `en`. */
  lang: string;
  messages: Messages;
  t: Translate<'element'>;
}

const builtIn = new Map<string, Messages>([['en', english]]);
const added = new Map<string, Partial<Messages>>();
const locales = new Map<string, Locale>();

/** Called whenever a language is added, so that elements already on the page can switch to it. */
export const localeListeners = new Set<() => void>();

function announceChange(): void {
  locales.clear();
  localeListeners.forEach((listener) => listener());
}

/** Makes a built-in language available. Whatever `addLocale` says, before or after, goes on top of it. */
export function provideLanguage(tag: string, messages: Messages): void {
  builtIn.set(tag, messages);
  announceChange();
}

/** Adds a language, or rewords a built-in one. Missing messages come from the base language, then from English. */
export function addLocale(lang: string, messages: Partial<Messages>): void {
  const tag = lang.toLowerCase();
  added.set(tag, { ...added.get(tag), ...messages });
  announceChange();
}

function canonical(lang: string): string {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0];
  } catch {
    return 'en';
  }
}

const layersOf = (tag: string): (Partial<Messages> | undefined)[] => [builtIn.get(tag), added.get(tag)];

function createLocale(tag: string): Locale {
  const subtags = tag.toLowerCase().split('-');
  const layers = subtags.flatMap((_, last) => layersOf(subtags.slice(0, last + 1).join('-')));
  const lang = layers.some(Boolean) ? tag : 'en';
  const messages: Messages = Object.assign({}, ...layersOf('en'), ...layers);
  return { lang, messages, t: translator<'element'>(messages, lang), ...formatsFor(lang) };
}

/** Messages and number formats for a language tag: `de-CH` has German words and Swiss numbers. */
export function localeFor(lang = 'en'): Locale {
  if (!locales.has(lang)) locales.set(lang, createLocale(canonical(lang)));
  return locales.get(lang)!;
}
