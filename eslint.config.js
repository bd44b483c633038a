import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Data flows from file to election, result, analysis, report and output. Each folder may import only these others. */
const MAY_IMPORT = {
  solver: [],
  messages: [],
  election: ['solver', 'messages'],
  readers: ['solver', 'messages', 'election'],
  analysis: ['solver', 'messages', 'election'],
  report: ['solver', 'messages', 'election', 'analysis'],
  views: ['solver', 'messages', 'election', 'analysis', 'report', 'writers'],
  writers: ['solver', 'messages', 'election', 'analysis', 'report', 'readers'],
  element: ['solver', 'messages', 'election', 'analysis', 'report', 'views'],
  editor: ['solver', 'messages', 'election', 'analysis', 'report', 'readers', 'writers', 'views', 'element'],
};
const USES_LIT = ['views', 'element', 'editor'];

function layer([folder, allowed]) {
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    '^node:',
    '/generator/',
    ...others.map((other) => `\\.\\./${other}/(?!add-on-contract)`),
    ...(USES_LIT.includes(folder) ? [] : ['^lit']),
    ...(folder === 'solver' ? ['^(?!\\./)'] : []),
  ].map((regex) => ({ regex, message: 'See the layout in docs/development.md.' }));
  return { files: [`components/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default ts.config(
  { ignores: ['dist/', 'site/', '.wireit/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  { ...lit.configs['flat/recommended'], files: ['**/*.ts'] },
  { files: ['**/*.ts'], plugins: { 'lit-a11y': litA11y }, rules: litA11y.configs.recommended.rules },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  Object.entries(MAY_IMPORT).map(layer),
);
