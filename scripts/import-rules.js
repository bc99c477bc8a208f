// Two ESLint rules for src/: imports run one way, and never in a circle. Imports of types count too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SRC = fileURLToPath(new URL('../src', import.meta.url));

const READING = ['columns', 'rows', 'values', 'core'];
const ELEMENTS = ['elements/table', 'elements/filter', 'elements/sortable-th', 'elements/lit-ssr'];
const BELOW_CONTROLLERS = ['list', 'browser', 'core', 'lit'];
const BELOW_ELEMENTS = ['elements', 'elements/controllers', ...BELOW_CONTROLLERS];
const TABLE = ['elements/table', ...BELOW_ELEMENTS, 'sources', ...READING];
const SOURCE = [...TABLE, 'views', 'sources/shared'];
const SOURCES = [
  'views',
  ...['shared', 'markup', 'rows', 'file', 'api', 'html'].map((name) => `sources/${name}`),
];

/**
 * What each part of src/ may import, beside itself. `elements` is the base class, with the files next to it.
 * `sources` is the types alone. The package's entries, at the top of src/, table/ and tools/, may import anything.
 * @type {Record<string, string[]>}
 */
const LAYERS = {
  core: [],
  values: ['core'],
  rows: ['values', 'core'],
  columns: ['rows', 'values', 'core'],
  guesses: READING,
  browser: ['core'],
  locales: ['core'],
  dialects: ['core'],
  sources: READING,
  server: ['rows', 'values', 'core'],
  list: ['browser', 'core'],
  'elements/controllers': BELOW_CONTROLLERS,
  'elements/hydration': ['browser', 'core', 'lit'],
  'elements/lit-ssr': ['elements/hydration', 'browser', 'core', 'lit'],
  elements: ['elements/lit-ssr', 'elements/controllers', ...BELOW_CONTROLLERS],
  'elements/pager': BELOW_ELEMENTS,
  'elements/sortable-th': BELOW_ELEMENTS,
  'elements/filter': BELOW_ELEMENTS,
  'elements/table': [...BELOW_ELEMENTS, 'sources', ...READING],
  views: TABLE,
  features: [...TABLE, ...SOURCES],
  'sources/shared': TABLE,
  'sources/markup': SOURCE,
  'sources/rows': SOURCE,
  'sources/file': [...SOURCE, 'sources/rows'],
  'sources/api': SOURCE,
  'sources/html': SOURCE,
  tools: [...ELEMENTS, ...TABLE, ...SOURCES, 'guesses', 'papaparse'],
};

/** @type {(file: string) => string} */
function layerOf(file) {
  const folders = relative(SRC, file).split(sep).slice(0, -1);
  if (['', 'table', 'tools'].includes(folders.join('/'))) return 'entries';
  return folders.slice(0, ['elements', 'sources'].includes(folders[0]) ? 2 : 1).join('/');
}

/** @typedef {{ name: string, file?: string, start: number }} Import */

/**
 * A file's imports and re-exports. That of a package has no `file`.
 * @type {(file: string, text?: string) => Import[]}
 */
const importsOf = (file, text = existsSync(file) ? readFileSync(file, 'utf8') : '') =>
  ts.preProcessFile(text).importedFiles.map(({ fileName: name, pos: start }) => ({
    name,
    start,
    file: name.startsWith('.') ? resolve(dirname(file), name.replace(/\.js$/, '.ts')) : undefined,
  }));

/** @type {(file: string, imported: Import) => string | undefined} */
function wrongWay(file, imported) {
  const layer = layerOf(file);
  const target = imported.file ? layerOf(imported.file) : imported.name.split('/')[0];
  const allowed = LAYERS[layer];
  if (layer === 'entries' || target === layer || allowed?.includes(target)) return undefined;
  if (!allowed) return `Give src/${layer} its place in scripts/import-rules.js.`;
  return `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
}

/**
 * The files by which one leads to another, both included.
 * @type {(from: string, to: string, visited?: Set<string>) => string[] | undefined}
 */
function pathBetween(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { file } of importsOf(from)) {
    const rest = file && pathBetween(file, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {(file: string, imported: Import) => string | undefined} */
function cycle(file, imported) {
  const path = imported.file && pathBetween(imported.file, file);
  if (!path) return undefined;
  return `This import closes a cycle: ${[file, ...path].map((step) => relative(SRC, step)).join(' → ')}`;
}

/** @type {(problemOf: (file: string, imported: Import) => string | undefined) => import('eslint').Rule.RuleModule} */
const ruleOf = (problemOf) => ({
  meta: { type: 'problem' },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const imported of importsOf(filename, sourceCode.text)) {
        const message = problemOf(filename, imported);
        if (message) report({ loc: sourceCode.getLocFromIndex(imported.start), message });
      }
    },
  }),
});

export const importRules = { 'one-way': ruleOf(wrongWay), 'no-cycle': ruleOf(cycle) };
