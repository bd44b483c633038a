// The shape of a language, and of each message's parameters. Both follow from the English texts.
import type * as en from './en.ts';
import { fill, type Param } from './fill.ts';

type English = typeof en;

export type Section = keyof English;

/** All the texts of one language. */
export type Catalogue = { [S in Section]: Record<keyof English[S], string> };

/** The texts of the element, which `addLocale` can replace. */
export type Messages = Catalogue['element'];

type Placeholders<Text> = Text extends `${string}{${infer Placeholder}}${infer Rest}`
  ? (Placeholder extends `${infer Name}|${string}` ? Name : Placeholder) | Placeholders<Rest>
  : never;

/** What a message needs: a value for each of its placeholders. */
export type ParamsOf<S extends Section, K extends keyof English[S]> = Record<Placeholders<English[S][K]>, Param>;

/** The keys of the messages that take no parameters. */
export type PlainKey<S extends Section> = {
  [K in keyof English[S]]: [Placeholders<English[S][K]>] extends [never] ? K : never;
}[keyof English[S]];

/** Gives a message of one section. The compiler asks for its parameters. */
export type Translate<S extends Section> = <K extends keyof English[S]>(
  key: K,
  ...params: [Placeholders<English[S][K]>] extends [never] ? [params?: object] : [params: ParamsOf<S, K>]
) => string;

export const translator =
  <S extends Section>(messages: Catalogue[S], lang: string): Translate<S> =>
  (key, ...[params]) =>
    fill((messages as Record<typeof key, string>)[key], params as Record<string, Param>, lang);
