import type { Plugin } from 'rollup';
import { edited, nodesOf, syntaxOf } from './syntax.ts';

/**
 * A line break in a template is only layout: between tags and expressions it goes, and inside a tag or a text it is one
 * space. A space that matters is therefore written on one line with its neighbours, or as `${' '}`.
 */
function compactHtml(parts: string[]): string[] {
  let insideTag = false;
  return parts.map((part) =>
    part.replace(/[<>]|\s*\n\s*/g, (match, at: number) => {
      if (match.length === 1 && match !== '\n') return ((insideTag = match === '<'), match);
      const besideText = /[^>]/.test(part[at - 1] ?? '>') || /[^<]/.test(part[at + match.length] ?? '<');
      return insideTag || besideText ? ' ' : '';
    }),
  );
}

/** Terser leaves the white space of the views' Lit templates alone. */
export const compactTemplates = (): Plugin => ({
  name: 'compact-templates',
  transform(code, id) {
    if (!/components[\\/](views[\\/]|biprop-table)/.test(id)) return null;
    const edits = [...nodesOf(syntaxOf(code))]
      .filter((node) => node.type === 'TaggedTemplateExpression')
      .flatMap(({ quasi: { quasis } }) => {
        const compact = compactHtml(quasis.map((quasi) => quasi.value.raw));
        return quasis.map(({ start, end }, index) => ({ start, end, text: compact[index] }));
      });
    return edited(code, edits);
  },
});
