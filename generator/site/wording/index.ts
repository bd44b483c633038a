import { fill, type Params } from '../../../components/election/fill.ts';
import { localeFor, type Locale } from '../../../components/locales/index.ts';
import { de } from './de.ts';
import { en, type Wording } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { it } from './it.ts';

export const WORDINGS = new Map<string, Wording>(Object.entries({ en, de, es, fr, it }));

/** The element's locale, whose `t` has the words of the views, with the site's own words as `say`. */
export interface SiteLocale extends Locale {
  say(key: keyof Wording, params?: Params): string;
}

export function siteLocale(lang = 'en'): SiteLocale {
  const locale = localeFor(lang);
  const wording = WORDINGS.get(locale.lang.split('-')[0]) ?? en;
  return { ...locale, say: (key, params) => fill(wording[key], params, locale.lang) };
}

/** What to tell someone who asks for a language that there are no words in. */
export const languageWarning = (lang = 'en'): string[] =>
  WORDINGS.has(lang.toLowerCase().split('-')[0])
    ? []
    : [`There is no wording in “${lang}”, so English is used. The languages are ${[...WORDINGS.keys()].join(', ')}.`];
