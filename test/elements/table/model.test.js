// Drives a table with random actions, and after each compares the screen and the URL with a plain model.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { $, $$, click, column, messages, pageLink, part, settle, travel } from '../../support/harness.js';
import { errorText, grid, list, mount, SEARCH, sortBy, summary, tr } from './support.js';

const SIZE = 3;
const COLORS = ['red', 'blue', 'green'];

/** The list as a reader would work it out by hand. `entries` is the history. */
class Model {
  entries = [{ page: 1, sort: '', q: '' }];

  constructor(rows) {
    this.rows = rows;
  }

  get state() {
    return this.entries.at(-1);
  }

  get matches() {
    const { sort, q } = this.state;
    const found = this.rows.filter((row) => row.name.includes(q));
    const field = sort.replace('-', '');
    const sign = sort.startsWith('-') ? -1 : 1;
    return sort ? found.sort((a, b) => (a[field] < b[field] ? -sign : sign)) : found;
  }

  get pages() {
    return Math.ceil(this.matches.length / SIZE);
  }

  /** Any change but of the page leads to page 1. */
  go(change) {
    const differs = Object.keys(change).some((key) => change[key] !== this.state[key]);
    if (differs) this.entries.push({ ...this.state, page: 1, ...change });
  }

  sortBy(field) {
    this.go({ sort: this.state.sort === field ? `-${field}` : field });
  }

  /** With no rows there is no last page, and the URL stays. */
  keepWithinPages() {
    if (this.pages > 0) this.state.page = Math.min(this.state.page, this.pages);
  }

  get screen() {
    const { page, sort, q } = this.state;
    const { matches } = this;
    const skipped = (page - 1) * SIZE;
    const shown = matches.slice(skipped, skipped + SIZE);
    return {
      rows: shown.map(({ name, score }) => `${name} ${score}`),
      summary: shown.length ? `${skipped + 1}–${skipped + shown.length} of ${matches.length}` : '0 results',
      query: { ...(page > 1 && { page: String(page) }), ...(sort && { sort }), ...(q && { q }) },
      sort,
      box: q,
      error: undefined,
    };
  }
}

const shownRows = () => column(0).map((name, at) => `${name} ${column(1)[at]}`);

function screen() {
  const header = $('[aria-sort] x-sortable-th');
  return {
    rows: shownRows(),
    summary: summary(),
    query: Object.fromEntries(new URLSearchParams(location.search)),
    sort: header ? ($('[aria-sort=descending]') ? '-' : '') + header.field : '',
    box: $('input').value,
    error: errorText(),
  };
}

/** No two rows have the same name or score, so there are no ties. */
const rowsFrom = (scores) =>
  scores.map((score, at) => ({ name: `${COLORS[score % 3]} ${String.fromCharCode(97 + at)}`, score }));

const lines = (rows) => rows.map(({ name, score }) => `${name}|${score}`);
const page = (...body) => list(SEARCH + grid('Name|Score', ...body), `page-size="${SIZE}"`);

/** How a script gives rows to each kind of table, and changes them. */
const kinds = {
  markup: {
    mount: (rows) => mount('', page(...lines(rows))),
    replace: (rows) => ($('tbody').innerHTML = tr(...lines(rows))),
    edit(old, row) {
      const { cells } = $$('tbody tr').find((each) => each.cells[0].textContent === old.name);
      [cells[0].textContent, cells[1].textContent] = [row.name, row.score];
    },
  },
  'an array': {
    mount: (rows) => mount('', page(), { rows: structuredClone(rows) }),
    replace: (rows) => ($('x-table').rows = structuredClone(rows)),
    edit(old, row) {
      const record = $('x-table').rows.find(({ name }) => name === old.name);
      Object.assign(record, row);
      $('x-table').reload();
    },
  },
};

/** Sorts by score while a function that `install` sets throws, then lets it work and presses Retry. */
async function failAndRecover(model, install, works, name) {
  const before = shownRows();
  let isBroken = false;
  install((...values) => {
    if (isBroken) throw new Error('broken');
    return works(...values);
  });
  await settle();
  isBroken = true;
  model.sortBy('score');
  await sortBy('score');
  isBroken = false;
  expect(errorText()).to.match(name);
  expect(shownRows()).to.eql(before);
  await click(part($('x-table'), 'retry'));
}

/** Each action does the same to the page and to the model. One that cannot be done now does nothing. */
const actions = {
  page(model, _, pick) {
    if (model.pages < 2) return;
    const page = 1 + (pick % model.pages);
    model.go({ page });
    pageLink($('x-pager'), page).click();
  },
  sort(model, _, field) {
    model.sortBy(field);
    return sortBy(field);
  },
  search(model, _, q) {
    model.go({ q });
    $('input').value = q;
    $('form').requestSubmit();
  },
  edit(model, kind, pick) {
    const at = pick % model.rows.length;
    const old = model.rows[at];
    const score = Math.max(...model.rows.map((row) => row.score)) + 1;
    model.rows[at] = { name: old.name.replace(/\w+/, COLORS[pick % 3]), score };
    kind.edit(old, model.rows[at]);
  },
  replace(model, kind, scores) {
    model.rows = rowsFrom(scores);
    kind.replace(model.rows);
  },
  async move(_model, _kind, staysAway) {
    const table = $('x-table');
    const home = table.parentNode;
    table.remove();
    if (staysAway) await settle();
    home.appendChild(document.createElement('div')).append(table);
  },
  back(model) {
    if (model.entries.length < 2) return;
    model.entries.pop();
    return travel(-1);
  },
  fail(model, kind, inCells) {
    if (model.matches.length < 2) return;
    if (inCells && kind !== kinds.markup) {
      return failAndRecover(model, (score) => ($('x-table').cells = { score }), String, /cells\.score/);
    }
    const install = (compare) => ($('[field=score]').compare = compare);
    return failAndRecover(model, install, (a, b) => a - b, /compare/);
  },
};

const scores = (minLength) => fc.uniqueArray(fc.nat(99), { minLength, maxLength: 15, size: 'max' });
const action = (name, value, weight = 1) => ({ weight, arbitrary: fc.tuple(fc.constant(name), value) });
const anyAction = fc.oneof(
  action('page', fc.nat(59), 4),
  action('sort', fc.constantFrom('name', 'score')),
  action('search', fc.constantFrom('', '', 'red', 're', 'blue', 'none'), 2),
  action('edit', fc.nat(999), 2),
  action('replace', scores(2), 2),
  action('move', fc.boolean()),
  action('back', fc.constant(null), 2),
  action('fail', fc.boolean()),
);

// An action writes the history at most twice, and in WebKit a test has room for 30 writes.
const steps = fc.array(anyAction, { minLength: 14, maxLength: 14 });
const runs = fc.sample(fc.tuple(scores(10), steps), { seed: 20261221, numRuns: 8, unbiased: true });

for (const [name, kind] of Object.entries(kinds)) {
  describe(`a table of ${name}`, () => {
    runs.forEach(([firstScores, steps], run) => {
      it(`shows what a plain model does after each random action, run ${run + 1}`, async () => {
        const model = new Model(rowsFrom(firstScores));
        await kind.mount(model.rows);
        for (const [at, [action, value]] of steps.entries()) {
          await actions[action](model, kind, value);
          await settle();
          model.keepWithinPages();
          expect(screen(), `after ${JSON.stringify(steps.slice(0, at + 1))}`).to.eql(model.screen);
        }
        expect(messages).to.eql([]);
      });
    });
  });
}
