import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import { tsImport } from 'tsx/esm/api';

const { compactCss } = await tsImport('./components/views/compact-css.ts', import.meta.url);

const LICENCE = '/*! biprop-table, MIT. Includes Lit (BSD-3-Clause, Google LLC), d3 (ISC, Mike Bostock). */\n';

/**
 * A line break in a template is only layout: between tags and expressions it goes, and inside a tag or a text it is one
 * space. A space that matters is therefore written on one line with its neighbours, or as `${' '}`.
 */
function compactHtml(parts) {
  let insideTag = false;
  return parts.map((part) =>
    part.replace(/[<>]|\s*\n\s*/g, (match, at) => {
      if (match.length === 1 && match !== '\n') return ((insideTag = match === '<'), match);
      const besideText = /[^>]/.test(part[at - 1] ?? '>') || /[^<]/.test(part[at + match.length] ?? '<');
      return insideTag || besideText ? ' ' : '';
    }),
  );
}

function* nodesOf(node) {
  if (node?.type) yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* nodesOf(child);
}

/** Terser leaves the white space of the views' Lit templates alone. */
const compactTemplates = () => ({
  name: 'compact-templates',
  transform(code, id) {
    if (!/components[\\/](views[\\/]|biprop-table)/.test(id)) return null;
    const edits = [...nodesOf(this.parse(code))]
      .filter((node) => node.type === 'TaggedTemplateExpression')
      .flatMap(({ tag, quasi: { quasis } }) => {
        const parts = quasis.map((quasi) => quasi.value.raw);
        const compact = tag.name === 'css' ? parts.map(compactCss) : compactHtml(parts);
        return quasis.map(({ start }, index) => ({ start, end: start + parts[index].length, text: compact[index] }));
      })
      .sort((a, b) => b.start - a.start);
    return edits.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
  },
});

/** Sends the keys of the messages once, with the English ones, rather than with each language. */
const shareMessageKeys = () => ({
  name: 'share-message-keys',
  async load(id) {
    const lang = id.match(/components[\\/]locales[\\/](?!en)(\w\w)\.ts$/)?.[1];
    if (!lang) return null;
    const [{ en }, { [lang]: messages }] = await Promise.all(
      ['en', lang].map((name) => tsImport(`./components/locales/${name}.ts`, import.meta.url)),
    );
    const texts = JSON.stringify(Object.keys(en).map((key) => messages[key]));
    return `import { en } from './en.ts';
      const texts = ${texts};
      export const ${lang} = Object.fromEntries(Object.keys(en).map((key, index) => [key, texts[index]]));`;
  },
});

const elementPlugins = () => [
  nodeResolve({ browser: true }),
  shareMessageKeys(),
  esbuild({ target: 'es2022', sourceMap: false, charset: 'utf8' }),
  compactTemplates(),
  // ASCII only, so that the script also works on a page that declares no encoding.
  terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false, ascii_only: true } }),
];

/** d3's index would bring in d3-transition and d3-selection for their side effects. */
export const treeshake = { moduleSideEffects: (id) => !/node_modules[\\/]d3/.test(id) };

export default {
  input: 'components/element/register.ts',
  output: {
    file: 'dist/biprop-table.js',
    format: 'iife',
    plugins: [
      {
        name: 'licence',
        generateBundle: (_, bundle) => Object.values(bundle).forEach((chunk) => (chunk.code = LICENCE + chunk.code)),
      },
    ],
  },
  plugins: elementPlugins(),
  treeshake,
};
