import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, column, isShown } from '../../support/harness.js';
import { errorText, grid, list, loaded, mockServer, mount, navigate, pageOf, records } from './support.js';
import { span, type } from './support.js';

const form = (attributes) => `<form>${list(grid('Id|Pick'), attributes)}</form>`;
const box = (_, { id }) => html`<input type="checkbox" name="pick" value=${String(id)} />`;
const submitted = (name = 'pick') => new FormData($('form')).getAll(name);
const ticked = () => $$(':checked').flatMap((input) => (isShown(input) ? input.value : []));

const api = ({ page = 1 }) => ({ rows: pageOf(page, 10), total: 45 });

/** Each gives a table's attributes and properties, and the properties that point it at other records. */
const sources = {
  'an array': () => ['', { rows: records(0, 45) }, { rows: records(0, 45) }],
  'a file': () => ['src="/users"', { fetcher: mockServer(() => records(0, 45)) }, { src: '/orders' }],
  'an API': () => ['server src="/users"', { fetcher: mockServer(api) }, { src: '/orders' }],
  load: () => ['', { load: async (state) => api(state) }, { load: async (state) => api(state) }],
};

async function change(properties) {
  Object.assign($('x-table'), properties);
  await loaded();
}

async function reload() {
  $('x-table').reload();
  await loaded();
}

it('rows with BigInt ids are paged, and keep their ticks', async () => {
  const big = (id) => 2n ** 64n + BigInt(id);
  const load = async ({ page }) => ({ rows: pageOf(page, 10).map(({ id }) => ({ id: big(id) })), total: 45 });
  await mount('', form(), { load, cells: { pick: box } });
  await click($('input'));
  await navigate({ page: 2 });
  expect([errorText(), column(), ticked()]).to.eql([undefined, span(11, 20).map(big).map(String), []]);
  await navigate({ page: 1 });
  expect(ticked()).to.eql([String(big(1))]);
});

for (const [name, source] of Object.entries(sources)) {
  describe(`a row from ${name}`, () => {
    async function show(pick) {
      const [attributes, properties, otherRecords] = source();
      await mount('', form(attributes), { ...properties, cells: { pick } });
      return otherRecords;
    }

    it('loses its tick, on any page, when the table is pointed at other records', async () => {
      const otherRecords = await show(box);
      await click($('input'));
      await navigate({ page: 2 });
      await click($('input'));
      expect(submitted()).to.have.members(['1', '11']);
      await change(otherRecords);
      expect([column(), submitted()]).to.eql([span(11, 20), []]);
      await navigate({ page: 1 });
      expect([column(), submitted()]).to.eql([span(1, 10), []]);
    });

    it('is redrawn by new cells, and stays ticked', async () => {
      await show(box);
      await click($('input'));
      await change({ cells: { pick: box, id: (id) => `#${id}` } });
      expect([column(), ticked()]).to.eql([span(1, 10).map((id) => `#${id}`), ['1']]);
    });

    it('follows its .checked binding after reload(), on any page', async () => {
      const picked = new Set();
      await show((_, { id }) => {
        const pick = () => picked.add(id);
        return html`<input type="checkbox" name="pick" .checked=${picked.has(id)} @change=${pick} />`;
      });
      await click($('input'));
      await navigate({ page: 2 });
      await click($('input'));
      await reload();
      expect(submitted()).to.have.length(2);
      picked.clear();
      await reload();
      expect([ticked(), submitted()]).to.eql([[], []]);
    });

    it('follows its .value binding after reload()', async () => {
      const notes = new Map();
      await show((_, { id }) => {
        const note = ({ target }) => notes.set(id, target.value);
        return html`<input name="note" .value=${notes.get(id) ?? ''} @input=${note} />`;
      });
      type($('input'), 'call back');
      notes.clear();
      await reload();
      expect(submitted('note')).to.eql(Array(10).fill(''));
    });

    it('keeps typed text through reload(), where no script takes it in', async () => {
      await show(() => html`<input name="note" .value=${''} />`);
      type($('input'), 'call back');
      await reload();
      expect(submitted('note')[0]).to.equal('call back');
    });
  });
}

it('a box that is bound to false keeps its tick through page turns', async () => {
  const pick = (_, { id }) => html`<input type="checkbox" name="pick" value=${id} .checked=${false} />`;
  await mount('', form(), { rows: records(0, 45), cells: { pick } });
  await click($('input'));
  await navigate({ page: 2 });
  await navigate({ page: 1 });
  expect(ticked()).to.eql(['1']);
});
