import { translator, type Translate } from './catalogue.ts';
import { localeFor, type Locale } from './index.ts';
import { catalogueFor, LANGUAGES } from './languages.ts';

/** The element's locale, whose `t` has the words of the views, with the site's own words as `say`. */
export interface SiteLocale extends Locale {
  say: Translate<'site'>;
}

export function siteLocale(lang = 'en'): SiteLocale {
  const locale = localeFor(lang);
  return { ...locale, say: translator<'site'>((catalogueFor(locale.lang) ?? LANGUAGES.en).site, locale.lang) };
}

/** What to tell someone who asks for a language that there are no words in. */
export const languageWarning = (lang = 'en'): string[] =>
  catalogueFor(lang)
    ? []
    : [`There is no wording in “${lang}”, so English is used. The languages are ${Object.keys(LANGUAGES).join(', ')}.`];
