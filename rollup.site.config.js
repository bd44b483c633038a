import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

// The generator puts this in front of dist/biprop-table.js to make a site's one shared script.
export default {
  input: 'generator/browser/site-script.ts',
  output: { file: 'dist/generator/site-script.js', format: 'iife' },
  plugins: [esbuild({ target: 'es2022' }), terser()],
};
