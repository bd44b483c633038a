// The fields that the configuration, front matter and fenced blocks have in common. A check's message is its remedy.
import * as v from 'valibot';
import { problemsAlone } from '../../../components/election/format/check.ts';
import { isRecord, type Election } from '../../../components/election/format/format.ts';
import { parseElection } from '../../../components/election/format/parse-election.ts';
import { BipropError, describeProblem, isRefusal, orRefusal } from '../../../components/election/problem.ts';
import { LAW_IDS } from '../../../components/election/rules/laws.ts';
import { VIEW_NAMES } from '../../../components/views/names.ts';
import { isColor } from '../../../components/writers/pictures/paintable.ts';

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
const byParty = <T>(isValid: (value: unknown) => boolean, remedy: string): v.GenericSchema<Record<string, T>> =>
  v.pipe(
    v.custom<Record<string, T>>(isRecord, `Write a value for each party’s name. ${remedy}`),
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed) return;
      for (const [key, value] of Object.entries(dataset.value)) {
        if (isValid(value)) continue;
        const place = { type: 'object', origin: 'value', input: dataset.value, key, value } as const;
        addIssue({ input: value, message: remedy, path: [place] });
      }
    }),
  );

export const COLOR_REMEDY = 'Write a CSS colour in quotes, such as "#d7242c", or an English name such as "blue".';

export const colors = byParty<string>((color) => typeof color === 'string' && isColor(color), COLOR_REMEDY);

const isName = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

export const labels = byParty<string>(isName, 'Write a text in quotes.');

export const blocs = byParty<string>(isName, 'Write the name of its bloc in quotes.');

export const formerly = byParty<string | string[]>(
  (names) => [names].flat().every(isName),
  'Write its former name in quotes, or a list of them in square brackets.',
);

export const law = v.picklist(LAW_IDS, `Write one of: ${LAW_IDS.join(', ')}.`);

export const names = v.array(text, 'Write a list of names in square brackets.');

/** A field of the election format, which `checkFields` leaves to the format's own checks. */
export const ofElection = <K extends keyof Election>(): v.GenericSchema<NonNullable<Election[K]>> => v.any();

const SHARED_FIELDS = ['rules', 'compare', 'systems', 'date', 'updated', 'source'];

/** The fields that the election format has too, read as in an election's own JSON, and what is wrong with them. */
function sharedFields(input: Record<string, unknown>): { fields?: object; problems: string[] } {
  const own = Object.fromEntries(Object.entries(input).filter(([field]) => SHARED_FIELDS.includes(field)));
  const parsed = orRefusal(() => parseElection(own).election);
  const found = isRefusal(parsed) ? (parsed.problems ?? []) : Object.values(problemsAlone(parsed)).flat();
  const problems = found.map((problem) => describeProblem(problem));
  return { fields: isRefusal(parsed) ? undefined : parsed, problems };
}

/** A field that is `null`, or empty in YAML, is one that is left out. */
export const withoutNulls = (input: unknown): unknown =>
  isRecord(input) ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null)) : input;

/** Settings of which all are optional and none may be misspelt. */
export function settings<T extends v.ObjectEntries>(
  entries: T,
): v.SchemaWithPartial<v.StrictObjectSchema<T, string>, undefined> {
  return v.partial(v.strictObject(entries, `Write some of: ${Object.keys(entries).join(', ')}.`));
}

/** Throws a `BipropError` that names the file and lists every problem. */
export function checkFields<T extends v.GenericSchema>(schema: T, input: unknown, file?: string): v.InferOutput<T> {
  const { issues = [], output } = v.safeParse(schema, withoutNulls(input));
  const problems = issues.map((issue) => {
    const found = issue.expected === 'never' ? 'unknown field.' : `found ${JSON.stringify(issue.input)}.`;
    const path = v.getDotPath(issue);
    return `${path ? `${path}: ` : ''}${found} ${issue.message}`;
  });
  const shared = sharedFields(isRecord(output) ? output : {});
  problems.push(...shared.problems);
  if (problems.length) throw new BipropError('invalid', problems.join('\n'), { file });
  return { ...(output as object), ...shared.fields };
}
