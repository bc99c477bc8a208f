import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launch, open, root, serve } from '../support/browser.js';
import { languages } from './support.js';

const browser = await launch();
let body = '';
const origin = await serve(() => `<!doctype html><meta charset="utf-8"><body>${body}`);
const page = await open(browser);

const LIBRARY = '<script src="/dist/x-pager.min.js"></script>';
const locale = (lang) => `<script src="/dist/locales/${lang}.min.js"></script>`;
const pager = (lang) => `<x-pager lang="${lang}" total="30"></x-pager>`;

async function show(html) {
  body = html;
  await page.goto(origin);
}

const nextTitles = () =>
  page.$$eval('x-pager', async (pagers) => {
    await Promise.all(pagers.map((it) => it.updateComplete));
    return pagers.map((it) => it.shadowRoot.querySelector('[part~=next]').title);
  });

async function bundled(...entries) {
  const contents = entries.map((entry) => `import '${entry}';`).join('');
  const stdin = { contents, resolveDir: fileURLToPath(root) };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, minify: true });
  return `<script type="module">${outputFiles[0].text}</script>`;
}

for (const [how, scripts] of Object.entries({
  'by script tag, before the library': locale('fr') + LIBRARY,
  'by script tag, after the library': LIBRARY + locale('fr'),
  'by script tag, beside the links bundle': LIBRARY.replace('.min', '.links.min') + locale('fr'),
  'by import, before the library': await bundled('x-pager/locales/fr', 'x-pager'),
  'by import, after the library': await bundled('x-pager/pager', 'x-pager/locales/fr'),
})) {
  test(`a language loads ${how}, and leaves other languages alone`, async () => {
    await show(pager('fr') + pager('en') + pager('es') + scripts);
    assert.deepEqual(await nextTitles(), ['Suivant', 'Next', 'Next']);
    assert.deepEqual(page.problems, []);
  });
}

test('a pager that is already drawn follows a language that loads later', async () => {
  await show(pager('ja') + LIBRARY);
  assert.deepEqual(await nextTitles(), ['Next']);
  await page.addScriptTag({ url: '/dist/locales/ja.min.js' });
  assert.deepEqual(await nextTitles(), ['次へ']);
});

test('every script file registers its labels under its own tag', async () => {
  await show(languages.map(pager).join('') + LIBRARY + languages.map(locale).join(''));
  const modules = await Promise.all(languages.map((lang) => import(`x-pager/locales/${lang}`)));
  assert.deepEqual(
    await nextTitles(),
    modules.map((module) => module.default.next),
  );
});

test('a regional tag finds its language and its script', async () => {
  const pagers = ['pt-BR', 'zh-CN', 'zh-TW', 'zh-HK'].map(pager);
  await show(pagers.join('') + LIBRARY + ['pt', 'zh', 'zh-Hant'].map(locale).join(''));
  assert.deepEqual(await nextTitles(), ['Próxima', '下一页', '下一頁', '下一頁']);
});

for (const [lang, total, spoken] of [
  ['ru', 21, '21 результат'],
  ['ru', 22, '22 результата'],
  ['pl', 12, '12 wyników'],
  ['fr', 0, '0 résultat'],
  ['ar', 2, 'نتيجتان'],
]) {
  test(`${lang} counts ${total} results as "${spoken}"`, async () => {
    await show(`<x-pager lang="${lang}" total="${total}" next-cursor="b" summary></x-pager>`);
    await page.evaluate(() => history.replaceState(null, '', '?cursor=a'));
    for (const url of [`/dist/locales/${lang}.min.js`, '/dist/x-pager.min.js'])
      await page.addScriptTag({ url });
    assert.equal(await page.$eval('x-pager >>> [part=summary]', (it) => it.textContent), spoken);
  });
}
