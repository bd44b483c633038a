// Gzip looks back only 32 kB, and pays less the nearer a repeat is. This moves declarations to where they cost least.
import { deflateRawSync } from 'node:zlib';
import { seededRandom } from './random.ts';
import { syntaxOf } from './syntax.ts';
import { variablesOf } from './variables.ts';

const TRIES = 4000;
const LONGEST_MOVE = 8;
/** The length of a text that two items must share to be tried side by side. */
const PIECE = 8;

/** One variable's declaration, or any other statement. */
interface Item {
  text: string;
  isVariable: boolean;
  /** The items that must come before it, because it may use them while the script loads. */
  needs: Item[];
}

function itemsOf(code: string): Item[] {
  const { body } = syntaxOf(code);
  if (body.some((node) => 'kind' in node && node.kind === 'var'))
    throw new Error('A top-level var cannot be moved. Use let.');
  const nodes = body.flatMap<{ start: number; end: number; type: string; init?: { type: string } | null }>((node) =>
    node.type === 'VariableDeclaration' ? node.declarations : node,
  );
  const indexAt = (place: number): number => nodes.findIndex(({ end }) => place < end);
  const uses = nodes.map(() => new Set<number>());
  for (const { places, declaredAt } of variablesOf(code)) {
    for (const place of places) uses[indexAt(place)].add(indexAt(declaredAt));
  }
  const items = nodes.map(({ start, end, type }): Item => ({
    text: code.slice(start, end),
    isVariable: type === 'VariableDeclarator',
    needs: [],
  }));
  nodes.forEach(({ init }, index) => {
    if (init?.type === 'ArrowFunctionExpression') return;
    const reached = new Set([index]);
    for (const user of reached) for (const used of uses[user]) reached.add(used);
    items[index].needs = items.filter((_, other) => other < index && reached.has(other));
  });
  return items;
}

const isValid = (items: Item[]): boolean => {
  const done = new Set<Item>();
  return items.every((item) => item.needs.every((need) => done.has(need)) && done.add(item));
};

function joined(items: Item[]): string {
  const texts = items.map(({ text, isVariable }, index) => {
    if (!isVariable) return text;
    return (items[index - 1]?.isVariable ? '' : 'let ') + text + (items[index + 1]?.isVariable ? ',' : ';');
  });
  return texts.join('');
}

/** The same statements in another order. While it loads, the code must change no variable but the one it is declaring. */
export function reordered(code: string): string {
  const random = seededRandom();
  const sizeOf = (items: Item[]): number => deflateRawSync(joined(items), { level: 9 }).length;
  let best = itemsOf(code);
  let smallest = sizeOf(best);
  for (let tries = TRIES; tries;) {
    const items = [...best];
    const moved = items.splice(random() * items.length, 1 + random() * random() * LONGEST_MOVE);
    // They go next to an item that has a piece of their text.
    const text = joined(moved);
    const piece = text.slice(random() * text.length).slice(0, PIECE);
    const alike = items.filter((item) => item.text.includes(piece));
    if (!alike.length) continue;
    items.splice(items.indexOf(alike[Math.floor(random() * alike.length)]) + Math.round(random()), 0, ...moved);
    if (!isValid(items)) continue;
    tries--;
    const size = sizeOf(items);
    if (size <= smallest) [best, smallest] = [items, size];
  }
  return joined(best);
}
