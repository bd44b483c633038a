// The fields that the configuration, front matter and fenced blocks have in common. A check's message is its remedy.
import * as v from 'valibot';
import { checkElection } from '../../../components/election/format/check.ts';
import { isRecord, type Election } from '../../../components/election/format/format.ts';
import { BipropError, describeProblem, type Problem } from '../../../components/election/problem.ts';
import { VIEW_NAMES } from '../../../components/views/names.ts';
import { isColor } from '../../site/pictures/paintable.ts';

const isLanguageTag = (tag: string): boolean => {
  try {
    return /^[a-z]{2,3}(-|$)/i.test(Intl.getCanonicalLocales(tag)[0]);
  } catch {
    return false;
  }
};

/** YAML takes `title: 2004` for a number. */
export const text = v.pipe(v.union([v.string(), v.number()], 'Write a text.'), v.transform(String));

export const flag = v.boolean('Write true or false.');

export const lang = v.pipe(text, v.check(isLanguageTag, 'Write a language tag such as en, de-CH, es, fr or it.'));

export const views = v.pipe(
  v.union([v.string(), v.array(v.string())], 'Write the names of views.'),
  v.transform((names) => [
    ...new Set(
      [names]
        .flat()
        .join(' ')
        .match(/[^\s,]+/g),
    ),
  ]),
  v.check(
    (names) => names.length > 0 && names.every((name) => (VIEW_NAMES as readonly string[]).includes(name)),
    `Write some of: ${VIEW_NAMES.join(', ')}.`,
  ),
);

/** Unlike `v.record`, it keeps a party that is called `constructor`. */
const byParty = (isValid: (value: string) => unknown, remedy: string): v.GenericSchema<Record<string, string>> =>
  v.pipe(
    v.custom<Record<string, string>>(isRecord, `Write a value for each party’s name. ${remedy}`),
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed) return;
      for (const [key, value] of Object.entries(dataset.value)) {
        if (typeof value === 'string' && isValid(value)) continue;
        const place = { type: 'object', origin: 'value', input: dataset.value, key, value } as const;
        addIssue({ input: value, message: remedy, path: [place] });
      }
    }),
  );

export const COLOR_REMEDY = 'Write a CSS colour in quotes, such as "#d7242c", or an English name such as "blue".';

export const colors = byParty(isColor, COLOR_REMEDY);

export const labels = byParty((label) => label.trim(), 'Write a text in quotes.');

export const names = v.array(text, 'Write a list of names in square brackets.');

/** A field of the election format, which `checkFields` leaves to the format's own checks. */
export const ofElection = <K extends keyof Election>(): v.GenericSchema<NonNullable<Election[K]>> => v.any();

const SHARED_FIELDS = ['rules', 'compare', 'date', 'updated', 'source'];
/** Whether these hold depends on the election. */
const NOT_BY_THEMSELVES: Problem['key'][] = ['houseSize', 'unknownName'];

function electionProblems(input: Record<string, unknown>): string[] {
  const fields = SHARED_FIELDS.filter((field) => field in input).map((field) => [field, input[field]]);
  let problems: Problem[];
  try {
    problems = checkElection({ ...Object.fromEntries(fields), districts: [{ name: '-', seats: 1 }] }).warnings;
  } catch (error) {
    if (!(error instanceof BipropError)) throw error;
    problems = error.problems ?? [];
  }
  return problems.filter(({ key }) => !NOT_BY_THEMSELVES.includes(key)).map((problem) => describeProblem(problem));
}

/** Settings of which all are optional and none may be misspelt. */
export function settings<T extends v.ObjectEntries>(
  entries: T,
): v.SchemaWithPartial<v.StrictObjectSchema<T, string>, undefined> {
  return v.partial(v.strictObject(entries, `Write some of: ${Object.keys(entries).join(', ')}.`));
}

/** Throws a `BipropError` that names the file and lists every problem. */
export function checkFields<T extends v.GenericSchema>(schema: T, input: unknown, file?: string): v.InferOutput<T> {
  const { issues = [], output } = v.safeParse(schema, input);
  const problems = issues.map((issue) => {
    const found = issue.expected === 'never' ? 'unknown field.' : `found ${JSON.stringify(issue.input)}.`;
    const path = v.getDotPath(issue);
    return `${path ? `${path}: ` : ''}${found} ${issue.message}`;
  });
  if (isRecord(output)) problems.push(...electionProblems(output));
  if (problems.length) throw new BipropError('invalid', problems.join('\n'), { file });
  return output;
}
