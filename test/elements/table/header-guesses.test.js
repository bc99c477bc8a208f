import { expect } from '@open-wc/testing';
import { $, $$, click, column, part, visit } from '../../support/harness.js';
import { fields, grid, headRow, list, sortBy, tr } from './support.js';

const table = (head, ...lines) => `<table><thead>${head}</thead><tbody>${tr(...lines)}</tbody></table>`;
const ROWS = ['a|2|1', 'b|1|2'];
const NAMES = headRow('Id|X|Y');

describe('only the headers that name a column get a link, and each sorts its own', () => {
  const years = '<tr><th rowspan="2">Id<th>X<th>Y</tr>';
  // prettier-ignore
  const cases = {
    'under a group that is too wide': table(`<tr><th><th colspan="3">Both</tr>${NAMES}`, ...ROWS),
    'under a toolbar': table(`<tr><td colspan="99"><button>Save</button></tr>${NAMES}`, ...ROWS),
    'under a title that is too wide, with no <thead>': `<table><tr><th colspan="9">Title</tr>${NAMES}${tr(...ROWS)}</table>`,
    'under a group over a column with no header': table(`<tr><th><th colspan="3">Both</tr>${NAMES}`, 'a|2|1|z', 'b|1|2|z'),
    'above a note': table(`${years}<tr><th colspan="2">In millions</tr>`, ...ROWS),
    'above a note across all': table(`${NAMES}<tr><td colspan="3">Unaudited</tr>`, ...ROWS),
    'above a note across a spacer': table('<tr><th>Id<th>X<th><th>Y</tr><tr><td><td colspan="3">(In millions)</tr>', 'a|2||1', 'b|1||2'),
    'beside a spacer': grid('Id||X|Y', 'a||2|1', 'b||1|2'),
    'beside a spacer of blanks': grid('Id|&nbsp;|X|Y|<br>', 'a|&nbsp;|2|1|', 'b|<p><span> </span></p>|1|2|<br>'),
  };
  for (const [name, markup] of Object.entries(cases)) {
    it(name, async () => {
      await visit('', list(markup));
      expect(fields()).to.have.members(['id', 'x', 'y']);
      await sortBy('x');
      const byX = column();
      await sortBy('y');
      expect([byX, column()].flat()).to.eql(['b', 'a', 'a', 'b']);
    });
  }
});

describe('a header keeps its link and its name', () => {
  // prettier-ignore
  const cases = {
    'where it is empty, over one value': [grid('Id|', 'a|', 'b|', 'c|1'), ['id', 'column-2']],
    'where it is empty, over icons': [grid('Id|', 'a|<i class="star"></i>', 'b|'), ['id', 'column-2']],
    'where it is named, over empty cells': [grid('Id|Note', 'a|'), ['id', 'note']],
    'where it is wide, under one title': [table('<tr><th colspan="2">Title</tr><tr><th colspan="2">Name</tr>', 'a|b'), ['name']],
    'after a spacer': [grid('Id||', 'a||1'), ['id', 'column-3']],
    'after a note': [table('<tr><th>X<th>Y<th rowspan="2"></tr><tr><th colspan="2">Note</tr>', '1|2|3'), ['x', 'y', 'column-2']],
    'with data-sortable="true"': [table('<tr><th class="unsortable" data-sortable="true">Id<th data-sortable="true"></tr>', 'a|'), ['id', 'column-2']],
  };
  for (const [name, [markup, expected]] of Object.entries(cases)) {
    it(name, async () => {
      await visit('', list(markup));
      expect(fields()).to.eql(expected);
    });
  }
});

describe("another sorter's mark takes a header's link, and leaves its name in the URL", () => {
  const classes = ['unsortable', 'sorttable_nosort', 'sorter-false', 'no-sort'].map(
    (name) => `class="${name}"`,
  );
  const data = ['sorter="false"', 'sort-method="none"', 'orderable="false"', 'dt-order="disable"'];
  for (const mark of [...classes, ...data.map((text) => `data-${text}`)]) {
    it(mark, async () => {
      await visit('?sort=x', list(table(`<tr><th>Id<th ${mark}>X<th>Y</tr>`, ...ROWS)));
      expect([fields(), column()].flat()).to.eql(['id', 'y', 'b', 'a']);
    });
  }
});

describe('a header that is only an icon', () => {
  const icons = {
    '<i class="icon" title="Stars"></i>': 'Stars',
    '<svg class="icon" aria-label="Stars" width="9" height="9"></svg>': 'Stars',
    '<span class="icon" aria-hidden="true"></span>': 'Column 2',
  };
  for (const [icon, name] of Object.entries(icons)) {
    it(`sorts by a click on ${icon}`, async () => {
      await visit('', list(grid(`Id|${icon}`, 'a|2', 'b|1')));
      $('.icon').dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }));
      await click($('td'));
      const label = part($$('x-sortable-th')[1], 'link').ariaLabel;
      expect([location.search, label, ...column()]).to.eql(['?sort=column-2', name, 'b', 'a']);
    });
  }

  it('leaves an icon that is a button to do its own work', async () => {
    await visit('', list(grid('Id|<button><i class="icon"></i></button>', 'a|2', 'b|1')));
    await click($('.icon'));
    expect(location.search).to.equal('');
  });
});
