// What `@lit-labs/ssr` sends for the elements.
import assert from 'node:assert/strict';
import { afterEach, beforeEach, it, mock } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { LitElementRenderer } from '@lit-labs/ssr/lib/lit-element-renderer.js';
import { html, LitElement } from 'lit';
import { XPager } from 'x-pager';
import { serverHtml } from './support.js';

const messages = [];
beforeEach(() => mock.method(console, 'error', (message) => messages.push(message)));
afterEach(() => {
  mock.restoreAll();
  LitElementRenderer.renderOptions.length = 0;
  assert.deepEqual(messages.splice(0), []);
});

const all = (pattern, template) =>
  [...serverHtml(template).matchAll(pattern)].map(([, found]) => found.replaceAll('&amp;', '&'));
const hrefs = (template) => all(/href="(.*?)"/g, template);
const SIMPLE = 'mode="simple" total="95"';

for (const [markup, expected] of [
  [`<x-pager url="/a?x=%20&page=2" ${SIMPLE}>`, ['/a?x=%20', '/a?x=%20&page=3']],
  [`<x-pager url="https://shop.test/a" ${SIMPLE}>`, ['/a?page=2']],
  [`<x-pager url="https://shop.test/a" action="https://shop.test/b" ${SIMPLE}>`, ['/b?page=2']],
  [`<x-pager url="//other.test/a" ${SIMPLE}>`, ['/.//other.test/a?page=2']],
  [`<x-pager url="/p/2/" path-template="/p/{page}/" first-path="/" ${SIMPLE}>`, ['/', '/p/3/']],
  [`<x-pager url="/?page=1" dialect="spring" ${SIMPLE}>`, ['/', '/?page=2']],
  [`<x-pager url="/" view="bootstrap5" ${SIMPLE}>`, ['/?page=2']],
  ['<x-pager url="/?page=2" mode="more" total="95">', ['/?page=3']],
  ['<x-pager url="/" next-cursor="k">', ['/?cursor=k']],
  [`<x-pager url="/orders" url-part="hash" ${SIMPLE}>`, ['#/orders?page=2']],
  ['<x-sortable-th url="/?page=3&x=1" field="a">', ['/?x=1&sort=a']],
  ['<x-sortable-th url="/" field="a" default-sort="a">', ['/?sort=-a']],
  [
    '<x-table server url="/?t.page=2" param-prefix="t." total="95"><div><x-pager mode="simple">',
    ['/', '/?t.page=3'],
  ],
  ['<x-table url="/?sort=a"><table><tr><th><x-sortable-th field="a">', ['/?sort=-a']],
]) {
  const closed =
    markup + [...markup.matchAll(/<([\w-]+)/g)].reduce((tags, [, tag]) => `</${tag}>${tags}`, '');
  it(`links ${markup}`, () => assert.deepEqual(hrefs(closed), expected));
}

it('takes the url as a property', () => {
  const url = new URL('https://shop.test/a?page=9');
  assert.deepEqual(hrefs(html`<x-pager mode="simple" .url=${url} .total=${90}></x-pager>`), ['/a?page=8']);
});

it('shows the direction on the sorted header alone', () => {
  const headers = (url) =>
    html`<x-table server url=${url} default-sort="a"
      ><x-sortable-th field="a"></x-sortable-th><x-sortable-th field="b"></x-sortable-th
    ></x-table>`;
  assert.deepEqual(all(/<slot name="(\w+)"/g, headers('/')), ['asc', 'unsorted']);
  assert.deepEqual(all(/<slot name="(\w+)"/g, headers('/?sort=-b')), ['unsorted', 'desc']);
  assert.deepEqual(all(/field="(\w)" direction="desc"/g, headers('/?sort=-b')), ['b']);
});

it('selects only the size in the URL', () => {
  const pager = '<x-pager url="/?size=25" total="95" page-sizes="10 25 50"></x-pager>';
  assert.deepEqual(all(/<option\s+value="(\d+)"\s+selected/g, pager), ['25']);
});

it('speaks the lang of the component around it, for that request alone', () => {
  const pager = html`<x-pager url="/" total="1200" summary></x-pager>`;
  customElements.define(
    'my-page',
    class extends LitElement {
      render() {
        return pager;
      }
    },
  );
  assert.match(serverHtml(html`<my-page lang="de"></my-page>`), /1–10 von 1\.200/);
  assert.match(serverHtml(pager), /1–10 of 1,200/);
});

it("keeps users' text as text", () => {
  const text = '"><img src=x>';
  const pager = html`<x-pager
    url="/?q=${text}"
    total="95"
    label=${text}
    .labels=${{ next: text }}
    next-indicator=${text}
  ></x-pager>`;
  assert.doesNotMatch(serverHtml(pager), /<img/);
});

for (const markup of [
  '<x-pager total="95"></x-pager>',
  '<x-sortable-th field="a" url="a?page=2"></x-sortable-th>',
])
  it(`draws no links, and asks for a url: ${markup}`, () => {
    assert.deepEqual(hrefs(markup), []);
    assert.match(messages.shift(), /has no links on the server.*as in url="\/products/);
  });

it('tells of a bad option', () => {
  serverHtml('<x-pager url="/" total="many"></x-pager>');
  assert.match(messages.shift(), /total must be a whole number/);
});

it('leaves an element alone under disableSsr', () => {
  LitElementRenderer.renderOptions.push(() => ({ disableSsr: true }));
  assert.match(serverHtml('<x-pager total="95"></x-pager>'), /<x-pager +total="95"><\/x-pager>/);
});

it('keeps no element after its request, even where Lit calls connectedCallback', async () => {
  const made = [];
  customElements.define(
    'my-pager',
    class extends XPager {
      ref = made.push(new WeakRef(this));
    },
  );
  LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true }));
  for (let page = 1; page <= 20; page++)
    serverHtml(html`<x-table server url="/?page=${page}"><my-pager total="950"></my-pager></x-table>`);
  await setImmediate();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  assert.deepEqual([made.length, made.filter((ref) => ref.deref()).length], [20, 0]);
});
