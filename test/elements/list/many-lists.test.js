import { expect } from '@open-wc/testing';
import { $, $$, click, column, pageLink, part, settle, until, visit } from '../../support/harness.js';
import { grid, list, mount, pageOf, SEARCH, span, spoken } from '../table/support.js';

/** The attributes of the nth table in a page. */
const arrangements = {
  'with prefixes': (n) => `param-prefix="t${n}-"`,
  'with navigation="none"': () => 'navigation="none"',
  'with no prefix': () => '',
};

function tables(count, attributesOf) {
  const table = (n) => list(SEARCH + grid('Id', ...span(1, 5)), `page-size="2" ${attributesOf(n)}`);
  return span(1, count).map(table).join('');
}

/** The elements that update during an action, each as often as it does. */
async function updatesDuring(action) {
  const updated = [];
  const classes = ['x-table', 'x-pager', 'x-sortable-th', 'x-filter'].map((tag) => customElements.get(tag));
  for (const { prototype } of classes) {
    prototype.shouldUpdate = function () {
      updated.push(this);
      return true;
    };
  }
  try {
    await action();
    await settle();
  } finally {
    for (const { prototype } of classes) delete prototype.shouldUpdate;
  }
  return updated;
}

const edits = {
  'a new text in a cell': (table) => (table.querySelector('td').textContent = '9'),
  'a new row': (table) => (table.querySelector('tbody').insertRow().innerHTML = '<td>6'),
  'a reload': (table) => table.reload(),
};

for (const [arrangement, attributesOf] of Object.entries(arrangements)) {
  describe(`many tables ${arrangement}`, () => {
    for (const [name, edit] of Object.entries(edits)) {
      it(`redraw only the one that has ${name}`, async () => {
        await visit('', tables(3, attributesOf));
        const table = $$('x-table')[1];
        const updated = await updatesDuring(() => edit(table));
        expect(updated.includes(table)).to.equal(true);
        expect(updated.filter((element) => !table.contains(element)).length).to.equal(0);
      });
    }

    it('take ten times the updates to start and to turn a page, when there are ten times as many', async () => {
      async function count(many) {
        const start = await updatesDuring(() => visit('', tables(many, attributesOf)));
        const turn = await updatesDuring(() => click(pageLink($('x-pager'), 2)));
        expect([column(), column(0, $$('table').at(-1)).length]).to.eql([['3', '4'], 2]);
        return { start: start.length, turn: turn.length };
      }
      const [few, many] = [await count(10), await count(100)];
      expect(many.start).to.be.within(400, few.start * 11);
      expect(many.turn).to.be.within(1, few.turn * 11);
    });
  });
}

describe('a slow list beside a quick one', () => {
  for (const [arrangement, attributesOf] of Object.entries(arrangements).slice(0, 2)) {
    it(`each announces its own change, ${arrangement}`, async () => {
      let answer;
      const load = async ({ sort }) => {
        if (sort.length > 0) await new Promise((done) => (answer = done));
        return { rows: pageOf(1, 10), total: 45 };
      };
      const slow = await mount('', list(grid('Id'), attributesOf(0)) + tables(1, attributesOf), { load });
      await click(part(slow.querySelector('x-sortable-th'), 'link'));
      await click(pageLink($$('x-pager')[1], 2));
      await until(spoken);
      expect(spoken()).to.equal('Page 2 of 3');
      answer();
      await until(() => spoken().includes('Sort'));
      expect(spoken()).to.equal('Sorted by Id, ascending');
    });
  }
});
