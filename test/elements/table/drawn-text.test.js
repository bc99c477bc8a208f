import { expect } from '@open-wc/testing';
import { createRef, ref } from 'lit/directives/ref.js';
import { until as whenReady } from 'lit/directives/until.js';
import { html } from 'x-pager';
import { $, column } from '../../support/harness.js';
import { errorText, list, loaded, mount, navigate } from './support.js';

const rows = [
  { name: 'Oslo', day: '2024-03-05', cents: 79590, state: 1 },
  { name: 'Edirne', day: '2024-04-09', cents: 1200, state: 2 },
  { name: 'Voss', day: '2023-12-24', cents: 5, state: 1 },
];
const HEAD = '<th>Name<th data-format="date">Day<th>Cents<th>State<th data-field="actions">';
const FILTER = '<x-filter><input name="q"><input name="cents"><select name="state"></select></x-filter>';
const open = (url, cells) =>
  mount(url, list(`${FILTER}<table><thead><tr>${HEAD}</thead></table>`, 'page-size="2"'), { rows, cells });
const dollars = (cents) => `$${(cents / 100).toFixed(2)}`;
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

describe('a search of data finds', () => {
  for (const [what, query, cells, names] of [
    ['a formatted date', 'q=Mar', {}, ['Oslo']],
    ['the raw date too', 'q=2023-12', {}, ['Voss']],
    ['text from cells', 'q=$795.90', { cents: dollars }, ['Oslo']],
    ['the raw value under it', 'q=79590', { cents: dollars }, ['Oslo']],
    ['a template, off the page', 'q=$0.05', { cents: (it) => html`<b>${dollars(it)}</b>` }, ['Voss']],
    ['a node', 'q=$12', { cents: (it) => element('b', { textContent: dollars(it) }) }, ['Edirne']],
    [
      'a column that is only drawn',
      'q=ssov',
      { actions: (_, it) => [...it.name].reverse().join('') },
      ['Voss'],
    ],
    ['drawn text in a text box', 'cents=$795', { cents: dollars }, ['Oslo']],
    ['the raw value in a text box', 'cents=79590', { cents: dollars }, ['Oslo']],
    ['a drawn choice', 'state=Shut', { state: (it) => (it === 1 ? 'Open' : 'Shut') }, ['Edirne']],
    ['no button', 'q=edi', { state: (it) => html`${it} <button>Edit</button>` }, ['Edirne']],
    ['no link that every row has', 'q=edi', { actions: () => html`<a href="#">Edit</a>` }, ['Edirne']],
  ]) {
    it(what, async () => {
      await open(`?${query}`, cells);
      expect(column()).to.eql(names);
    });
  }

  it('what new cells draw', async () => {
    await open('?q=shut', {});
    $('x-table').cells = { state: (it) => (it === 1 ? 'Open' : 'Shut') };
    await loaded();
    expect(column()).to.eql(['Edirne']);
  });

  it('a row by its value where a function throws for another', async () => {
    await open('?q=osl', { cents: (it, { name }) => (name === 'Voss' ? it.a.b : it) });
    expect([column(), errorText()]).to.eql([['Oslo'], undefined]);
  });
});

describe('reading the cells of rows that are off the page', () => {
  it('leaves a node that a function keeps in its row', async () => {
    const nodes = new Map(rows.map((row) => [row, element('b', { textContent: dollars(row.cents) })]));
    await open('', { cents: (_, row) => html`${nodes.get(row)}` });
    await navigate({ search: '$' });
    expect(column(2)).to.eql(['$795.90', '$12.00']);
  });

  it('loads no image, and makes no custom element', async () => {
    let made = 0;
    customElements.define(
      'counted-cell',
      class extends HTMLElement {
        count = made++;
      },
    );
    await open('?q=nothing', {
      cents: (it) => html`<img src="/unseen-${it}.png" /><counted-cell></counted-cell>`,
    });
    const images = performance.getEntriesByType('resource').filter(({ name }) => name.includes('unseen'));
    expect([images, made]).to.eql([[], 0]);
  });

  it('leaves a ref on the element in the page', async () => {
    const box = createRef();
    await open('', { cents: (it, row) => (row === rows[0] ? html`<b ${ref(box)}>${it}</b>` : it) });
    await navigate({ search: 'oslo' });
    expect(box.value === $('td b')).to.equal(true);
  });

  for (const [what, draw] of [
    ['an image', () => element('img', { alt: '' })],
    ['a promise', () => whenReady(Promise.resolve(''))],
  ]) {
    it(`stops at the first cell of a function that makes ${what}`, async () => {
      let calls = 0;
      await open('?q=nothing', { cents: () => ++calls && draw() });
      expect(calls).to.equal(1);
    });
  }
});
