// Gzip pays once for a run of characters that comes again. Terser names variables by their order, so that alike pieces
// of code get unlike names. This searches, by simulated annealing, for names that make more runs repeat.
import { seededRandom } from './random.ts';
import { edited } from './syntax.ts';
import { variablesOf, type Variable } from './variables.ts';

const LOCAL_LETTERS = [...'tesirnalohcudpfmgyvbwx'];
const SHARED_LETTERS = [...'SMAECPINOTDBRFLjkqz$_HUWVGJKQXYZ'];
const PAIRS = LOCAL_LETTERS.flatMap((first) => LOCAL_LETTERS.map((second) => first + second)).filter(
  (name) => !['as', 'do', 'if', 'in', 'of'].includes(name),
);
/** A variable with more rivals than this is one of the whole script's, rather than of one function. */
const MOST_LOCAL_RIVALS = 200;

const [SHORTEST_RUN, LONGEST_RUN] = [3, 6];
const ROUNDS = 16;
/** How much worse a change may be and still be kept, in the first round. The last two keep only gains. */
const FIRST_HEAT = 3;
const HASH_BITS = 22;

/** Gives the most used shared variables a letter of their own, and so leaves the commonest letters to local ones. */
function withFirstNames(code: string): string {
  const variables = variablesOf(code);
  const lengths = variables.map(({ name }) => name.length);
  const shared = variables.filter(({ rivals }) => rivals.size > MOST_LOCAL_RIVALS);
  const mostUsed = shared.toSorted((a, b) => b.places.length - a.places.length).slice(0, SHARED_LETTERS.length);
  for (const variable of variables) variable.name = SHARED_LETTERS[mostUsed.indexOf(variable)] ?? '';
  for (const variable of [...shared, ...variables].filter((variable) => !mostUsed.includes(variable))) {
    const taken = new Set([...variable.rivals].map(({ name }) => name));
    const choices = shared.includes(variable) ? PAIRS : [...LOCAL_LETTERS, ...PAIRS];
    variable.name ||= choices.find((name) => !taken.has(name))!;
  }
  return edited(
    code,
    variables.flatMap(({ name, places }, index) =>
      places.map((start) => ({ start, end: start + lengths[index], text: name })),
    ),
  );
}

/** Returns a function that gives a variable another letter in `text`, and says by how much the cost rose. */
function renamerFor(text: Uint8Array): (variable: Variable, name: string) => number {
  const counts = new Int32Array(2 ** HASH_BITS);
  // Each repeat of a run costs less than the one before.
  const costs = Float64Array.from(text, (_, count) => count ** 0.625);
  const countRuns = (places: number[], width: number, change: number): number => {
    let cost = 0;
    let start = 0;
    for (const place of places) {
      for (start = Math.max(start, place + 1 - LONGEST_RUN); start < place + width; start++) {
        for (let at = start, hash = 1; at < start + LONGEST_RUN; at++) {
          hash = Math.imul(hash ^ text[at], 0x9e3779b1);
          if (at < place || at - start + 1 < SHORTEST_RUN) continue;
          const slot = hash >>> (32 - HASH_BITS);
          cost -= costs[counts[slot]] - costs[(counts[slot] += change)];
        }
      }
    }
    return cost;
  };
  countRuns([0], text.length, 1);
  return (variable, name) => {
    const cost = countRuns(variable.places, 1, -1);
    variable.name = name;
    for (const place of variable.places) text[place] = name.charCodeAt(0);
    return cost + countRuns(variable.places, 1, 1);
  };
}

/** An ASCII script with other names for its variables. The same script always gets the same names. */
export function renamed(script: string): string {
  const code = withFirstNames(script);
  const text = Buffer.from(code);
  const rename = renamerFor(text);
  const locals = variablesOf(code).filter(({ name }) => LOCAL_LETTERS.includes(name));
  const random = seededRandom();

  for (let round = ROUNDS; round--;) {
    const heat = (FIRST_HEAT * Math.max(0, round - 1)) / ROUNDS;
    for (const variable of locals) {
      const rivals = [...variable.rivals].filter(({ name }) => LOCAL_LETTERS.includes(name));
      for (let tries = LOCAL_LETTERS.length; tries--;) {
        const before = variable.name;
        const after = LOCAL_LETTERS[Math.floor(random() * random() * LOCAL_LETTERS.length)];
        // Rivals that have the letter take this variable's in exchange, if they can.
        const holders = rivals.filter(({ name }) => name === after);
        const isStuck = (holder: Variable): boolean =>
          [...holder.rivals].some((other) => other !== variable && other.name === before);
        if (after === before || holders.length > 3 || holders.some(isStuck)) continue;
        const exchange = (own: string, theirs: string): number =>
          holders.reduce((cost, holder) => cost + rename(holder, theirs), rename(variable, own));
        if (exchange(after, before) > heat * random()) exchange(before, after);
      }
    }
  }
  return text.toString();
}
