// Markup, actions and mock servers that the table and filter tests share.
import { $, $$, click, pageLink, part, settle, until, visit } from '../../support/harness.js';

/** `cells('td', 'Ann|50')` is two cells. */
const cells = (tag, line) => line.split('|').map((text) => `<${tag}>${text}</${tag}>`);

/** Body rows from lines such as `Ann|50`. A line that is a row's markup is kept as it is. */
export const tr = (...lines) =>
  lines
    .map((line) => (/^<tr\b/.test(line) ? line : `<tr>${cells('td', String(line)).join('')}</tr>`))
    .join('');

export const headRow = (line) => `<tr>${cells('th', line).join('')}</tr>`;
export const thead = (line) => `<thead>${headRow(line)}</thead>`;
export const grid = (head, ...lines) => `<table>${thead(head)}<tbody>${tr(...lines)}</tbody></table>`;

export const SEARCH = '<x-filter><form><input type="search" name="q" aria-label="Search"></form></x-filter>';

/** A sortable list with a pager. */
export const list = (inside, attributes = '') =>
  `<x-table sortable ${attributes}>${inside}<x-pager summary></x-pager></x-table>`;

/** The whole numbers from one to another, as cells show them. */
export const span = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => String(from + at));

export const fields = (root = $('x-table')) =>
  [...root.querySelectorAll('x-sortable-th')].map((header) => header.field);
export const sortBy = (field) => click(part($(`x-sortable-th[field="${field}"]`), 'link'));
export const goTo = (page) => click(pageLink($('x-pager'), page));
export const step = (name) => click(part($('x-pager'), name));
export const summary = () => part($('x-pager'), 'summary')?.textContent.trim();
export const canStep = (name) => !!part($('x-pager'), name)?.hasAttribute('href');
export const errorText = () => part($('x-table'), 'error')?.textContent.trim();
export const spoken = () => document.querySelector('[aria-live]')?.textContent ?? '';
export const texts = (selector) => $$(selector).map((element) => element.textContent.trim());

export async function navigate(change) {
  $('x-table').navigate(change);
  await loaded();
}

/** Waits until no table is waiting for rows. */
export async function loaded() {
  await settle();
  await until(() => !$('x-table[loading]'), 'the rows to load');
  await settle();
}

/** Like `visit`, but the table has these properties before it joins the page. Returns the table. */
export async function mount(url, markup, properties, prepare) {
  const stage = await visit(url, '');
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  const table = Object.assign(holder.querySelector('x-table'), properties);
  prepare?.(table);
  stage.append(holder);
  await loaded();
  return table;
}

export const json = (body, init) =>
  new Response(JSON.stringify(body), {
    ...init,
    headers: { 'content-type': 'application/json', ...init?.headers },
  });

/** A `fetcher` that records its requests. `answer(query, request)` gives a Response, or a value to send as JSON. */
export function mockServer(answer) {
  const fetcher = async (href, init) => {
    const url = new URL(href, location.href);
    const request = { url, signal: init.signal, headers: new Headers(init.headers), mode: init.mode };
    fetcher.requests.push(request);
    const reply = await fetcher.answer(Object.fromEntries(url.searchParams), request);
    // Longer than a frame, so that a test which forgets to wait for the rows fails every time.
    await new Promise((done) => setTimeout(done, 50));
    return reply instanceof Response ? reply : json(reply);
  };
  return Object.assign(fetcher, { requests: [], answer });
}

/** Up to `count` of the records `{ id: 1 }` to `{ id: total }`, after the first `skip`. */
export const records = (skip, count, total = 45) =>
  span(Number(skip) + 1, Math.min(Number(skip) + Number(count), total)).map((id) => ({ id: Number(id) }));

export const pageOf = (page, size, total) => records((page - 1) * size, size, total);

/** Puts text in a box as typing does. */
export function type(input, value, init) {
  input.focus();
  input.value = value;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, ...init }));
}
