// The steps that every list goes through.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { namesOf } from './markup.js';
import { PAGE_SIZE, read } from './reader.js';
import { AWKWARD, matching, ROWS, sorted } from './rows.js';

const LAST_PAGE = Math.ceil(ROWS.length / PAGE_SIZE);

/**
 * Fills in a form, one control at a time, and checks the rows after each. At a control that the list `refuses` or
 * `rejects`, it checks the message instead, and stops. Returns the rows that match, if it got to the end.
 */
async function fillIn(reader, list, entries) {
  const form = {};
  for (const [control, value] of entries) {
    form[control] = control === 'note' ? [...(form.note ?? []), value] : value;
    if (control === 'q' && list.readsSearch) form.q = list.readsSearch(value);
    if (list.refuses?.(control, form[control])) {
      const name = namesOf(list).nameOf(control);
      const subject = control === 'q' ? 'search' : name.replace(/_(min|max)$/, '');
      assert.match(await reader.refusal(control, value, { cost: 0 }), new RegExp(subject));
      return undefined;
    }
    const rejection = list.rejects?.(control, value);
    if (rejection) {
      assert.match(await reader.refusal(control, value, { cost: 1 }), rejection);
      return undefined;
    }
    await reader.fill(control, value);
    if (list.misreads?.(control, value)) {
      await reader.expectAmongOthers(matching(form));
      return undefined;
    }
    await reader.expectPage(matching(form));
  }
  return matching(form);
}

function testPaging(list) {
  test('Next passes every page, and Previous comes back, at one request each', async () => {
    const reader = await read(list);
    assert.equal(reader.requests.length, list.html ? 0 : 1);
    await reader.expectAll(ROWS);
    for (let number = LAST_PAGE - 1; number >= 1; number--) {
      await reader.turn('prev');
      await reader.expectPage(ROWS, number);
    }
  });

  test('the URL of a later, sorted page opens it with one request', async () => {
    const first = await read(list);
    await first.sortBy('name');
    await first.turn('next');
    const second = await read(list, new URL(first.page.url()).search);
    await second.expectPage(sorted(ROWS, 'name'), 2);
    assert.equal(second.requests.length, list.html ? 0 : 1);
  });

  // A cursor server ignores a page number, so only its first page can be vouched for.
  const cursors = list.paging === 'cursor';
  for (const asked of [5, 99]) {
    const reached = cursors ? 1 : Math.min(asked, LAST_PAGE);
    test(`a bookmark of page ${asked} opens page ${reached}, and the URL says so`, async () => {
      const reader = await read(list, `?page=${asked}`);
      const { page } = reader;
      await page.waitForFunction((query) => location.search === query, {}, cursors ? '' : `?page=${reached}`);
      await page.waitForSelector('x-table:not([loading])');
      await reader.expectPage(ROWS, reached);
    });
  }
}

function testSorting(list) {
  for (const fields of [['name'], list.sortsByOneField ? ['planted'] : ['kind', 'height']]) {
    test(`a header sorts every page by ${fields.join(', then ')}, and then in reverse`, async () => {
      const reader = await read(list);
      await reader.sortBy(...fields);
      await reader.expectAll(sorted(ROWS, ...fields));
      await reader.sortBy(...fields);
      await reader.expectAll(sorted(ROWS, ...fields).reverse());
    });
  }
}

// Each bound is a row's own value, so an end that is left out shows.
const FORMS = {
  'a search': { q: 'TALL' },
  'a search of two words': { q: 'red oak' },
  'a text box': { name: 'REE 1' },
  'a select': { kind: 'red oak' },
  'a group of checkboxes': { note: ['tall', 'bent'] },
  'a range of numbers': { height_min: 45, height_max: 150 },
  'a range of dates': { planted_min: '2020-02-06', planted_max: '2020-10-06' },
  'several controls at once': { kind: 'elm', height_min: 20, name: 'tree', q: 'bent' },
};

const entriesOf = (form) =>
  Object.entries(form).flatMap(([control, values]) => [values].flat().map((value) => [control, value]));

const endsAtMessage = (list, form) =>
  Object.entries(form).some(
    ([control, value]) => list.refuses?.(control, value) || list.rejects?.(control, value),
  );

/** A step's title tells when it checks something less than the rows that were asked for. */
function outcomeOf(list, form) {
  if (endsAtMessage(list, form)) return 'gets a message';
  const isCut = form.q && list.readsSearch && list.readsSearch(form.q) !== form.q;
  return isCut ? 'finds the rows for the part that the server reads' : 'finds its rows';
}

function testFilters(list) {
  const words = list.searchesPhrases ? {} : { 'a search of two words that are apart': { q: 'oak tall' } };
  const byCase = list.searchesByCase ? { 'a search': { q: 'tall' } } : {};
  for (const [title, form] of Object.entries({ ...FORMS, ...words, ...byCase })) {
    test(`${title} ${outcomeOf(list, form)}, and Reset brings back the rest`, async () => {
      assert.ok(matching(form).length > 0 && matching(form).length < ROWS.length);
      const reader = await read(list);
      await reader.turn('next');
      const rows = await fillIn(reader, list, entriesOf(form));
      if (rows) await reader.expectAll(rows);
      await reader.reset();
      await reader.expectPage(ROWS);
    });
  }

  test('a form that matches nothing shows no rows', async () => {
    const forms = [{ q: 'zebra' }, { kind: 'birch', note: ['clock'] }];
    const form = forms.find((form) => !endsAtMessage(list, form));
    assert.deepEqual(await fillIn(await read(list), list, entriesOf(form)), []);
  });
}

function testAwkwardText(list) {
  for (const [title, [text]] of Object.entries(AWKWARD)) {
    const isMisread = list.misreads?.('name', text);
    const outcome = isMisread
      ? 'finds its rows, and in a text box others too'
      : 'stays text in a search, a text box and checkboxes';
    test(`text with ${title} ${outcome}`, async () => {
      const reader = await read(list);
      for (const form of [{ q: text }, { name: text }, { note: [text, 'tall'] }]) {
        await fillIn(reader, list, entriesOf(form));
        await reader.reset();
      }
    });
  }
}

export function testList(list) {
  testPaging(list);
  testSorting(list);
  testFilters(list);
  testAwkwardText(list);
}
