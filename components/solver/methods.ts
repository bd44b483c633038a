import { fractionOf, fractionText, over, toNumber, type Fraction } from './fraction.ts';

const NAMED_METHODS = ['sainte-lague', 'dhondt', 'adams', 'dean', 'huntington-hill'] as const;

export type NamedMethod = (typeof NAMED_METHODS)[number];

/** The divisor methods that have a name. The second type lets `includes` and `indexOf` take any method. */
export const METHODS: typeof NAMED_METHODS & readonly Method[] = NAMED_METHODS;

/** A divisor method: a named one, Sainte-Laguë with another first divisor, or rounding up from n + r. */
export type Method = NamedMethod | `sainte-lague/${number}` | `r=${number}`;

/** A method that shares one total: any divisor method, or Hare's largest remainders. */
export type TotalMethod = Method | 'hare';

interface Naming {
  label: string;
  /** Other names, in lower case and without accents or punctuation. */
  aliases: string[];
}

interface Signposts {
  /** The rounding point that a quotient must pass for its `seat`-th seat, from 1. */
  signpost: (seat: number) => number;
  /** The same as a fraction; its square where `squared`. */
  exactSignpost: (seat: bigint) => Fraction;
  /** The signposts are square roots, so all exact comparisons are made between squares. */
  squared?: true;
}

/** Signposts at the same distance `r` past each whole number. */
function stationary(r: string): Signposts {
  const [top, bottom] = fractionOf(r);
  const float = Number(r);
  return { signpost: (seat) => seat - 1 + float, exactSignpost: (seat) => [(seat - 1n) * bottom + top, bottom] };
}

export const METHOD_TABLE: Record<NamedMethod, Naming & Signposts> & { hare: Naming } = {
  'sainte-lague': {
    label: 'Sainte-Laguë',
    aliases: ['saintelague', 'saintelagueschepers', 'webster', 'standard', 'divstd'],
    ...stationary('0.5'),
  },
  dhondt: {
    label: 'D’Hondt',
    aliases: ['dhondt', 'hondt', 'jefferson', 'hagenbachbischoff', 'down', 'divdwn'],
    ...stationary('1'),
  },
  hare: { label: 'Hare', aliases: ['hare', 'hareniemeyer', 'hamilton', 'largestremainder', 'largestremainders'] },
  adams: { label: 'Adams', aliases: ['adams', 'up', 'divupw'], ...stationary('0') },
  dean: {
    label: 'Dean',
    aliases: ['dean', 'harmonic', 'divhar'],
    signpost: (seat) => (seat * (seat - 1)) / (seat - 0.5),
    exactSignpost: (seat) => [2n * seat * (seat - 1n), 2n * seat - 1n],
  },
  'huntington-hill': {
    label: 'Huntington-Hill',
    aliases: ['huntingtonhill', 'hillhuntington', 'huntington', 'hill', 'geometric', 'equalproportions', 'divgeo'],
    signpost: (seat) => Math.sqrt(seat * (seat - 1)),
    exactSignpost: (seat) => [seat * (seat - 1n), 1n],
    squared: true,
  },
};

/** How a method rounds, for putting it into words. The numbers are plain decimals. */
export type Rounding =
  | { kind: NamedMethod | 'hare' }
  | { kind: 'modified'; firstDivisor: string; firstSignpost: string }
  | { kind: 'stationary'; r: string };

export function roundingOf(method: TotalMethod): Rounding {
  const [name, parameter] = method.split(/[=/]/);
  if (!parameter) return { kind: name as NamedMethod | 'hare' };
  if (name === 'r') return { kind: 'stationary', r: parameter };
  const firstSignpost = fractionText(over(fractionOf(parameter), [2n, 1n]));
  return { kind: 'modified', firstDivisor: parameter, firstSignpost };
}

/** Sainte-Laguë with the divisors `first`, 3, 5, … `first` must be under 3. */
export const modifiedSainteLague = (first: number): Method => (first === 1 ? 'sainte-lague' : `sainte-lague/${first}`);

function withFirstSignpost(rest: Signposts, first: string): Signposts {
  const exact = fractionOf(first);
  const float = toNumber(exact);
  return {
    signpost: (seat) => (seat === 1 ? float : rest.signpost(seat)),
    exactSignpost: (seat) => (seat === 1n ? exact : rest.exactSignpost(seat)),
  };
}

const known = new Map<Method, Signposts>(METHODS.map((method) => [method, METHOD_TABLE[method]]));

/** For loops, which need not look the method up at each turn. */
export function signpostsOf(method: Method): Signposts {
  let signposts = known.get(method);
  if (signposts) return signposts;
  const rounding = roundingOf(method);
  if (rounding.kind === 'stationary') signposts = stationary(rounding.r);
  else if (rounding.kind === 'modified')
    signposts = withFirstSignpost(METHOD_TABLE['sainte-lague'], rounding.firstSignpost);
  else throw new RangeError(`${method} is no divisor method. Write one of: ${METHODS.join(', ')}.`);
  known.set(method, signposts);
  return signposts;
}

/** The rounding point that a quotient must pass for its `seat`-th seat, as a float. */
export const signpost = (method: Method, seat: number): number => (seat < 1 ? 0 : signpostsOf(method).signpost(seat));

/** The signpost as a fraction; its square where the method compares squares. */
export const exactSignpost = (method: Method, seat: number): Fraction =>
  seat < 1 ? [0n, 1n] : signpostsOf(method).exactSignpost(BigInt(seat));

export const comparesSquares = (method: Method): boolean => signpostsOf(method).squared ?? false;

/** Whether the first signpost is 0, so that any vote wins a seat. */
export const seatsEveryList = (method: TotalMethod): boolean => method !== 'hare' && signpost(method, 1) === 0;
