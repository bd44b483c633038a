export type Param = string | number | readonly string[];
export type Params = Record<string, Param | undefined>;

const LONGEST_LIST = 12;

/** Formats are slow to make, so each is made when it is first needed, and kept. */
function perLanguage<T>(make: (lang: string) => T): (lang: string) => T {
  const known = new Map<string, T>();
  return (lang) => known.get(lang) ?? known.set(lang, make(lang)).get(lang)!;
}

export const numberFormat = perLanguage((lang) => new Intl.NumberFormat(lang, { maximumFractionDigits: 6 }));
const pluralRules = perLanguage((lang) => new Intl.PluralRules(lang));
const listFormat = perLanguage((lang) => new Intl.ListFormat(lang));

/**
 * Fills a message template. `{name}` takes a text, a number or a list of names. `{name|# seat|# seats}` chooses by the
 * plural of a number, or of a list's length: the first form for "one", the last for all else, unless a form is marked
 * with its category, as in `few:# mandaty`. `#` stands for the value.
 */
export function fill(template: string, params: Params = {}, lang = 'en'): string {
  const show = (value: Params[string] = ''): string => {
    if (typeof value !== 'object') return typeof value === 'number' ? numberFormat(lang).format(value) : value;
    const more = value.length - LONGEST_LIST;
    return more > 0 ? `${value.slice(0, LONGEST_LIST).join(', ')} … (+${more})` : listFormat(lang).format(value);
  };
  return template.replace(/\{(\w+)(?:\|([^}]*))?\}/g, (_, name: string, choices?: string) => {
    const value = params[name];
    if (choices === undefined) return show(value);
    const forms = choices.split('|');
    const category = pluralRules(lang).select(typeof value === 'object' ? value.length : Number(value));
    const marked = forms.find((form) => form.startsWith(category + ':'));
    const form = marked ?? forms.at(category === 'one' ? 0 : -1)!;
    return form.replace(/^(zero|one|two|few|many|other):/, '').replace('#', () => show(value));
  });
}
