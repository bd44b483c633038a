// Builds dist/editor.html, one file with everything in it. It needs dist/biprop-table.js.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import { tsImport } from 'tsx/esm/api';
import { treeshake } from './rollup.config.js';

const { editorPage } = await tsImport('./components/editor/page.ts', import.meta.url);

const LICENCE =
  '/*! biprop-table editor, MIT. Includes Lit (BSD-3-Clause, Google LLC), ' +
  'Papa Parse (MIT, Matthew Holt), fflate (MIT, Arjun Barrett). */\n';

const read = (path) => readFileSync(path, 'utf8');

const examples = () =>
  readdirSync('examples/elections')
    .filter((name) => name.endsWith('.json') && name !== 'biprop.config.json')
    .sort()
    .map((fileName) => {
      const text = read(`examples/elections/${fileName}`);
      return { fileName, title: JSON.parse(text).title, text };
    });

function style() {
  const css = ['base', 'layout', 'panels'].map((name) => read(`components/editor/styles/${name}.css`)).join('');
  return transformSync(css, { loader: 'css', minify: true }).code;
}

const intoPage = () => ({
  name: 'editor-page',
  generateBundle(_, bundle) {
    const [[scriptName, { code }]] = Object.entries(bundle);
    delete bundle[scriptName];
    const source = editorPage({
      elementScript: read('dist/biprop-table.js'),
      editorScript: LICENCE + code,
      style: style(),
      examples: examples(),
      digest: (text) => createHash('sha256').update(text).digest('base64'),
    });
    this.emitFile({ type: 'asset', fileName: 'editor.html', source });
  },
});

export default {
  input: 'components/editor/main.ts',
  output: { dir: 'dist', format: 'iife' },
  plugins: [
    nodeResolve({ browser: true }),
    commonjs(),
    esbuild({ target: 'es2022', sourceMap: false }),
    terser({ ecma: 2022, format: { comments: false, ascii_only: true } }),
    intoPage(),
  ],
  treeshake,
};
