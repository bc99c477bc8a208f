import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import morphdom from 'morphdom';
import { html } from 'x-pager';
import '../../support/tools.js';
import { $, $$, click, column, messages, part, settle, until } from '../../support/harness.js';
import { errorText, grid, loaded, mockServer, mount, navigate, pageOf, records } from './support.js';
import { SEARCH, sortBy, span, summary, thead } from './support.js';

const libraries = {
  morphdom: (element, markup) => morphdom(element, markup),
  idiomorph: (element, markup) => Idiomorph.morph(element, markup),
};

const PAGER = '<x-pager summary></x-pager>';
const list = (inside, attributes = '', pager = PAGER) =>
  `<x-table id="list" ${attributes}>${SEARCH}${inside}${pager}</x-table>`;
const answer = ({ page = 1, q }) => (q ? { rows: [], total: 0 } : { rows: pageOf(page, 10), total: 45 });
const idRows = (page) => pageOf(page, 10).map(({ id }) => `<tr id="r${id}"><td>${id}</td></tr>`);

const sources = {
  'an array': () => ['', { rows: records(0, 45) }],
  'a file': () => ['src="/all.json"', { fetcher: mockServer(() => records(0, 45)) }],
  'an API': () => ['server src="/api"', { fetcher: mockServer(answer) }],
  load: () => ['', { load: async (state) => answer(state) }],
};
const contents = {
  'only a header': `<table>${thead('Id')}</table>`,
  'an empty body': grid('Id'),
  'a placeholder row': grid('Id', 'Loading'),
  'no table': '',
};

for (const [library, patch] of Object.entries(libraries)) {
  const morph = async (markup) => {
    patch($('x-table'), markup);
    await settle();
  };

  describe(`after a morph by ${library}`, () => {
    for (const [name, source] of Object.entries(sources)) {
      for (const [what, content] of Object.entries(contents)) {
        it(`the rows of ${name} stay under ${what}, with no request`, async () => {
          const [attributes, properties] = source();
          const markup = list(content, attributes);
          const table = await mount('?page=2', markup, properties);
          for (let round = 0; round < 2; round++) {
            await morph(markup);
            expect([column(), summary(), table.fetcher?.requests.length ?? 1]).to.eql([
              span(11, 20),
              '11–20 of 45',
              1,
            ]);
          }
          await navigate({ page: 3 });
          expect([column(), messages]).to.eql([span(21, 30), []]);
        });
      }
    }

    it('markup keeps its page, its sort and its links', async () => {
      const markup = (last) => list(grid('Id', ...span(1, last)), 'sortable');
      await mount('?sort=-id&page=2', markup(45), {});
      await morph(markup(46));
      expect([column(), summary(), $('th').ariaSort]).to.eql([
        span(27, 36).reverse(),
        '11–20 of 46',
        'descending',
      ]);
      await sortBy('id');
      expect(column()).to.eql(span(1, 10));
    });

    it("a server's HTML keeps its pager's view and its header's sort", async () => {
      const table = grid('<x-sortable-th field="id">Id</x-sortable-th>', ...span(1, 10));
      const markup = list(table, 'server total="45"', '<x-pager view="bootstrap5"></x-pager>');
      await mount('?sort=id', markup, {});
      await morph(markup);
      expect([column(), $('th').ariaSort, $$('x-pager nav').length]).to.eql([span(1, 10), 'ascending', 1]);
    });

    it('the pages that "Show more" added come back', async () => {
      const more = '<x-pager mode="more" summary></x-pager>';
      const drawn = ({ page = 1 }) => list(grid('Id', ...idRows(page)), 'server total="45"', more);
      await mount('?page=3', drawn({ page: 3 }), {
        fetcher: mockServer((query) => new Response(drawn(query))),
      });
      await morph(drawn({ page: 3 }));
      await until(() => column().length === 30);
      expect([column(), summary()]).to.eql([span(1, 30), '1–30 of 45']);

      const markup = list(grid('Id'), 'server src="/api"', more);
      await mount('?page=3', markup, { fetcher: mockServer(answer) });
      await morph(markup);
      expect(column()).to.eql(span(1, 30));
    });

    it('a ticked box stays ticked, and the cards keep their labels', async () => {
      const markup = list(grid('Id|Pick'), 'stack sortable');
      await mount('', markup, {
        rows: records(0, 45),
        cells: { pick: () => html`<input type="checkbox" />` },
      });
      await click($$('td input')[1]);
      await morph(markup);
      expect([$$('td input')[1].checked, $('td').dataset.xLabel]).to.eql([true, 'Id']);
      expect($('x-table').hasAttribute('data-x-container')).to.equal(true);
    });

    it('a selection keeps its rows, on screen and in its form', async () => {
      const markup = list(grid('<x-selection name="id"></x-selection>|Id'), 'server src="/api" sortable');
      await mount('', `<form>${markup.replace(SEARCH, '')}</form>`, { fetcher: mockServer(answer) });
      await click($$('td input')[1]);
      await morph(markup.replace(SEARCH, ''));
      await click($$('td input')[2]);
      expect([$$('td :checked').length, new FormData($('form')).getAll('id')]).to.eql([2, ['2', '3']]);
    });

    it('"No results" stays above the pager, and the search in its box', async () => {
      const markup = list(grid('Id'), 'server src="/api"');
      const table = await mount('?q=none', markup, { fetcher: mockServer(answer) });
      await morph(markup);
      expect([!!part(table, 'empty'), $('x-pager').slot, $('input').value]).to.eql([
        true,
        'after-notice',
        'none',
      ]);
    });

    it('the rows stay while a page is on its way, and after it has failed', async () => {
      const markup = list(grid('Id'), 'server src="/api"');
      const table = await mount('', markup, { fetcher: mockServer(answer) });
      const reply = Promise.withResolvers();
      table.fetcher.answer = () => reply.promise;
      table.navigate({ page: 2 });
      await settle();
      await morph(markup);
      expect([column(), table.matches('[loading][aria-busy]')]).to.eql([span(1, 10), true]);
      reply.resolve(new Response('', { status: 500 }));
      await loaded();
      await morph(markup);
      expect([column(), errorText().includes('500')]).to.eql([span(1, 10), true]);
    });
  });
}
