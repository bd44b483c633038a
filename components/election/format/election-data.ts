import type { Election } from './format.ts';
import type { Tally } from './tally.ts';

/**
 * A type as TypeScript infers it for imported JSON: literals widen, tuples become arrays, and a key that only some
 * objects of an array have is `undefined` in the others.
 */
type AsImported<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? readonly AsImported<Item>[]
        : { [Key in keyof T]: AsImported<T[Key]> | (string extends Key ? undefined : never) };

/** An election, also one imported from a JSON file. What the compiler cannot check is checked when it is read. */
export type ElectionData = Election | AsImported<Election>;

/** An election as it was written, or as `checkElection` gives it. */
export type AnyElection = ElectionData | Tally;
