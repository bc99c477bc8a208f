// Runs the code blocks of the README and docs/, and follows their links.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { click, eventually, NEXT, SORT } from '../e2e/support.js';
import { launch, open, root, shownColumn } from '../support/browser.js';
import { anchors, blocks, pages, relativeLinks } from './pages.js';
import { cities, startSite } from './site.js';

const SCRIPT = '<script src="x-pager.min.js"></script>';

const { publish, requests } = await startSite();
const page = await open(await launch());
page.on('console', (message) => message.type() === 'warn' && page.problems.push(message.text()));

/** Opens an example, with the script if it has none, and waits until every element has drawn. */
async function visit(html, script = html.includes(SCRIPT) ? '' : SCRIPT) {
  page.problems.length = requests.length = 0;
  await page.goto(publish(script + html));
  await page.waitForFunction(() =>
    [...document.querySelectorAll('*')]
      .filter(({ localName }) => localName.startsWith('x-'))
      .every((element) => element.shadowRoot?.hasChildNodes() && !element.loading),
  );
}

async function assertNoProblems() {
  const errors = await page.$$eval('x-table', (tables) =>
    tables.flatMap(({ error }) => error?.message ?? []),
  );
  assert.deepEqual([...page.problems, ...errors], []);
}

/** The attributes that an example writes on our elements, and that they do not have. */
const unknownAttributes = (html) =>
  page.evaluate((html) => {
    const elements = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('*');
    return [...elements].flatMap((element) => {
      const known = customElements.get(element.localName)?.observedAttributes;
      const isUnknown = (name) =>
        !known.includes(name) && !/^(id|class|lang|dir|data-.*|aria-.*)$/.test(name);
      return known ? element.getAttributeNames().filter(isUnknown) : [];
    });
  }, html);

const names = (from, to) => cities.slice(from - 1, to).map(({ name }) => name);
const showsRows = (expected, column = 0) => eventually(() => shownColumn(page, column), expected);
const showsLinks = (selector, expected) =>
  eventually(() => page.$$eval(selector, (links) => links.map((link) => link.search)), expected);

describe('an HTML example starts with no error and no unknown attribute', () => {
  for (const { name, language, code } of blocks('html', 'django')) {
    it(name, async () => {
      let html = code;
      if (language === 'django')
        html = code.replace(/{{.*?}}/g, '390').replace(/{%.*?%}/g, '<table></table>');
      // The parser drops a cell that is in no table.
      if (/^<t[hd]\b/.test(html)) html = html.replace(/(^<t[hd]\b.*\n)+/m, '<table><tr>$&</tr></table>');
      await visit(html);
      await assertNoProblems();
      assert.deepEqual(await unknownAttributes(html), []);
    });
  }
});

describe('the README', () => {
  const readme = blocks('html').filter(({ file }) => file === 'README.md');
  const example = (text) => readme.find(({ code }) => code.includes(text)).code;

  it('pages, sorts and searches a table in the page', async () => {
    await visit(example('<x-table sortable'));
    await showsRows(['Report 10', 'Report 2', 'Café menu']);
    await showsLinks(SORT, ['?sort=file', '?sort=size', '?sort=changed']);
    await showsLinks(NEXT, ['?page=2']);
    await click(page, NEXT);
    await showsRows(['Agenda']);
    await click(page, `th:nth-child(2) ${SORT}`);
    await showsRows(['700 bytes', '40 kB', '900 MiB'], 1);
    await click(page, `th:nth-child(3) ${SORT}`);
    await showsRows(['30 Dec 2019', '1 Apr 2020', '3 Feb 2021'], 2);
    await page.type('[name=q]', 'cafe');
    await showsRows(['Café menu']);
    await assertNoProblems();
  });

  it('pages a JSON file in its default order, with one request', async () => {
    await visit(example('cities.json'));
    await showsRows(names(16, 25).reverse());
    assert.equal((await shownColumn(page, 1))[0], '25,000');
    await showsLinks(SORT, ['?sort=name', '?sort=population']);
    await showsLinks(NEXT, ['?page=2']);
    await click(page, NEXT);
    await showsRows(names(6, 15).reverse());
    assert.equal(requests.length, 1);
    await assertNoProblems();
  });

  it('asks an API for each page in its dialect', async () => {
    await visit(example('src-dialect'));
    await showsRows(names(1, 10));
    await showsLinks(NEXT, ['?page=2']);
    await click(page, NEXT);
    await showsRows(names(11, 20));
    await click(page, SORT);
    await showsRows(names(1, 10));
    await showsLinks(SORT, ['?sort=-name']);
    await click(page, SORT);
    await showsRows(names(16, 25).reverse());
    await assertNoProblems();
  });

  it('writes links around the rows of a server', async () => {
    await visit(example('<x-pager total'));
    assert.deepEqual(await shownColumn(page, 0, 'table'), ['City', 'Oslo']);
    await showsLinks('x-pager >>> a[part~=page]', [
      '',
      '?page=2',
      '?page=3',
      '?page=4',
      '?page=5',
      '?page=39',
    ]);
    await showsLinks(SORT, ['?sort=city,name']);
    await Promise.all([page.waitForNavigation(), click(page, SORT)]);
    await showsLinks(SORT, ['?sort=-city,-name']);
    await assertNoProblems();
  });
});

/** Fails on bad syntax, and on an entry or a name that x-pager does not export. */
async function bundle({ code, language }) {
  // In TypeScript, esbuild lets an unused import name anything. So the types go first, and the imports stay.
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const plain = await transform(code, { loader: language, tsconfigRaw });
  const { outputFiles } = await build({
    stdin: { contents: plain.code, resolveDir: fileURLToPath(root) },
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    external: ['react', 'react-dom', 'react-router', 'vue', 'vue-router'],
  });
  return outputFiles[0].text;
}

describe('a JavaScript example runs, and leaves a table that pages', () => {
  const TABLE = `<x-table sortable><table><thead><tr><th data-field="name">City</th></tr></thead></table>
    <x-pager summary></x-pager></x-table>`;
  /** The names that the examples take as given. */
  const GIVEN = `<script>
    const cities = ${JSON.stringify(cities)};
    const table = document.querySelector('x-table');
    const token = 'example';
    const request = { url: '/cities?page=2' };
    const db = { count: () => cities.length, rows: ({ offset, limit }) => cities.slice(offset, offset + limit) };
  </script>`;

  for (const block of blocks('js', 'ts')) {
    it(block.name, async () => {
      // An example that imports the elements must meet its own copy of them, not the script tag's.
      const code = await bundle({ ...block, code: `import 'x-pager';\n${block.code}` });
      page.problems.length = requests.length = 0;
      await page.goto(publish(TABLE + GIVEN));
      await page.evaluate(async (code) => {
        await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
        const table = document.querySelector('x-table');
        if (!table.load) Object.assign(table, { server: true, src: '/api/cities', srcDialect: 'drf' });
      }, code);
      await showsRows(names(1, 10));
      await click(page, NEXT);
      await showsRows(names(11, 20));
      if (block.code.includes('Bearer'))
        assert.equal(requests.at(-1).headers.authorization, 'Bearer example');
      await assertNoProblems();
    });
  }
});

// The frameworks are not installed at the root.
for (const block of blocks('jsx', 'tsx')) {
  it(`${block.name} parses, and imports what x-pager exports`, () => assert.doesNotReject(bundle(block)));
}

describe('every relative link leads to a file, and to a heading if it names one', () => {
  for (const { file, text } of pages) {
    it(file, () => {
      const broken = relativeLinks(text).filter((link) => {
        const url = new URL(link, new URL(file, root));
        if (!existsSync(url)) return true;
        if (!url.hash || !url.pathname.endsWith('.md')) return false;
        return !anchors(readFileSync(url, 'utf8')).includes(decodeURIComponent(url.hash.slice(1)));
      });
      assert.deepEqual(broken, []);
    });
  }
});
