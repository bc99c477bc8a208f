import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/ that each may import. */
const layers = {
  core: [],
  rows: ['core'],
  browser: ['core'],
  locales: ['core'],
  sources: ['rows', 'core'],
  server: ['rows', 'core'],
  elements: ['sources', 'rows', 'browser', 'core'],
};

const importRules = Object.entries(layers).map(([layer, allowed]) => {
  const barred = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const message = `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message }];
  if (layer !== 'elements') patterns.push({ regex: '^@?lit', message: 'Only src/elements may import Lit.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  globalIgnores(['dist', 'site', 'demo/data', '**/node_modules', '**/.cache']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // An element's options are declared once, as an interface, and merged into its class.
  { files: ['src/elements/**'], rules: { '@typescript-eslint/no-unsafe-declaration-merging': 'off' } },
  {
    files: ['src/core/**', 'src/rows/**', 'src/server/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'history', 'Element'] },
  },
  importRules,
);
