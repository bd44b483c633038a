import type { AnyNode } from 'acorn';
import type { Plugin } from 'rollup';
import { minify, type MinifyOptions } from 'terser';
import { withCommonValues, withShortProperties } from './properties.ts';
import { renamed } from './rename.ts';
import { reordered } from './reorder.ts';
import { edited, nodesOf, syntaxOf, type Edit } from './syntax.ts';
import { withPackedTexts } from './texts.ts';

const needsFunction = (node: AnyNode): boolean =>
  node.type === 'ThisExpression' || (node.type === 'Identifier' && node.name === 'arguments');

/** `let` for `const`, and arrows for the modules' functions, so that one keyword declares many things. */
function withFewerKeywords(code: string): string {
  const program = syntaxOf(code);
  const edits: Edit[] = [...nodesOf(program)]
    .filter((node) => node.type === 'VariableDeclaration' && node.kind === 'const')
    .map(({ start }) => ({ start, end: start + 'const'.length, text: 'let' }));
  for (const node of program.body) {
    if (node.type !== 'FunctionDeclaration' || node.generator || node.async) continue;
    if ([...nodesOf(node)].some(needsFunction)) continue;
    edits.push(
      { start: node.start, end: node.id.end, text: `let ${node.id.name} =` },
      { start: node.body.start, end: node.body.start, text: '=>' },
      { start: node.end, end: node.end, text: ';' },
    );
  }
  return edited(code, edits);
}

/** The output is ASCII, so that the script also works on a page that declares no encoding. */
async function terse(code: string, options: MinifyOptions): Promise<string> {
  const format = { comments: false, ascii_only: true, ...options.format };
  return (await minify(code, { ecma: 2020, ...options, format })).code!;
}

/** Turns the bundled modules into a classic script that gzips as small as it can. */
export const shrink = (): Plugin => ({
  name: 'shrink',
  async renderChunk(modules) {
    const { code, packed } = withPackedTexts(modules);
    const small = await terse(withShortProperties(withFewerKeywords(code)), {
      module: true,
      compress: { passes: 3, keep_fargs: false, pure_getters: true, unsafe_arrows: true },
      format: { shorthand: false },
    });
    const named = await terse(renamed(withCommonValues(small)), { compress: false, mangle: false });
    // The packed text comes first, where it about fills zlib's first block and so gets a code table of its own.
    return `(()=>{"use strict";let PACKED="${packed}";${reordered(named)}})();`;
  },
});
