// The files that run in a browser as they are. The modules in dist/ come from tsc.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transformSync } from 'esbuild';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { tsImport } from 'tsx/esm/api';

const { editorPage } = await tsImport('./components/editor/page.ts', import.meta.url);

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, pattern) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort();

/** Names the packages that a script includes, as their licences ask. */
const credits = {
  name: 'credits',
  renderChunk(code, { moduleIds }) {
    const folders = new Set(moduleIds.flatMap((id) => /^[^\0].*node_modules.(@[^/\\]+.)?[^/\\]+/.exec(id)?.[0] ?? []));
    const packages = [...folders].map((folder) => {
      const { name, license, author } = JSON.parse(read(`${folder}/package.json`));
      const holder = (author?.name ?? author)?.replace(/ *[<(].*/, '');
      return `${name} (${[license, holder].filter(Boolean).join(', ')})`;
    });
    return `/*! biprop-table, MIT.${packages.length ? ` Includes ${[...new Set(packages)].sort().join(', ')}.` : ''} */\n${code}`;
  },
};

/** A script is read in the encoding of its page, and the minifier escapes nothing in templates. */
const ascii = {
  name: 'ascii',
  renderChunk: (code) => code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

const script = (input, file, ...plugins) => ({
  input,
  output: { file, format: 'iife' },
  plugins: [
    nodeResolve({ browser: true }),
    commonjs(),
    esbuild({ target: 'es2022', sourceMap: false }),
    minify({ target: 'es2022', legalComments: 'none', sourceMap: false }),
    credits,
    ...plugins,
  ],
});

const examples = () =>
  filesIn('examples/elections', /(?<!\.config)\.json$/).map((fileName) => {
    const text = read(`examples/elections/${fileName}`);
    return { fileName, title: JSON.parse(text).title, text };
  });

function editorStyle() {
  const folder = 'components/editor/styles';
  const css = filesIn(folder, /\.css$/).map((name) => read(`${folder}/${name}`));
  return transformSync(css.join(''), { loader: 'css', minify: true }).code;
}

/** The editor is one file with everything in it, the element's script included. */
const intoEditorPage = {
  name: 'editor-page',
  generateBundle(_, bundle) {
    const [chunk] = Object.values(bundle);
    chunk.code = editorPage({
      elementScript: read('dist/biprop-table.js'),
      readersScript: read('dist/biprop-readers.js'),
      editorScript: chunk.code,
      style: editorStyle(),
      examples: examples(),
      digest: (text) => createHash('sha256').update(text).digest('base64'),
    });
  },
};

/** Lit itself stays a dependency: the renderer and the views must share one copy of it. */
const serverRenderer = {
  input: 'generator/site/lit-ssr.ts',
  output: { file: 'dist/generator/site/lit-ssr.js' },
  external: [/^(lit|lit-html|lit-element|@lit\/reactive-element|@lit-labs\/ssr-dom-shim)(\/|$)/, 'buffer'],
  plugins: [nodeResolve({ exportConditions: ['node'] }), esbuild({ target: 'es2022', sourceMap: false }), credits],
};

export default [
  serverRenderer,
  script('components/element/script.ts', 'dist/biprop-table.js', ascii),
  script('components/readers/add-on.ts', 'dist/biprop-readers.js', ascii),
  // The generator puts this in front of the element's script, to make a site's one shared script.
  script('generator/site/browser/site-script.ts', 'dist/generator/site-script.js', ascii),
  script('components/editor/main.ts', 'dist/editor.html', intoEditorPage),
];
