// Two ways to shorten the names of properties, which a minifier has to leave alone.
import type { Identifier } from 'acorn';
import { en } from '../../../components/locales/en.ts';
import { edited, nodesOf, syntaxOf } from './syntax.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

/**
 * Properties that only the script itself reads and writes. None may be a field of an election, a result, an error or an
 * event, nor be read from a browser object. One that is left off this list only costs a few bytes.
 */
const INTERNAL = words(`
  above allMethods angle base baseline below byPlace claim coalition colors columnOf columns ctor decimal decisive
  descending districtsOff edit editError edits effect element entry fail failed fields fileBytes gallagher given
  height holders hollow index input item labels ladder leader list lists loadedAt longest matches measure messages
  missing moves multipliers network nodes number obstacle options other others outcome pages partiesOff parts
  partyMultipliers partySeats partyShare possible potential published quotients radius ratio reached regime reload
  remedy renderBefore reply required root row rowOf scaled scenario searched seat seated separate shares signed sizes
  slow smallestKey solution spare stale staleSince start state strings systems tabStop tied tiedParties totals
  transfers twin typed typing unit unpackedBytes unusedLots used weights width within
`);

/** Public or built-in properties that are used so often that a variable for each name pays. */
const COMMON = words(`
  length map filter includes push forEach
  seats votes parties party districts district election result name method rules key
`);
const COMMON_VALUES = ['void 0', 'Math.max', 'Math.min'];

const LETTERS = [...'esirnalohcudpfmgvbwkjqzSMAECPINOTDBRFLHUWVGJKQXYZ'];

interface Use extends Identifier {
  /** `a.name`, as opposed to `a?.name` and the keys of objects and classes. */
  followsDot: boolean;
  isShorthand: boolean;
}

function usesIn(code: string): Use[] {
  return [...nodesOf(syntaxOf(code))].flatMap((node) => {
    if (!('computed' in node) || node.computed) return [];
    const key = node.type === 'MemberExpression' ? node.property : node.key;
    const followsDot = node.type === 'MemberExpression' && !node.optional;
    return key.type === 'Identifier' ? { ...key, followsDot, isShorthand: 'shorthand' in node && node.shorthand } : [];
  });
}

/** Renames the internal properties, and Lit's private ones. */
export function withShortProperties(code: string): string {
  const placeholder = INTERNAL.find((name) => Object.values(en).some((text) => text.match(`\\{${name}[|}]`)));
  if (placeholder) throw new Error(`A message reads {${placeholder}} by name. Take it off the list in properties.ts.`);
  const uses = usesIn(code);
  const counts = new Map<string, number>();
  for (const { name } of uses) counts.set(name, (counts.get(name) ?? 0) + 1);
  const free = [...LETTERS, ...LETTERS.flatMap((last) => LETTERS.slice(0, 12).map((first) => first + last))].filter(
    (name) => !counts.has(name),
  );
  const internal = [...counts.keys()]
    .filter((name) => INTERNAL.includes(name) || name.startsWith('_'))
    .sort((a, b) => counts.get(b)! - counts.get(a)!);
  const edits = uses
    .filter(({ name }) => internal.includes(name))
    .map(({ name, start, end, isShorthand }) => ({
      start,
      end,
      text: free[internal.indexOf(name)] + (isShorthand ? `: ${name}` : ''),
    }));
  return edited(code, edits);
}

/** Turns `a.seats` into `a[$$0]`, and gives common values a variable too. Terser would undo it, so this comes after. */
export function withCommonValues(code: string): string {
  const values = [...COMMON.map((name) => `"${name}"`), ...COMMON_VALUES];
  const properties = usesIn(code)
    .filter(({ name }) => COMMON.includes(name))
    .map(({ name, start, end, followsDot }) => ({
      start: start - +followsDot,
      end,
      text: `[$$${COMMON.indexOf(name)}]`,
    }));
  const others = [...nodesOf(syntaxOf(code))].flatMap(({ type, start, end }) => {
    const index = values.indexOf(code.slice(start, end));
    return index >= 0 && type !== 'TemplateElement' ? { start, end, text: ` $$${index} ` } : [];
  });
  return `let ${values.map((value, index) => `$$${index}=${value}`)};${edited(code, [...properties, ...others])}`;
}
