import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch } from '../support/browser.js';
import { eventually, openScript, startExamples, testExample } from './support.js';

const browser = await launch();

testExample('Vue', {
  browser,
  url: `${await startExamples()}/vue`,
  routerQuery: () => document.querySelector('output').textContent.replace('/vue', ''),
  correctsPage: true,
});

test('Vue: a total that is bound as an attribute can become unknown again', async () => {
  const page = await openScript(
    browser,
    `
    import { createApp, ref } from 'vue/dist/vue.esm-browser.js';
    import 'x-pager';
    window.total = ref(390);
    createApp({
      compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') },
      setup: () => ({ total: window.total }),
      template: '<x-pager :total.attr="total" navigation="push" />',
    }).mount('#app');`,
    '?page=3',
  );
  const read = () => page.$eval('x-pager', (pager) => [String(pager.total), pager.page]);
  await eventually(read, ['390', 3]);
  await page.evaluate(() => (window.total.value = undefined));
  await eventually(read, ['undefined', 3]);
  assert.deepEqual(page.problems, []);
});
