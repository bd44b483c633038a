import type { Catalogue, ParamsOf, PlainKey } from '../messages/catalogue.ts';
import { problems as problemMessages } from '../messages/en.ts';
import { fill, type Params } from '../messages/fill.ts';

type ProblemMessages = Catalogue['problems'];
export type ProblemKey = keyof ProblemMessages;

interface ProblemParts {
  /** The place in the election, such as `districts[3].votes.PP`. */
  path?: string;
  /** The value at that place, as JSON; `null` where it is missing. */
  found?: string | null;
  params?: Params;
}

type WithParams = Exclude<ProblemKey, PlainKey<'problems'>>;

/** An error or a warning as data, so that it can be put into any language. The compiler asks for its parameters. */
export type Problem = ProblemParts &
  ({ key: PlainKey<'problems'> } | { [K in WithParams]: { key: K; params: ParamsOf<'problems', K> } }[WithParams]);

/** A problem as a line of text: the place, the value found and the remedy. */
export function describeProblem(problem: Problem, messages: ProblemMessages = problemMessages, lang = 'en'): string {
  const { key, path, found, params } = problem;
  const value = found !== undefined && fill(messages[found === null ? 'missing' : 'found'], { found: found! }, lang);
  return [path && `${path}:`, value, fill(messages[key], params, lang)].filter(Boolean).join(' ');
}

export type ErrorCode = 'invalid' | 'infeasible' | 'too-large';

export interface ErrorDetails {
  /** The place of the first problem, such as `districts[3].votes.PP`. */
  path?: string;
  /** Every problem found; the message has a line for each. */
  problems?: Problem[];
  file?: string;
  line?: number;
  column?: number;
  /** The index of the character at fault, in JSON text. */
  offset?: number;
  /** A spreadsheet cell, such as `C4`. */
  cell?: string;
  /** With `infeasible`: the districts and parties that prove it. */
  districts?: string[];
  parties?: string[];
  /** With `too-large`: the limit passed. */
  limit?: number;
}

/** A failure meant for users: its message says what to change. */
export class BipropError extends Error implements ErrorDetails {
  override name = 'BipropError';
  declare code: ErrorCode;
  declare path?: string;
  declare problems?: Problem[];
  declare file?: string;
  declare line?: number;
  declare column?: number;
  declare offset?: number;
  declare cell?: string;
  declare districts?: string[];
  declare parties?: string[];
  declare limit?: number;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    Object.assign(this, { code }, details);
  }

  toJSON(): ErrorDetails & { code: ErrorCode; message: string } {
    return { ...this, message: this.message };
  }
}

export function refusal(code: ErrorCode, problems: Problem[], details?: ErrorDetails): BipropError {
  const message = problems.map((problem) => describeProblem(problem)).join('\n');
  return new BipropError(code, message, { path: problems[0].path, problems, ...details });
}

export const isRefusal = (value: unknown): value is BipropError => value instanceof BipropError;

/** What `compute` returns, or else the `BipropError` that it throws. */
export function orRefusal<T>(compute: () => T): T | BipropError {
  try {
    return compute();
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}
