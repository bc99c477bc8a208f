// What a reader does with a selection, and sees of it.
import { expect } from '@open-wc/testing';
import { $, $$, click, isShown, part, settle, until, visit } from '../../support/harness.js';
import '../../support/tools.js';

export const people = (count) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `${at % 2 ? 'Bob' : 'Ann'} ${at + 1}` }));

export const ids = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => String(from + at));

export const page = ({
  body = '',
  table = '',
  tool = 'name="id"',
  th = 'data-field="id"',
  pager = '',
} = {}) => `
  <form>
    <x-table id="list" page-size="5" sortable ${table}>
      <x-filter><input name="q" aria-label="Search"><button type="reset">Clear</button></x-filter>
      <table>
        <thead><tr><th ${th}><x-selection ${tool}></x-selection></th><th data-field="name">Name</th></tr></thead>
        <tbody>${body}</tbody>
      </table>
      <x-pager ${pager}></x-pager>
    </x-table>
  </form>`;

export const markupRow = ({ id, name }, box = `name="id" value="${id}"`) =>
  `<tr><td><input type="checkbox" ${box}></td><td>${name}</td></tr>`;

function pageOf(rows, { page, pageSize, search, sort }) {
  const found = rows.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  const sign = sort[0]?.direction === 'desc' ? -1 : 1;
  if (sort[0]) found.sort((a, b) => sign * a.name.localeCompare(b.name, 'en', { numeric: true }));
  return { rows: found.slice((page - 1) * pageSize, page * pageSize), total: found.length };
}

export const server = (rows) => async (state) => pageOf(rows, state);

/** Waits until no request is on its way. */
export async function rest() {
  await settle();
  await until(() => !$('x-table').loading && !selection().shadowRoot.querySelector('progress'));
  await settle();
}

export async function openData(source, options) {
  await visit('', page(options));
  Object.assign($('x-table'), source);
  await rest();
}

/** The same list from each kind of source. */
export const sources = {
  markup: (rows, options) =>
    visit('', page({ ...options, body: rows.map((row) => markupRow(row)).join('') })),
  'an array': (rows, options) => openData({ rows }, options),
  'a server': (rows, options) => openData({ load: server(rows) }, options),
  async "a server's HTML"(rows, options) {
    function draw(href) {
      const query = new URL(href).searchParams;
      const term = query.get('sort');
      const sort = term ? [{ direction: term[0] === '-' ? 'desc' : 'asc' }] : [];
      const found = pageOf(rows, {
        page: +(query.get('page') ?? 1),
        pageSize: 5,
        search: query.get('q') ?? '',
        sort,
      });
      const body = found.rows.map((row) => markupRow(row)).join('');
      return page({ ...options, body, table: `server navigation="push" total="${found.total}"` });
    }
    await visit('', draw(location.origin));
    $('x-table').fetcher = async (href) =>
      new Response(draw(href), { headers: { 'content-type': 'text/html' } });
    await rest();
  },
};

export const selection = () => $('x-selection');
export const boxes = () => $$('tbody input').filter(isShown);
export const ticks = () =>
  boxes()
    .map((box) => (box.checked ? 'x' : '-'))
    .join('');
export const text = (name) => part(selection(), name)?.textContent.trim();
export const submitted = (name = 'id') => new FormData($('form')).getAll(name);

export async function use(name) {
  await click(part(selection(), name));
  await rest();
}

export async function go(change) {
  $('x-table').navigate(change);
  await rest();
}

/** The count, `values` and the form all give these. */
export function expectSelected(values) {
  expect(selection().values.toSorted()).to.eql(values.toSorted());
  expect(submitted().toSorted()).to.eql(values.toSorted());
  expect(parseInt(text('count')?.replace(',', '') ?? 0)).to.equal(values.length);
}
