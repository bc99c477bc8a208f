// What a reader does with the page of markup.js, and what each of those acts must cost.
import assert from 'node:assert/strict';
import { serve } from '../../../support/browser.js';
import { visit } from '../../list-page.js';
import { namesOf, scripts } from './markup.js';
import { NOTES } from './rows.js';

export const PAGE_SIZE = 10;

const pages = [];
const origin = await serve((url) => pages[url.pathname.slice(1)]);

/** The address of a page with this markup. */
export const publish = (html) => `${origin}/${pages.push(html) - 1}`;

// A new tab for each step would take most of the suite's time.
const tab = await visit(
  { after() {} },
  publish(`${scripts({})}<x-table><table><tr><th>Start</table></x-table>`),
);
const { page, requests } = tab;

// The steps use `evaluate`, which is one call. `$eval` and `waitForFunction` take several, and load a script into each new page.

/** Does something, and gives `rows` when they have come, or else the table's message. */
async function outcomeOf(action) {
  await page.evaluate(() => delete window.outcome);
  await action();
  return page.evaluate(async () => {
    const deadline = Date.now() + 30_000;
    while (!window.outcome && Date.now() < deadline) await new Promise((resolve) => setTimeout(resolve, 5));
    return window.outcome ?? Promise.reject(new Error('Neither rows nor a message came.'));
  });
}

/** Does something that leads to one page, which must cost one request. */
async function once(action) {
  const before = requests.length;
  assert.equal(await outcomeOf(action), 'rows');
  assert.equal(requests.length - before, 1, `One page took these requests: ${requests.slice(before)}`);
}

/** Clicks an element, or a part in its shadow root, with the mouse. It takes far fewer calls than `page.click`. */
async function click(selector, inner) {
  const [x, y] = await page.evaluate(
    (selector, inner) => {
      const host = document.querySelector(selector);
      const element = inner ? host.shadowRoot.querySelector(inner) : host;
      element.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    selector,
    inner,
  );
  await page.mouse.click(x, y);
}

const onScreen = () =>
  page.evaluate(() => {
    const pager = document.querySelector('x-pager').shadowRoot;
    const rows = [...document.querySelectorAll('tbody tr')].filter((row) => row.checkVisibility());
    return {
      names: rows.map((row) => row.cells[0].textContent.trim()),
      summary: pager.querySelector('[part~=summary]')?.textContent.trim() ?? '',
      hasNext: !!pager.querySelector('a[href][part~=next]'),
    };
  });

/** Opens a list. */
export async function read(list, query = '') {
  const { choiceOf } = namesOf(list);
  requests.length = 0;
  assert.equal(await outcomeOf(() => page.goto(list.url + query)), 'rows');

  async function type(control, text) {
    await page.evaluate((id) => document.getElementById(id).focus(), control);
    await page.keyboard.sendCharacter(String(text));
    await page.keyboard.press('Enter');
  }

  /** The browser's date picker and a select's list cannot be driven, so this does what they do. */
  const pick = (control, value) =>
    page.evaluate(
      (id, value) => {
        const box = document.getElementById(id);
        box.value = value;
        for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, { bubbles: true }));
      },
      control,
      value,
    );

  function use(control, value) {
    if (control === 'kind') return pick('kind', String(choiceOf('kind', value)));
    if (control === 'note') return click(`#note-${NOTES.indexOf(value)}`);
    return control.startsWith('planted') ? pick(control, value) : type(control, value);
  }

  const reader = {
    page,
    requests,
    query: tab.query,
    fill: (control, value) => once(() => use(control, value)),
    reset: () => once(() => click('[type=reset]')),
    turn: (part) => once(() => click('x-pager', `a[part~=${part}]`)),
    sortBy: (...fields) => once(() => click(`#by-${fields.join('-')}`, 'a')),

    /** Uses a control that the server cannot follow. After `cost` requests the table must show a message, which is returned. */
    async refusal(control, value, { cost }) {
      const before = requests.length;
      const outcome = await outcomeOf(() => use(control, value));
      assert.notEqual(outcome, 'rows', `Rows came with no message, from ${requests.at(-1)}`);
      assert.equal(requests.length - before, cost);
      const shown = await page.evaluate(async () => {
        const table = document.querySelector('x-table');
        await table.updateComplete;
        const alert = table.shadowRoot.querySelector('[part=error]');
        return alert?.checkVisibility() ? alert.textContent : '';
      });
      assert.ok(shown.includes(outcome));
      return outcome;
    },

    /** The page with this number, out of all these rows, is on screen under true numbers. */
    async expectPage(rows, number = 1) {
      const skipped = (number - 1) * PAGE_SIZE;
      const shown = rows.slice(skipped, skipped + PAGE_SIZE);
      const { names, summary, hasNext } = await onScreen();
      assert.deepEqual(
        names,
        shown.map((row) => row.name),
        `Wrong rows from ${requests.at(-1)}`,
      );
      assert.match(summary, summaryOf(list, skipped, shown.length, rows.length));
      assert.equal(hasNext, skipped + shown.length < rows.length, 'Next is wrong.');
    },

    /** These rows are on screen, and so are some that should not be. */
    async expectAmongOthers(rows) {
      const { names } = await onScreen();
      assert.ok(names.length > rows.length && rows.every(({ name }) => names.includes(name)), `Got ${names}`);
    },

    /** Goes by Next from the first page to the last. */
    async expectAll(rows) {
      await reader.expectPage(rows);
      for (let number = 2; number <= Math.ceil(rows.length / PAGE_SIZE); number++) {
        await reader.turn('next');
        await reader.expectPage(rows, number);
      }
    },
  };
  return reader;
}

/** A list with no total may still know it on its last page, and a page that a cursor opened has no numbers. */
function summaryOf({ paging = 'total' }, skipped, count, total) {
  if (total === 0) return paging === 'total' ? /^0 results$/ : /^(0 results|Page 1)$/;
  if (paging === 'cursor' && tab.query().includes('cursor=')) return /^$/;
  const [first, last, all] = [skipped + 1, skipped + count, total].map((n) => n.toLocaleString('en'));
  const range = count === 1 ? `${first}(–${last})?` : `${first}–${last}`;
  return new RegExp(`^${range}( of ${all})${paging === 'total' ? '' : '?'}$`);
}
