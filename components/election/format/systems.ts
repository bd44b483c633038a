// The other electoral systems that an election names. The comments on the fields become the descriptions in schema.json.
import type { TotalMethod } from '../../solver/methods.ts';
import { refusal, type Problem } from '../problem.ts';
import {
  count,
  fields,
  flag,
  listOf,
  oneOf,
  percent,
  simple,
  text,
  textOrFields,
  totalMethod,
  type TypeOf,
} from './kinds.ts';
import { isFirstDivisor, methodNamed } from './method-names.ts';
import { checkLimit, LIMITS } from './limits.ts';

/** The systems, each with what an object may vary. */
export const SYSTEM_SETTINGS = {
  spain: ['thresholdPercent', 'method', 'alliances'],
  switzerland: ['thresholdPercent', 'method', 'alliances'],
  norway: ['thresholdPercent', 'levellingSeats', 'firstDivisor'],
  sweden: ['thresholdPercent', 'levellingSeats', 'firstDivisor'],
  compensation: ['thresholdPercent', 'levellingSeats', 'method'],
  'mixed-member': ['thresholdPercent', 'method'],
  'germany-2025': ['thresholdPercent', 'method'],
} as const;

export type SystemName = keyof typeof SYSTEM_SETTINGS;

export const SYSTEM_NAMES = Object.keys(SYSTEM_SETTINGS) as SystemName[];

const name = oneOf(...SYSTEM_NAMES);

export const variedSystem = fields(
  {
    /** The system that this one varies. */
    name,
    /** What to call it. Default: its name and what is varied, in the reader's language. */
    label: text,
    /** The share of the votes that a party needs: in the district for spain and switzerland, else overall. */
    thresholdPercent: percent,
    /** For norway, the levelling seats of each district. For sweden and compensation, those of the whole house. */
    levellingSeats: count,
    /** For spain and switzerland: whether alliances of lists count. A party's own lists always count as one without them. */
    alliances: flag,
    /** Replaces the system's method at every step. Not for norway and sweden. */
    method: totalMethod,
    /** For norway and sweden: the divisor before 3, 5, 7… */
    firstDivisor: simple<number>('firstDivisor', isFirstDivisor, {
      jsonSchema: { type: 'number', minimum: 1, exclusiveMaximum: 3 },
    }),
  },
  'name',
);

export const systems = listOf(textOrFields(name, variedSystem));

/** A system as an election gives it: a name, or an object that varies one. */
export type SystemChoice = TypeOf<typeof systems>[number];

/** A checked system. */
export type SystemSpec = Omit<TypeOf<typeof variedSystem>, 'method'> & { method?: TotalMethod };

export type TallySystems = SystemSpec[];

function specOf(choice: SystemChoice, path: string, problems: Problem[]): SystemSpec {
  if (typeof choice === 'string') return { name: choice };
  const { name, label, thresholdPercent, levellingSeats, alliances, firstDivisor } = choice;
  const method = choice.method === undefined ? undefined : methodNamed(choice.method);
  const settings = Object.entries({ thresholdPercent, levellingSeats, alliances, method, firstDivisor }).filter(
    ([, value]) => value !== undefined,
  );
  const known: readonly string[] = SYSTEM_SETTINGS[name];
  for (const [field] of settings.filter(([field]) => !known.includes(field))) {
    problems.push({ key: 'systemLacksField', path: `${path}.${field}`, params: { name, choices: known.join(', ') } });
  }
  checkLimit(`${path}.levellingSeats`, levellingSeats ?? 0, LIMITS.seats);
  return { name, ...(label?.trim() && { label: label.trim() }), ...Object.fromEntries(settings) };
}

/** The systems as objects. A setting that a system does not have is refused: ignored, it would mislabel the seats. */
export function systemsOf({ systems }: { systems?: SystemChoice[] }): TallySystems | undefined {
  const problems: Problem[] = [];
  const specs = systems?.map((choice, index) => specOf(choice, `systems[${index}]`, problems));
  if (problems.length) throw refusal('invalid', problems);
  return specs;
}
