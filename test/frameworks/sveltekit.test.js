import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launch } from '../support/browser.js';
import { testHydration } from './hydrating.js';
import { setUpProject } from './project.js';

const project = setUpProject('sveltekit');
const browser = await launch();
const paths = ['/', '/from-api', '/markup', '/rows'];

testHydration('SvelteKit in development', { browser, paths, start: () => project.serve('dev') });

testHydration('SvelteKit in production', {
  browser,
  paths,
  start() {
    project.run('build');
    return project.serve('start');
  },
});

test('svelte-check accepts the example and right uses, and rejects wrong ones', (t) => {
  const uses = readFileSync(new URL('types/Uses.svelte', import.meta.url), 'utf8');
  const copy = join(project.folder, 'src/Uses.svelte');
  writeFileSync(copy, uses);
  t.after(() => rmSync(copy));

  const { output } = project.attempt('check', '--output', 'machine');
  const found = [...output.matchAll(/(?:ERROR|WARNING) "(.*?)" (\d+):/g)].map(
    ([, file, line]) => `${file}:${line}`,
  );
  const wrong = uses
    .split('\n')
    .flatMap((line, index) => (line.includes('wrong:') ? `src/Uses.svelte:${index + 1}` : []));
  assert.deepEqual(found, wrong, output);
});
