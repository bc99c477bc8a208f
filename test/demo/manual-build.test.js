import assert from 'node:assert/strict';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { tsImport } from 'tsx/esm/api';

const { writeManual } = await tsImport('../../demo/manual/write.ts', import.meta.url);

/** Builds the manual of a project with these files. Beside the project lies a file that is not part of it. */
function build(t, files) {
  const folder = mkdtempSync(join(tmpdir(), 'x-pager-manual-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const [project, manual] = [join(folder, 'project'), join(folder, 'manual')];
  for (const [file, text] of Object.entries({
    'README.md': '',
    'docs/a.md': '# A',
    '../outside.txt': '',
    ...files,
  })) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  symlinkSync('../outside.txt', join(project, 'link.txt'));
  const problems = writeManual(project, manual);
  const read = (path) => readFileSync(join(manual, path), 'utf8');
  return {
    problems,
    read,
    written: readdirSync(manual, { recursive: true })
      .filter((path) => path.endsWith('.html'))
      .sort(),
  };
}

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

test('headings get the anchors that GitHub gives them', (t) => {
  const headings = ['`<x-pager>`', 'A table’s *rows*, & more', 'Café', 'Café', '[Links](a.md) `a_b`'];
  const { read } = build(t, { 'docs/a.md': headings.map((text) => `## ${text}\n`).join('') });
  assert.deepEqual(matches(read('a.html'), /<h2 id="(.*?)"/g), [
    'x-pager',
    'a-tables-rows--more',
    'café',
    'café-1',
    'links-a_b',
  ]);
});

for (const [kind, section] of Object.entries({
  headings: '### Start\n\n- [Bee](docs/b.md)\n\n### Later\n\n- [Ay](docs/a.md)',
  'bold text': '- **Start:** [Bee](docs/b.md)\n- **Later:** [Ay](docs/a.md)',
  'rows of a table': '| Page |\n|-|\n| **Start** |\n| [Bee](docs/b.md) |\n| **Later** |\n| [Ay](docs/a.md) |',
})) {
  test(`the list of pages follows the README's ${kind}, and ends with the pages that it leaves out`, (t) => {
    const readme = `# P\n\n[c](docs/c.md)\n\n## Manual\n\n${section}\n\n## After\n\n[c](docs/c.md)`;
    const { read } = build(t, { 'README.md': readme, 'docs/b.md': '# B', 'docs/c.md': '# Sea' });
    const [list] = /aria-label="Manual".*?<\/nav>/s.exec(read('a.html'));
    assert.deepEqual(matches(list, />(\w+)</g), ['Overview', 'Start', 'Bee', 'Later', 'Ay', 'More', 'Sea']);
  });
}

test('only the files that the manual links to are published, as text', (t) => {
  const { read, written } = build(t, {
    'docs/a.md': '# A\n\n[one](../src/one.txt) [app](../app/) and a stray <x-table>',
    'src/one.txt': '<script>',
    'src/two.txt': '',
    'app/+page.svelte': '',
    'app/.env': '',
    'app/node_modules/x.js': '',
  });
  assert.deepEqual(written, [
    'a.html',
    'index.html',
    'source/app.html',
    'source/app/_2bpage.svelte.html',
    'source/src/one.txt.html',
  ]);
  assert.match(read('source/src/one.txt.html'), /<code>&lt;script&gt;</);
  assert.match(read('source/app.html'), /href="app\/_2bpage.svelte.html">\+page.svelte/);
  assert.match(read('a.html'), /stray &lt;x-table>/);
});

test('a link to a missing file, or out of the project, is reported and publishes nothing', (t) => {
  const links = ['gone.md', '../../outside.txt', '../link.txt'];
  const { problems, written } = build(t, { 'docs/a.md': links.map((href) => `[x](${href})`).join(' ') });
  assert.deepEqual(
    problems,
    links.map((href) => `docs/a.md links to ${href}, which is no file of the project.`),
  );
  assert.deepEqual(written, ['a.html', 'index.html']);
});
