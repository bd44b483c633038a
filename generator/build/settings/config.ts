import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import * as v from 'valibot';
import { isRecord, type Election, type Rules } from '../../../components/election/format/format.ts';
import { BipropError } from '../../../components/election/problem.ts';
import { decode } from '../../../components/readers/decode.ts';
import { parseJson } from '../../../components/readers/json/parse-json.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { isFolder } from '../find-inputs.ts';
import { readInput } from '../../read-input.ts';
import {
  blocs,
  checkFields,
  colors,
  flag,
  formerly,
  labels,
  lang,
  law,
  names,
  ofElection,
  settings,
  text,
  views,
} from './fields.ts';

/** The content of `biprop.config.json`. */
export interface SiteConfig {
  title?: string;
  /** For search engines and link previews. */
  description?: string;
  /** Default: `en`. */
  lang?: string;
  /** Where the site will be, such as `https://example.org/elections/`. Adds a sitemap, canonical links and oEmbed. */
  baseUrl?: string;
  /** The path of a CSS file that is applied after the site's own styles. */
  stylesheet?: string;
  /** The path of a GeoJSON or TopoJSON file, for all elections that have no places of their own. */
  map?: string;
  /** The views of each report, in order. */
  views?: string[];
  /** Short for `rules.law`. */
  law?: Rules['law'];
  /** For all elections, where a file has no rule of that name. */
  rules?: Rules;
  /** For all elections that have none. */
  compare?: Election['compare'];
  /** For all elections that name none. */
  systems?: Election['systems'];
  /** Party name to colour, for parties that have none. */
  colors?: Record<string, string>;
  /** Party name to the text that is shown for it, for parties that have none. A series follows parties by it. */
  labels?: Record<string, string>;
  /** Party name to its bloc, for parties that have none. */
  blocs?: Record<string, string>;
  /** Party name to the names under which it stood before, for parties that give none. */
  formerly?: Record<string, string | string[]>;
  /** Party names from left to right, after those that an election lists itself. */
  parties?: string[];
  /** Labels the seats as a calculation rather than the actual outcome, in elections that do not say. */
  hypothetical?: boolean;
}

export const CONFIG_NAME = 'biprop.config.json';

const baseUrl = v.pipe(
  text,
  v.check(
    (url) => /^https?:\/\/[^\s?#@]+$/i.test(url) && URL.canParse(url),
    'Write the whole address of the site, such as https://example.org/elections/.',
  ),
  v.transform((url) => (URL.canParse(url) ? new URL(url).href.replace(/\/*$/, '/') : url)),
);

const configFormat = settings({
  title: text,
  description: text,
  lang,
  language: lang,
  baseUrl,
  stylesheet: text,
  map: text,
  views,
  law,
  rules: ofElection<'rules'>(),
  systems: ofElection<'systems'>(),
  compare: ofElection<'compare'>(),
  colors,
  labels,
  blocs,
  formerly,
  parties: names,
  hypothetical: flag,
});

/** Where the configuration is looked for: with the inputs, then in the current folder. */
const configPlaces = (paths: readonly string[]): string[] =>
  [...paths.map((path) => (isFolder(path) ? path : dirname(path))), '.'].map((folder) => join(folder, CONFIG_NAME));

function checkConfig(input: unknown, file?: string): SiteConfig {
  const { language, ...config } = checkFields(configFormat, input, file);
  if (language) config.lang ??= language;
  if (config.stylesheet) config.stylesheet = resolve(dirname(file ?? '.'), config.stylesheet);
  if (config.map) config.map = resolve(dirname(file ?? '.'), config.map);
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}

/** The file that `options` names, or else the one that is found, with the settings among `options` on top. */
export async function loadConfig(
  paths: readonly string[],
  options: SiteConfig & { config?: string } = {},
): Promise<SiteConfig> {
  const overrides = Object.fromEntries(Object.entries(options).filter(([name]) => name in configFormat.entries));
  const file = options.config ?? configPlaces(paths).find((place) => existsSync(place));
  const bytes = file && (await readInput(file));
  const stored = bytes && inFile(file, () => checkConfig(parseJson(decode(bytes).text), file));
  return { ...stored, ...checkConfig(overrides) };
}

/** For a file that failed as an election: throws the better error if it is a configuration under another name. */
export async function refuseStrayConfig(file: string): Promise<void> {
  const content = await readInput(file)
    .then((bytes) => parseJson(decode(bytes).text))
    .catch(() => undefined);
  if (!isRecord(content) || 'districts' in content) return;
  const fields = Object.keys(content);
  const hasOnlySettings = fields.length > 0 && fields.every((field) => field in configFormat.entries);
  if (!hasOnlySettings && !/config/i.test(basename(file))) return;
  const message = `This has no districts, and looks like a site’s configuration. To apply it, rename it to ${CONFIG_NAME} or name it with --config.`;
  throw new BipropError('invalid', message, { file });
}
