// Random steps, against a plain set of values.
import { expect } from '@open-wc/testing';
import { $, part, until } from '../../support/harness.js';
import {
  boxes,
  expectSelected,
  go,
  markupRow,
  people,
  rest,
  selection,
  sources,
  text,
  ticks,
  use,
} from './selection-support.js';

const SEEDS = [1, 2];
const STEPS = 30;

function chooser(seed) {
  let state = seed * 7919;
  return (choices) => choices[(state = (state * 48_271) % 2_147_483_647) % choices.length];
}

class Model {
  rows = people(14);
  selected = new Set();
  page = 1;
  search = '';
  direction;

  get matching() {
    const rows = this.rows.filter(({ name }) => name.toLowerCase().includes(this.search));
    if (this.direction) rows.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    if (this.direction === 'desc') rows.reverse();
    return rows.map(({ id }) => String(id));
  }

  get shown() {
    return this.matching.slice(this.page * 5 - 5, this.page * 5);
  }

  has = (value) => this.selected.has(value);

  toggle(values, isOn) {
    for (const value of values) this.selected[isOn ? 'add' : 'delete'](value);
  }
}

const tickBox = (at, shiftKey) =>
  boxes()[at].dispatchEvent(new MouseEvent('click', { shiftKey, bubbles: true }));

const steps = {
  tick(model, pick) {
    const value = pick(model.shown);
    model.toggle([value], !model.has(value));
    tickBox(model.shown.indexOf(value));
  },
  range(model, pick) {
    const { shown } = model;
    const [from, to] = [pick([...shown.keys()]), pick([...shown.keys()])];
    model.toggle([shown[from]], !model.has(shown[from]));
    model.toggle(shown.slice(Math.min(from, to), Math.max(from, to) + 1), !model.has(shown[to]));
    tickBox(from);
    tickBox(to, true);
  },
  header(model) {
    model.toggle(model.shown, !model.shown.every(model.has));
    return use('checkbox');
  },
  all(model) {
    if (!part(selection(), 'all')) return steps.header(model);
    model.toggle(model.matching, true);
    return use('all');
  },
  set(model, pick) {
    model.selected = new Set(model.rows.filter(() => pick([0, 0, 1])).map(({ id }) => String(id)));
    selection().values = [...model.selected];
  },
  page(model, pick) {
    model.page = Math.floor(pick([...model.matching.keys()]) / 5) + 1;
    return go({ page: model.page });
  },
  search(model, pick) {
    Object.assign(model, { page: 1, search: pick(['', 'ann', 'bob']) });
    return go({ page: 1, search: model.search });
  },
  sort(model, pick) {
    Object.assign(model, { page: 1, direction: pick(['asc', 'desc']) });
    return go({ page: 1, sort: [{ field: 'name', direction: model.direction }] });
  },
  async newRows(model, pick) {
    const table = $('x-table');
    if (!table.hasAllRows) return table.reload();
    await go({ page: 1 });
    Object.assign(model, { page: 1, rows: people(pick([6, 11, 14])) });
    model.selected = new Set([...model.selected].filter((value) => value <= model.rows.length));
    if (table.rows) table.rows = model.rows;
    else $('tbody').innerHTML = model.rows.map((row) => markupRow(row)).join('');
  },
};

async function expectAsModel(model, trail) {
  const { shown, matching, selected, has } = model;
  const hidden = [...selected].filter((value) => !matching.includes(value)).length;
  const count = `${selected.size} selected${hidden ? `, ${hidden} hidden by the filter` : ''}`;
  await until(() => text('count') === (selected.size ? count : undefined), `${count} after ${trail}`);
  expectSelected([...selected]);
  expect(ticks(), trail).to.equal(shown.map((value) => (has(value) ? 'x' : '-')).join(''));
  const { checked, indeterminate } = part(selection(), 'checkbox');
  expect([checked, indeterminate], trail).to.eql([shown.every(has), shown.some(has) && !shown.every(has)]);
  const isOffered = shown.every(has) && !matching.every(has);
  expect(text('all'), trail).to.equal(isOffered ? `Select all ${matching.length}` : undefined);
}

describe('<x-selection> does as a plain set would', () => {
  for (const [index, [source, open]] of Object.entries(sources).entries()) {
    for (const seed of SEEDS) {
      it(`over ${source}, with seed ${seed}`, async function () {
        this.timeout(60_000);
        const [model, pick, trail] = [new Model(), chooser(seed + 10 * index), []];
        await open(model.rows);
        while (trail.length < STEPS) {
          trail.push(pick(Object.keys(steps)));
          await steps[trail.at(-1)](model, pick);
          await rest();
          await expectAsModel(model, trail.join());
        }
      });
    }
  }
});
