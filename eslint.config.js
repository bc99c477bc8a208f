import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';

export default defineConfig(
  globalIgnores([
    'dist',
    'site',
    'demo/data',
    '**/node_modules',
    '**/.cache',
    '**/.next',
    '**/.svelte-kit',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/core/**', 'src/values/**', 'src/rows/**', 'src/server/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'history', 'Element'] },
  },
  {
    files: ['src/**'],
    plugins: { imports: { rules: importRules } },
    rules: { 'imports/one-way': 'error', 'imports/no-cycle': 'error' },
  },
);
