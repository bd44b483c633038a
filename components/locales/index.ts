import { fill, type Params } from '../election/fill.ts';
import { builtIn } from './built-in.ts';
import type { Messages } from './en.ts';
import { formatsFor, type Formats } from './formats.ts';

export type { Messages };

export interface Locale extends Formats {
  /** The tag asked for where there are messages for it, else `en`. */
  lang: string;
  messages: Messages;
  t(key: keyof Messages, params?: Params): string;
}

const added = new Map<string, Partial<Messages>>();
const locales = new Map<string, Locale>();

/** Called whenever a language is added, so that elements already on the page can switch to it. */
export const localeListeners = new Set<() => void>();

/** Adds a language, or rewords a built-in one. Missing messages come from the base language, then from English. */
export function addLocale(lang: string, messages: Partial<Messages>): void {
  const tag = lang.toLowerCase();
  added.set(tag, { ...added.get(tag), ...messages });
  locales.clear();
  localeListeners.forEach((listener) => listener());
}

function canonical(lang: string): string {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0];
  } catch {
    return 'en';
  }
}

const layersOf = (tag: string): (Partial<Messages> | undefined)[] => [builtIn[tag], added.get(tag)];

function createLocale(tag: string): Locale {
  const subtags = tag.toLowerCase().split('-');
  const layers = subtags.flatMap((_, last) => layersOf(subtags.slice(0, last + 1).join('-')));
  const lang = layers.some(Boolean) ? tag : 'en';
  const messages: Messages = Object.assign({}, ...layersOf('en'), ...layers);
  return { lang, messages, t: (key, params) => fill(messages[key], params, lang), ...formatsFor(lang) };
}

/** Messages and number formats for a language tag: `de-CH` has German words and Swiss numbers. */
export function localeFor(lang = 'en'): Locale {
  if (!locales.has(lang)) locales.set(lang, createLocale(canonical(lang)));
  return locales.get(lang)!;
}
