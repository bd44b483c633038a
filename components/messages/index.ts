// Locales in every language. What `biprop-table/core` reaches imports locale.ts instead, which starts with English.
import { ELEMENT_MESSAGES } from './languages.ts';
import { provideLanguage } from './locale.ts';

for (const [tag, messages] of Object.entries(ELEMENT_MESSAGES)) provideLanguage(tag, messages);

export { addLocale, localeFor, type Locale, type Messages } from './locale.ts';
