import * as v from 'valibot';
import { parse, type YAMLError } from 'yaml';
import { electionFormat, isRecord } from '../../../components/election/format/format.ts';
import { BipropError } from '../../../components/election/problem.ts';
import { READ_SETTINGS, type Setting, type SettingName } from '../../../components/readers/settings.ts';
import type { ElectionFlags } from '../../load-election.ts';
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
  withoutNulls,
} from './fields.ts';
import { meantBy } from './misspelling.ts';

function settingFormat({ kind, repeatable, choices, least = 0 }: Setting): v.GenericSchema {
  if (choices) return v.picklist(choices, `Write one of: ${choices.join(' ')}`);
  if (repeatable)
    return v.pipe(
      v.unknown(),
      v.transform((value) => [value].flat()),
      names,
    );
  if (kind !== 'count') return kind === 'switch' ? flag : text;
  return v.custom(
    (value) => Number.isInteger(value) && Number(value) >= least,
    `Write a whole number, ${least} or more.`,
  );
}

/** The reader's flags for this one file. */
const readFormat = settings(
  Object.fromEntries(
    Object.entries(READ_SETTINGS).flatMap(([name, setting]) =>
      setting.isRule ? [] : [[name, settingFormat(setting)]],
    ),
  ) as Record<string, v.GenericSchema>,
);

const frontMatterFormat = settings({
  title: text,
  description: text,
  date: text,
  updated: text,
  series: v.union([text, v.literal(false)], 'Write the name of the series, or false for none.'),
  lang,
  language: lang,
  views,
  law,
  rules: ofElection<'rules'>(),
  systems: ofElection<'systems'>(),
  compare: ofElection<'compare'>(),
  source: v.pipe(
    ofElection<'source'>(),
    v.transform((source) => (typeof source === 'string' ? { name: source } : source)),
  ),
  notes: text,
  hypothetical: flag,
  colors,
  labels,
  parties: names,
  blocs,
  formerly,
  previous: v.union([text, v.literal(false)], 'Write the name of the previous election’s file, or false for none.'),
  map: v.union([text, v.literal(false)], 'Write the name of a GeoJSON or TopoJSON file, or false for none.'),
  read: v.pipe(
    v.unknown(),
    v.transform(withoutNulls),
    readFormat as v.GenericSchema<unknown, Pick<ElectionFlags, SettingName>>,
  ),
});

const introductionFormat = settings({ title: text, description: text, lang, language: lang });
const blockFormat = settings({ views, editable: flag });

export type FrontMatter = v.InferOutput<typeof frontMatterFormat>;

/** Views that stand together as one element. */
export interface ViewBlock {
  views: string[];
  editable?: boolean;
}

function yamlAdvice({ code, linePos, message }: YAMLError, lines: string[]): string {
  const line = linePos?.[0].line;
  const [, field, value] = /^\s*(\w+): +([^"'[{\s].*:(?: .*)?)$/.exec(lines[(line ?? 0) - 1] ?? '') ?? [];
  if (code === 'BLOCK_AS_IMPLICIT_KEY' && field) {
    return `In line ${line}, put the text in quotes, because it has a colon: ${field}: ${JSON.stringify(value.trim())}`;
  }
  const cause = message.split('\n')[0].replace(/( at line \d+, column \d+)?:?$/, '');
  return `Check the indentation${line ? ` in line ${line}` : ''}, and put a text with a colon or a sign in quotes. (${cause}.)`;
}

/** `firstLine` is the line of the file at which `yaml` starts. */
function parseYaml(yaml: string, file: string | undefined, firstLine: number): unknown {
  // The empty lines make the parser count lines as the file does.
  const padded = '\n'.repeat(firstLine - 1) + yaml;
  try {
    return parse(padded, { logLevel: 'error' });
  } catch (error) {
    throw new BipropError('invalid', yamlAdvice(error as YAMLError, padded.split('\n')), { file });
  }
}

type Kind = 'commentary' | 'introduction';

const RULES = electionFormat.fields.rules.fields;
/** With the names of their flags. */
const RULE_NAMES = [...Object.keys({ ...RULES, ...RULES.threshold.fields }), 'nationalThreshold', 'districtThreshold'];

/** What to do about an unknown field that cannot be passed over, since it was meant to change the pages or the seats. */
function remedyFor(field: string, known: string[], kind: Kind): string | undefined {
  const meant = meantBy(field, known);
  if (meant) return `Did you mean “${meant}”?`;
  if (kind === 'introduction') {
    const isSetting = meantBy(field, [...RULE_NAMES, 'rules', 'hypothetical']);
    return isSetting && 'Set it in biprop.config.json, or in an election’s own Markdown.';
  }
  if (meantBy(field, RULE_NAMES)) {
    return 'Rules go under “rules”, as in rules: { method: dhondt, threshold: { nationalPercent: 5 } }.';
  }
  if (Object.hasOwn(readFormat.entries, field)) return `Write it under “read”, as in read: { ${field}: … }.`;
}

/** Other tools leave fields of their own, such as `author`, which only draw a warning. */
function checkFrontMatter(given: unknown, kind: Kind, file?: string): { front: FrontMatter; warnings: string[] } {
  const format = kind === 'commentary' ? frontMatterFormat : introductionFormat;
  const known = Object.keys(format.entries);
  const unknown = isRecord(given) ? Object.keys(given).filter((field) => !known.includes(field)) : [];
  const problems = unknown.flatMap((field) => {
    const remedy = remedyFor(field, known, kind);
    return remedy ? `${field}: unknown field. ${remedy}` : [];
  });
  if (problems.length) throw new BipropError('invalid', problems.join('\n'), { file });
  const rest = isRecord(given)
    ? Object.fromEntries(Object.entries(given).filter(([field]) => known.includes(field)))
    : given;
  const warning = `In the front matter, unknown fields have no effect: ${unknown.join(', ')}. The known ones are ${known.join(', ')}.`;
  return { front: checkFields(format, rest, file), warnings: unknown.length ? [warning] : [] };
}

/** Parts a Markdown text from the YAML between two `---` lines at its top. An `index.md` takes fewer fields. */
export function splitFrontMatter(
  markdown: string,
  kind: Kind,
  file?: string,
): { front: FrontMatter; body: string; warnings: string[] } {
  const source = markdown.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [whole = '', yaml = ''] = /^--- *\n((?:.*\n)*?)(?:---|\.\.\.) *(?:\n|$)/.exec(source) ?? [];
  const { front, warnings } = checkFrontMatter(parseYaml(yaml, file, 2) ?? {}, kind, file);
  return { front: { ...front, lang: front.lang ?? front.language }, body: source.slice(whole.length), warnings };
}

/** A fenced block holds the names of views, or YAML with `views` and `editable`. Names may also follow `biprop`. */
export function parseViewBlock(info: string, content: string, file?: string): ViewBlock {
  const given = /^\s*\w+:/.test(content) ? parseYaml(content, file, 1) : { views: `${info} ${content}`.trim() };
  try {
    const block = checkFields(blockFormat, isRecord(given) && info ? { views: info, ...given } : given);
    return { ...block, views: block.views ?? ['table'] };
  } catch (error) {
    throw new BipropError('invalid', `In a biprop block, ${(error as Error).message}`, { file });
  }
}
