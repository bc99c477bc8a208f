// What a bundler takes from the package for `import 'x-pager/pager'`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { checkout } from './support.js';

/** The library's files that end up in a bundle of one entry. */
async function filesOf(entry) {
  const { metafile } = await build({
    stdin: { contents: `import '${entry}';`, resolveDir: checkout },
    absWorkingDir: checkout,
    bundle: true,
    write: false,
    metafile: true,
  });
  return Object.keys(Object.values(metafile.outputs)[0].inputs).filter((file) => file.startsWith('dist/'));
}

const BEYOND_PAGER =
  /^dist\/(elements\/(table|filter|sortable-th)|sources|rows|tools|dialects|locales|server)\//;

test('the pager alone brings no table, tool or optional dialect', async () => {
  const files = await filesOf('x-pager/pager');
  assert.ok(files.includes('dist/elements/pager/pager.js'));
  assert.deepEqual(
    files.filter((file) => BEYOND_PAGER.test(file)),
    [],
  );
});

test('the table brings its sources, and still no tool or optional dialect', async () => {
  const files = await filesOf('x-pager/table');
  assert.ok(files.some((file) => BEYOND_PAGER.test(file)));
  assert.deepEqual(
    files.filter((file) => /^dist\/(tools|dialects)\//.test(file)),
    [],
  );
});
