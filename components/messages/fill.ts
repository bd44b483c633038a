export type Param = string | number | readonly string[];
export type Params = Record<string, Param | undefined>;

const LONGEST_LIST = 12;
const known: Record<string, [Intl.NumberFormat, Intl.PluralRules, Intl.ListFormat]> = {};

/** They are slow to make, so each language's are kept. */
export const intlFor = (lang: string): (typeof known)[string] =>
  (known[lang] ??= [
    new Intl.NumberFormat(lang, { maximumFractionDigits: 6 }),
    new Intl.PluralRules(lang),
    new Intl.ListFormat(lang),
  ]);

/**
 * Fills a message template. `{name}` takes a text, a number or a list of names. `{name|# seat|# seats}` chooses by the
 * plural of a number, or of a list's length: the first form for "one", the last for all else, unless a form is marked
 * with its category, as in `few:# mandaty`. `#` stands for the value.
 */
export function fill(template: string, params: Params = {}, lang = 'en'): string {
  const [numbers, plurals, lists] = intlFor(lang);
  const show = (value: Params[string] = ''): string => {
    if (typeof value !== 'object') return typeof value === 'number' ? numbers.format(value) : value;
    const more = value.length - LONGEST_LIST;
    return more > 0 ? `${value.slice(0, LONGEST_LIST).join(', ')} … (+${more})` : lists.format(value);
  };
  return template.replace(/\{(\w+)(?:\|([^}]*))?\}/g, (_, name: string, choices?: string) => {
    const value = params[name];
    if (choices === undefined) return show(value);
    const forms = choices.split('|');
    const category = plurals.select(typeof value === 'object' ? value.length : Number(value));
    const marked = forms.find((form) => form.startsWith(category + ':'));
    const form = marked ?? forms.at(category === 'one' ? 0 : -1)!;
    return form.replace(/^(zero|one|two|few|many|other):/, '').replace('#', () => show(value));
  });
}
