import { parse, type AnyNode, type Program } from 'acorn';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export const syntaxOf = (code: string): Program =>
  parse(code, { ecmaVersion: 2022, sourceType: 'module', ranges: true });

/** A node and all below it. */
export function* nodesOf(node: object | null): Generator<AnyNode> {
  if (node && 'type' in node) yield node as AnyNode;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* nodesOf(child);
}

/** The code with these edits, which must not overlap. */
export function edited(code: string, edits: Edit[]): string {
  let done = 0;
  let result = '';
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}
