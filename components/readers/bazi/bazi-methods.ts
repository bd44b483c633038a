import { methodNamed } from '../../election/format/method-names.ts';
import { roundingOf, type Method, type NamedMethod, type TotalMethod } from '../../solver/methods.ts';
import { quoted, ReadError } from '../read-error.ts';

/** BAZI's own name for each method. */
const BAZI_METHODS: Record<NamedMethod | 'hare', string> = {
  'sainte-lague': 'DivStd',
  dhondt: 'DivDwn',
  adams: 'DivUpw',
  dean: 'DivHar',
  'huntington-hill': 'DivGeo',
  hare: 'HaQgrR',
};

/** BAZI has a notation for a first divisor, but fails on it, so that is written as plain Sainte-Laguë. */
export function baziMethod(method: TotalMethod): string {
  const { kind } = roundingOf(method);
  return kind === 'stationary' ? method : BAZI_METHODS[kind === 'modified' ? 'sainte-lague' : kind];
}

const OTHER_SPELLINGS = new Map<string, TotalMethod>([
  ['divabr', 'dhondt'],
  ['divauf', 'adams'],
  ['divup', 'adams'],
  ['divsta', 'adams'],
  ['divpot', 'huntington-hill'],
  ['divpow', 'huntington-hill'],
  ['haqgrr', 'hare'],
  ['quogrr', 'hare'],
  ['vinton', 'hare'],
]);

/** The power means that are one of the named methods, by their exponent. */
const POWER_MEANS = new Map<number, Method>([
  [-1, 'dean'],
  [0, 'huntington-hill'],
  [1, 'sainte-lague'],
]);

function methodOf(name: string): TotalMethod | undefined {
  const [, letter, value, first] = /^([rqp]) ?= ?(-?(?:\d+\.?\d*|\.\d+))(?: +(\d?\.\d+))?$/.exec(name) ?? [];
  if (letter) {
    const method = letter === 'p' ? POWER_MEANS.get(Number(value)) : methodNamed(`r=${value}`);
    // A further number replaces the first signpost, which is half the first divisor.
    return first ? method && methodNamed(`${method}/${2 * Number(first)}`) : method;
  }
  return name.includes('=') ? undefined : (OTHER_SPELLINGS.get(name.toLowerCase()) ?? methodNamed(name));
}

/** The methods for the party seats and for the table. */
export type Levels = [TotalMethod, TotalMethod];

function levelsOf(item: string): Levels | undefined {
  const methods = item.split('+').map((name) => methodOf(name.trim()));
  return methods.length <= 2 && methods.every(Boolean) ? [methods[0]!, methods.at(-1)!] : undefined;
}

/** The calculation that a methods line asks for. BAZI runs each item on its own, so `chosen` must pick among several. */
export function chooseLevels(value: string, line: number, chosen?: string): Levels {
  const items = value
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean);
  const modifier = items.find((item) => /^base\+prop/i.test(item));
  if (modifier) throw new ReadError(`${quoted(modifier)} has no counterpart in these rules. Remove it.`, { line });

  const known = items.map(levelsOf);
  const method = chosen === undefined ? undefined : methodNamed(chosen);
  if (method) {
    // As with any file, the chosen method leaves a separate method for the party seats in place.
    const own = known.length === 1 ? known[0] : known.find((levels) => levels?.[1] === method);
    return [own && own[0] !== own[1] ? own[0] : method, method];
  }
  if (known[0] && known.every((levels) => String(levels) === String(known[0]))) return known[0];

  const choices = [...new Set(known.flatMap((levels) => (levels && levels[1] !== 'hare' ? levels[1] : [])))];
  const cause =
    items.length > 1
      ? `The file asks for a calculation under each of ${quoted(value)}, and an election has one method.`
      : `The method ${quoted(value)} has no counterpart in these rules. They know ${Object.values(BAZI_METHODS).join(', ')}, and r= from 0 to 1.`;
  throw new ReadError(cause, { line, remedies: [{ option: 'method', choices: choices.length ? choices : undefined }] });
}
