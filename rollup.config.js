// Builds dist/biprop-table.js. docs/development.md describes the steps.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { tsImport } from 'tsx/esm/api';

const steps = await tsImport('./generator/packaging/script/index.ts', import.meta.url);

const LICENCE = '/*! biprop-table, MIT. Includes Lit (BSD-3-Clause, Google LLC), d3 (ISC, Mike Bostock). */\n';

/** d3's index would bring in d3-transition, d3-selection and two bisectors for their side effects. */
export const treeshake = {
  moduleSideEffects: (id) => !/node_modules[\\/]d3/.test(id),
  manualPureFunctions: ['bisector'],
};

export default {
  input: 'components/element/register.ts',
  // The entry exports nothing, and `shrink` wraps it in a function.
  output: { file: 'dist/biprop-table.js', format: 'es' },
  plugins: [
    steps.standIns(),
    steps.trimLit(),
    nodeResolve({ browser: true }),
    esbuild({ target: 'es2022', sourceMap: false, charset: 'utf8' }),
    steps.compactTemplates(),
    steps.shrink(),
    { name: 'licence', renderChunk: (code) => LICENCE + code },
  ],
  treeshake,
};
