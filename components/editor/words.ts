// The language of the editor's own controls. That of the embed is a choice in the draft.
import { translator, type PlainKey, type Translate } from '../messages/catalogue.ts';
import { localeFor, type Locale } from '../messages/index.ts';
import { catalogueFor, LANGUAGES } from '../messages/languages.ts';

const STORAGE_KEY = 'biprop-table:editor-language';

/** A message that takes no parameters. */
export type Word = PlainKey<'editor'>;

/** Formats, and the element's words, in the editor's language. */
export let locale: Locale = localeFor();
export let say: Translate<'editor'> = translator<'editor'>(LANGUAGES.en.editor, 'en');

/** Takes the first of these tags that there are words in. `de-CH` keeps its Swiss numbers. */
export function speak(tags: readonly string[]): void {
  locale = localeFor(tags.find(catalogueFor));
  say = translator<'editor'>((catalogueFor(locale.lang) ?? LANGUAGES.en).editor, locale.lang);
}

/** The language chosen here earlier, and then the browser's. */
export function preferredLanguages(): string[] {
  try {
    return [localStorage.getItem(STORAGE_KEY) ?? '', ...navigator.languages];
  } catch {
    return [...navigator.languages];
  }
}

export function chooseLanguage(language: string): void {
  const tag = navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? language;
  speak([tag]);
  try {
    localStorage.setItem(STORAGE_KEY, tag);
  } catch {
    // The choice then lasts until the page is closed.
  }
}

/** A language's name, as a menu shows it. */
export function languageName(tag: string, inLanguage = locale.lang): string {
  const name = new Intl.DisplayNames(inLanguage, { type: 'language', languageDisplay: 'standard' }).of(tag)!;
  return name[0].toUpperCase() + name.slice(1);
}
