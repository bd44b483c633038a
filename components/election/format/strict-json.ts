// JSON.parse keeps the last of two equal keys and rounds long numbers, both silently.
import { refusal, type BipropError, type Problem } from '../problem.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { keepsDigits } from './numerals.ts';

const DEEPEST = 64;
/** Empty brackets take two bytes in a file, and dozens in memory. */
const MOST_BRACKETS = 2_000_000;
const MOST_FIELDS = 10_000;

/** Brackets, texts with the colon that makes them keys, and numbers that may not fit a float. */
const TOKENS = /[{}[\]]|("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|\d[\d.]{15,}(?:e[+-]?\d+)?|\d[\d.]{0,14}e[+-]?\d+/gi;

const refusalAt = (offset: number, problem: Problem): BipropError => refusal('invalid', [problem], { offset });

/** The first thing that JSON.parse would lose. What it should not even try is thrown at once. */
function firstLoss(json: string): BipropError | undefined {
  const open: (Set<string> | undefined)[] = [];
  let brackets = 0;
  let loss: BipropError | undefined;
  for (const { 0: token, 1: text, 2: colon, index } of json.matchAll(TOKENS)) {
    if (colon) {
      const name = keyOf(text);
      const keys = open.at(-1);
      if (keys?.has(name)) loss ??= refusalAt(index, { key: 'repeatedKey', params: { name: name.slice(0, 60) } });
      checkLimit('JSON', keys?.add(name).size ?? 0, MOST_FIELDS);
    } else if (token === '{' || token === '[') {
      if (open.push(token === '{' ? new Set() : undefined) > DEEPEST) throw refusalAt(index, { key: 'tooDeep' });
      checkLimit('JSON', ++brackets, MOST_BRACKETS);
    } else if (token === '}' || token === ']') open.pop();
    // Numbers that are too large, or none at all, get a better error later.
    else if (!text && Number(token) <= Number.MAX_SAFE_INTEGER && !keepsDigits(token)) {
      loss ??= refusalAt(index, { key: 'longNumber', params: { written: token.slice(0, 60) } });
    }
  }
  return loss;
}

function keyOf(literal: string): string {
  try {
    return literal.includes('\\') ? JSON.parse(literal) : literal.slice(1, -1);
  } catch {
    // The whole text will fail to parse.
    return literal;
  }
}

/** The value of a JSON text. Throws a `BipropError` where it has none, or where some of it would be lost. */
export function strictJson(json: string): unknown {
  checkLimit('JSON', json.length, LIMITS.fileBytes);
  const loss = firstLoss(json);
  let parsed;
  try {
    // trim() also drops a byte-order mark and the no-break spaces that editors leave.
    parsed = JSON.parse(json.trim());
  } catch (error) {
    throw refusal('invalid', [{ key: 'badJson', params: { reason: (error as Error).message } }]);
  }
  if (loss) throw loss;
  return parsed;
}
