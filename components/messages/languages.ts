import type { Catalogue, Messages } from './catalogue.ts';
import * as de from './de.ts';
import * as en from './en.ts';
import * as es from './es.ts';
import * as fr from './fr.ts';
import * as it from './it.ts';

export const LANGUAGES = { en, de, es, fr, it } satisfies Record<string, Catalogue>;

export type LanguageTag = keyof typeof LANGUAGES;

/** Spelt out, so that a bundler can leave the texts of the site and the editor out of the element. */
export const ELEMENT_MESSAGES: Record<LanguageTag, Messages> = {
  en: en.element,
  de: de.element,
  es: es.element,
  fr: fr.element,
  it: it.element,
};

/** The catalogue for a tag such as `de-CH`, if there is one. */
export function catalogueFor(lang: string): Catalogue | undefined {
  const [language] = lang.toLowerCase().split('-');
  return Object.hasOwn(LANGUAGES, language) ? LANGUAGES[language as LanguageTag] : undefined;
}
