import { fractionOf, fractionText } from '../../solver/fraction.ts';
import {
  METHOD_TABLE,
  modifiedSainteLague,
  roundingOf,
  type Method,
  type NamedMethod,
  type TotalMethod,
} from '../../solver/methods.ts';

const NAMED = Object.keys(METHOD_TABLE) as (NamedMethod | 'hare')[];

/** The methods that have a name, for lists of choices. `methodLabel` serves any method. */
export const METHOD_LABELS = Object.fromEntries(NAMED.map((method) => [method, METHOD_TABLE[method].label])) as Record<
  NamedMethod | 'hare',
  string
>;

/** "D’Hondt", "Sainte-Laguë (1.4)" or "n + 0.3". `decimal` writes the number as a language does. */
export function methodLabel(method: TotalMethod, decimal = (text: string): string => text): string {
  const rounding = roundingOf(method);
  if (rounding.kind === 'modified') return `${METHOD_LABELS['sainte-lague']} (${decimal(rounding.firstDivisor)})`;
  return rounding.kind === 'stationary' ? `n + ${decimal(rounding.r)}` : METHOD_LABELS[rounding.kind];
}

/** From 3 on, the second seat would cost no more than the first. */
export const isFirstDivisor = (value: unknown): value is number =>
  typeof value === 'number' && value >= 1 && value < 3 && fractionOf(value)[1] <= 1_000_000n;

const NAMED_STATIONARY: Record<string, Method> = { '0': 'adams', '0.5': 'sainte-lague', '1': 'dhondt' };

/** The solver's grid has room for signposts down to a millionth. */
function stationaryAt(written: string): Method | undefined {
  const [top, bottom] = fractionOf(written);
  if (top > bottom || (top && top * 1_000_000n < bottom)) return;
  const r = fractionText([top, bottom]);
  return NAMED_STATIONARY[r] ?? (`r=${r}` as Method);
}

/**
 * The method that a name stands for, whatever its case, accents and punctuation: "D’Hondt" is `dhondt`. `r=0.3` rounds
 * up from n + 0.3, and `sainte-lague/1.4` has that first divisor.
 */
export function methodNamed(name: string): TotalMethod | undefined {
  if (Object.hasOwn(METHOD_TABLE, name)) return name as TotalMethod;
  const [, base, mark, number] = /^([^=/]*)([=/]) ?(\d{1,9}\.?|\d{0,9}\.\d{1,100})$/.exec(name.trim()) ?? [];
  if (mark === '=') return /^[rq] ?$/i.test(base) ? stationaryAt(number) : undefined;
  if (mark === '/') {
    const valid = methodNamed(base) === 'sainte-lague' && isFirstDivisor(Number(number));
    return valid ? modifiedSainteLague(Number(number)) : undefined;
  }
  const letters = name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  return NAMED.find((method) => METHOD_TABLE[method].aliases.includes(letters));
}
