import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { checkout, install, pack, run, tool } from './support.js';

const tarball = pack();
const project = install(tarball);
const installed = join(project, 'node_modules/x-pager');
const read = (path) => readFileSync(join(installed, path), 'utf8');
const files = readdirSync(installed, { recursive: true });
const manifest = JSON.parse(read('package.json'));

const locales = readdirSync(join(checkout, 'src/locales')).map(
  (file) => `./locales/${file.replace('.ts', '')}`,
);
const entries = [
  ...Object.keys(manifest.exports).filter((entry) => /^[^*]+\.js$/.test(manifest.exports[entry])),
  ...locales,
];

/** The package's modules that end up in a user's bundle. */
async function bundled(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: project },
    absWorkingDir: installed,
    bundle: true,
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);
}

test('publint finds nothing', () => void run(checkout, tool('publint'), 'run', tarball, '--strict'));

test('the types of every entry resolve under each module resolution', () => {
  // The package is ESM only, so that `require` meets an ES module is by design.
  const allowed = ['--ignore-rules', 'cjs-resolves-to-esm'];
  run(checkout, tool('attw'), tarball, '--no-definitely-typed', ...allowed, '--entrypoints', ...entries);
});

test('every file that package.json names is in the package', () => {
  const { main, types, unpkg, jsdelivr, customElements, exports, sideEffects } = manifest;
  const named = [main, types, unpkg, jsdelivr, customElements, ...Object.values(exports), ...sideEffects];
  assert.deepEqual(
    named.filter((path) => !path.includes('*') && !existsSync(join(installed, path))),
    [],
  );
});

test("an install brings Lit and none of the examples' or tools' dependencies", () => {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  const others = Object.keys(packages).filter(
    (path) => !/^$|node_modules\/(@?lit\b|@types\/trusted-types)/.test(path),
  );
  assert.deepEqual(others, ['node_modules/x-pager']);
});

for (const name of entries.map((entry) => 'x-pager' + entry.slice(1))) {
  test(`${name} imports in plain Node`, () =>
    void run(project, process.execPath, '--input-type=module', '-e', `import '${name}';`));
}

const TABLE = /^dist\/(table\.js|elements\/table\/|sources\/|rows\/)/;
const LIT = /^\.\.\/@?lit/;
for (const [script, kept, what, unwanted] of [
  ["import 'x-pager/pager'", 'dist/pager.js', 'table code', TABLE],
  ["import 'x-pager/sortable-th'", 'dist/sortable-th.js', 'table code', TABLE],
  ["import 'x-pager/filter'", 'dist/filter.js', 'table code', TABLE],
  ["import 'x-pager'", 'dist/table.js', 'locale or server code', /^dist\/(locales|server)\//],
  ["import 'x-pager/locales/de'", 'dist/locales/de.js', 'Lit', LIT],
  ["import * as all from 'x-pager/server'; use(all)", 'dist/server/render.js', 'Lit', LIT],
  [
    "import { readState } from 'x-pager/core'; use(readState)",
    'dist/core/read-state.js',
    'table code',
    TABLE,
  ],
]) {
  test(`bundling "${script}" keeps ${kept} and pulls in no ${what}`, async () => {
    const modules = await bundled(script);
    assert.ok(modules.includes(kept), modules.join());
    assert.deepEqual(
      modules.filter((path) => unwanted.test(path)),
      [],
    );
  });
}

test('every script has a source map whose sources are in the package or in the map', () => {
  // A locale's script-tag file is not minified, so it needs no map.
  const scripts = files.filter((path) => path.endsWith('.js') && !/locales.*\.min\.js$/.test(path));
  assert.ok(scripts.includes('dist/index.js'));
  for (const script of scripts) {
    const name =
      /\/\/# sourceMappingURL=(\S+)\s*$/.exec(read(script))?.[1] ?? assert.fail(`${script} names no map.`);
    const { sources, sourcesContent } = JSON.parse(read(join(dirname(script), name)));
    const lost = sources.filter(
      (source, at) => !sourcesContent?.[at] && !existsSync(join(installed, dirname(script), source)),
    );
    assert.deepEqual(lost, [], script);
  }
});

for (const script of ['dist/x-pager.min.js', 'dist/x-pager.links.min.js', 'dist/core/labels.js']) {
  test(`the map of ${script} leads from a label to its line in src/`, () => {
    const label = /["']Rows per page/;
    const lines = read(script).split('\n');
    const line = lines.findIndex((text) => label.test(text));
    const map = new SourceMap(JSON.parse(read(script + '.map')));
    const { originalSource, originalLine } = map.findEntry(line, lines[line].search(label));
    assert.match(originalSource, /\/src\/.*\.ts$/);
    assert.match(read(join(dirname(script), originalSource)).split('\n')[originalLine], label);
  });
}
