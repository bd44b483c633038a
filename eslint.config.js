import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Data flows file → election → result → analysis → view → element or page; imports may only point back. */
const forbid = (files, ...patterns) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: ['^node:', '/generator/', ...patterns].map((regex) => ({
          regex,
          message: 'See docs/development.md.',
        })),
      },
    ],
  },
});

export default ts.config(
  { ignores: ['dist/', 'site/', '.wireit/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  { ...lit.configs['flat/recommended'], files: ['**/*.ts'] },
  { files: ['**/*.ts'], plugins: { 'lit-a11y': litA11y }, rules: litA11y.configs.recommended.rules },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  forbid(['components/**']),
  forbid(['components/solver/**'], '^(?!\\./)'),
);
