import * as v from 'valibot';
import { parse } from 'yaml';
import { isRecord } from '../../components/election/format.ts';
import { BipropError } from '../../components/election/problem.ts';
import { SHAPES, TOTALS } from '../../components/readers/reading.ts';
import { checkFields, colors, flag, labels, lang, ofElection, settings, text, views } from './fields.ts';

const oneOf = <const T extends readonly string[]>(choices: T) =>
  v.picklist(choices, `Write one of: ${choices.join(' ')}`);
const count = v.custom<number>((value) => Number.isInteger(value) && Number(value) >= 0, 'Write a whole number.');
const names = v.array(text, 'Write a list in square brackets.');

const frontMatterFormat = settings({
  title: text,
  description: text,
  date: text,
  updated: text,
  series: v.union([text, v.literal(false)], 'Write the name of the series, or false for none.'),
  lang,
  language: lang,
  views,
  rules: ofElection<'rules'>(),
  compare: ofElection<'compare'>(),
  source: ofElection<'source'>(),
  notes: text,
  hypothetical: flag,
  colors,
  labels,
  /** The reader's flags for this one file. */
  read: settings({
    sheet: text,
    shape: oneOf(SHAPES),
    headerRow: count,
    districtColumn: text,
    partyColumn: text,
    votesColumn: text,
    seatsColumn: text,
    actualSeatsColumn: text,
    seatsFile: text,
    seats: count,
    ignore: names,
    keep: names,
    totals: oneOf(TOTALS),
    decimalMark: oneOf(['.', ',']),
    delimiter: text,
    encoding: text,
  }),
});

const introductionFormat = settings({ title: text, description: text, lang, language: lang });
const blockFormat = settings({ views, editable: flag });

export type FrontMatter = v.InferOutput<typeof frontMatterFormat>;

/** Views that stand together as one element. */
export interface ViewBlock {
  views: string[];
  editable?: boolean;
}

/** `firstLine` is the line of the file at which `yaml` starts. */
function parseYaml(yaml: string, file: string | undefined, firstLine: number): unknown {
  try {
    // The empty lines make the parser count lines as the file does.
    return parse('\n'.repeat(firstLine - 1) + yaml, { logLevel: 'error' });
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0].replace(/:$/, '');
    throw new BipropError('invalid', `${cause}. Check the indentation, and put a text with a colon in quotes.`, {
      file,
    });
  }
}

/** Parts a Markdown text from the YAML between two `---` lines at its top. An `index.md` takes fewer fields. */
export function splitFrontMatter(
  markdown: string,
  kind: 'commentary' | 'introduction',
  file?: string,
): { front: FrontMatter; body: string } {
  const source = markdown.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [whole = '', yaml = ''] = /^--- *\n((?:.*\n)*?)(?:---|\.\.\.) *(?:\n|$)/.exec(source) ?? [];
  const format = kind === 'commentary' ? frontMatterFormat : introductionFormat;
  const front: FrontMatter = checkFields(format, parseYaml(yaml, file, 2) ?? {}, file);
  return { front: { ...front, lang: front.lang ?? front.language }, body: source.slice(whole.length) };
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
