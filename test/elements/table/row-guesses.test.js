import { expect } from '@open-wc/testing';
import { $$, settle, visit } from '../../support/harness.js';
import { itShows, shownRows } from './shown-rows.js';
import { grid, headRow, list, navigate, thead, tr } from './support.js';

const UP = '?sort=n';
const rows = (...lines) => grid('Id|N', ...lines);
const row = (attributes, line) => tr(line).replace('<tr>', `<tr ${attributes}>`);
const wide = (text, span = 2, attributes = '') => `<tr ${attributes}><td colspan="${span}">${text}</td></tr>`;
const heading = (text) => `<tr><th colspan="2">${text}</th></tr>`;
const bodies = (...groups) =>
  `<table>${thead('Id|N')}${groups.map((lines) => `<tbody>${tr(...lines)}</tbody>`).join('')}</table>`;

describe("a row with another sorter's mark", () => {
  const amid = (attributes) => rows('c|3', row(attributes, 'x|2'), 'a|1', 'd|4');
  itShows({
    'sorttop goes first': [UP, amid('class="sorttop"'), 'x, a, c, d', 3],
    'sortbottom goes last': [UP, amid('class="odd sortbottom"'), 'a, c, d, x', 3],
    'sortbottom goes last with no sort too': ['', amid('class="sortbottom"'), 'c, a, d, x', 3],
    'unsortable keeps its place': ['?sort=-n', amid('class="unsortable"'), 'd, x, c, a', 3],
    'no-sort keeps its place': ['?sort=-n', amid('class="no-sort"'), 'd, x, c, a', 3],
    'data-sort-method keeps its place': ['?sort=-n', amid('data-sort-method="none"'), 'd, x, c, a', 3],
    'expand-child follows its row': [UP, amid('class="expand-child"'), 'a, c, x, d', 3],
    'tablesorter-childRow follows its row': [UP, amid('class="tablesorter-childRow"'), 'a, c, x, d', 3],
    'a class that may mean anything is data': [UP, amid('class="static child"'), 'a, x, c, d', 4],
    'data-pinned="false" makes data': [UP, amid('class="sortbottom" data-pinned="false"'), 'a, x, c, d', 4],
    'data-pinned="false" leaves a row hidden': [UP, amid('hidden data-pinned="false"'), 'a, c, d', 3],
  });
});

describe('the way up in a file listing', () => {
  const listing = (href, text) => rows(`<a href="${href}">${text}</a>|-`, 'b|2', 'a|1');
  const rule = '<tr><th colspan="2"><hr></th></tr>';
  const apache = `<table>${headRow('Id|N')}${rule}${tr('<a href="/">Parent Directory</a>|-', 'b|2', 'a|1')}</table>`;
  // prettier-ignore
  itShows({
    'stays first under a rule': [UP, apache, 'Id, , Parent Directory, a, b', 2],
    'stays first as ../': [UP, listing('../', '../'), '../, a, b', 2],
    'stays first in brackets': [UP, listing('/x/', '[To Parent Directory]'), '[To Parent Directory], a, b', 2],
    'stays first as "Go up"': [UP, listing('..', 'Go up'), 'Go up, a, b', 2],
    'stays on a later page': [`${UP}&page=2`, listing('../', '..'), '.., b', 2, 'page-size="1"'],
    'is not a link to a page above': [UP, listing('../', 'Home'), 'a, b, Home', 3],
    'is not a missing value': [UP, rows('..|3', 'a|1'), 'a, ..', 2],
    'is not a later row': [UP, rows('b|2', '<a href="/">Parent Directory</a>|3', 'a|1'), 'a, b, Parent Directory', 3],
  });
});

describe('a row of one cell across the table', () => {
  const sections = (make) => rows(make('A'), 'b|4', 'a|3', make('B'), 'd|2', 'c|1');
  const SORTED = 'A, a, b, B, c, d';
  // prettier-ignore
  itShows({
    'heads a section': [UP, sections(wide), SORTED, 4],
    'heads one where it is too wide': [UP, sections((text) => wide(text, '100%')), SORTED, 4],
    'heads one with an empty cell after it': [UP, sections((text) => `<tr><td colspan="2">${text}<td></tr>`), SORTED, 4],
    'heads one as a group header': [UP, sections((text) => `<tr><th scope="rowgroup">${text}<td></tr>`), SORTED, 4],
    'heads the second section alone': [UP, rows('b|4', 'a|3', wide('B'), 'd|2', 'c|1'), 'a, b, B, c, d', 4],
    'describes the row above, under every row': [UP, rows('b|2', wide('on b'), 'a|1', wide('on a')), 'a, on a, b, on b', 2],
    'describes the row above, as a list': [UP, rows('c|3', wide('<ul><li>on c</ul>'), 'b|2', 'a|1'), 'a, b, c, on c', 3],
    'is a footnote on every page at the end': [UP, rows('b|2', 'a|1', wide('Note')), 'a, Note', 2, 'page-size="1"'],
    'is a note on units under the header': [UP, grid('Id|N|M', '<tr><td><td colspan="2">(In millions)</tr>', 'b|2|2', 'a|1|1'), '(In millions), a, b', 2],
    'is data with a value beside it': [UP, grid('Id|M|N', 'c|x|3', '<tr><td colspan="2">b<td>2</tr>', 'a|x|1'), 'a, b, c', 3],
    'is data where it is only ragged': [UP, rows('c|3', 'b', 'a|1'), 'a, c, b', 3],
    'is data where every row is so': ['?sort=id', rows(wide('b'), wide('a')), 'a, b', 2],
    'is data with data-pinned="false"': ['?sort=id', rows('c|3', wide('b', 2, 'data-pinned="false"'), 'a|1'), 'a, b, c', 3],
  });
});

describe('the heading of a group with no rows to show', () => {
  const layouts = {
    'a <td> in one body': rows(wide('A'), 'ant|1', 'ape|2', wide('B'), 'bee|3'),
    'a <th> in one body': rows(heading('A'), 'ant|1', 'ape|2', heading('B'), 'bee|3'),
    'the first row of each body': bodies([heading('A'), 'ant|1', 'ape|2'], [wide('B'), 'bee|3']),
    'a row of <th> in each body': bodies([headRow('A|2'), 'ant|1', 'ape|2'], [headRow('B|1'), 'bee|3']),
    'a body of its own': bodies([heading('A')], ['ant|1', 'ape|2'], [wide('B')], ['bee|3']),
  };
  for (const [name, table] of Object.entries(layouts)) {
    it(`is hidden by a page or a search, and comes back, as ${name}`, async () => {
      await visit('', list(table, 'page-size="2"'));
      const seen = [shownRows()];
      for (const change of [
        { page: 2 },
        { search: 'bee' },
        { search: 'zebra' },
        { search: '', pageSize: 5 },
      ]) {
        await navigate(change);
        seen.push(shownRows());
      }
      expect(seen).to.eql(['A, ant, ape', 'B, bee', 'B, bee', '', 'A, ant, ape, B, bee']);
    });
  }

  const nested = rows(wide('EU'), wide('N'), 'a|1', wide('S'), 'b|2', wide('US'), wide('W'), 'c|3');
  // prettier-ignore
  itShows({
    'is hidden on two levels': ['?q=b', nested, 'EU, S, b', 1],
    'stays where it is pinned': ['?q=b', rows(heading('A').replace('<tr', '<tr data-pinned'), 'a|1', heading('B'), 'b|2'), 'A, B, b', 1],
    'stays where it holds a search box': ['?q=zebra', rows(wide('Find <input>'), 'a|1'), 'Find', 0],
  });

  it('stays where the reader folded its rows away', async () => {
    await visit('', list(layouts['a <td> in one body']));
    for (const folded of $$('tbody tr').slice(1, 3)) folded.hidden = true;
    await settle();
    expect(shownRows()).to.equal('A, B, bee');
  });

  it('is printed with its rows', async () => {
    await visit('', list(layouts['a <td> in one body'], 'page-size="2"'));
    dispatchEvent(new Event('beforeprint'));
    const printed = shownRows();
    dispatchEvent(new Event('afterprint'));
    expect([printed, shownRows()]).to.eql(['A, ant, ape, B, bee', 'A, ant, ape']);
  });
});

describe('the row that says there is nothing', () => {
  // prettier-ignore
  itShows({
    'shows, and is not counted': ['', rows(wide('None')), 'None', 0],
    'may be too wide': ['', rows(wide('None', 99)), 'None', 0],
    'may be beside a hidden template row': ['', rows(row('hidden', 'x|0'), wide('None')), 'None', 0],
    'may be in a table of one column': ['', grid('Id', wide('None', '100%')), 'None', 0],
    'may be in a table of bodies': ['', rows(wide('None')), 'None', 0, 'group="tbody"'],
    'is not the one row of one column': ['', grid('Id', 'Ann'), 'Ann', 1],
    'is not one row with a cell missing': ['', rows('Ann'), 'Ann', 1],
  });
});

describe("a spreadsheet's export", () => {
  const numbered = (lines) =>
    lines.map((line, at) => `<tr><th>${at + 1}<td>${line.replaceAll('|', '<td>')}</tr>`);
  const sheet = (...lines) => grid('|A|B', ...numbered(lines));
  const headless = `<table>${headRow('|A|B')}${numbered(['Name|Age', 'Cy|5', 'Al|7']).join('')}</table>`;
  // prettier-ignore
  itShows({
    'keeps its names on top': ['?sort=a', sheet('Name|Age', 'Cy|5', 'Al|7'), '1, 3, 2', 2],
    'keeps them with no <thead>': ['?sort=a', headless, 'A, 1, 3, 2', 2],
    'keeps a title above them': ['?sort=a', sheet('Staff|', 'Name|Age', 'Cy|5', 'Al|7'), '1, 2, 4, 3', 2],
    'keeps names that are years': ['?sort=a', sheet('2023|2024', '9|5', '3|7'), '1, 3, 2', 2],
    'hides rows that have only a number': ['?sort=a', sheet('Name|Age', 'Cy|5', '|', 'Al|7', '|'), '1, 4, 2', 2],
    'sorts a first row with a number': ['?sort=a', sheet('Di|9', 'Cy|5', 'Al|7'), '3, 2, 1', 3],
    'sorts a first row whose words recur': ['?sort=a', sheet('Di|Oslo', 'Cy|Rome', 'Al|Oslo'), '3, 2, 1', 3],
    'is not a table with a named first column': ['?sort=a', grid('Question|A|B', ...numbered(['z|y', 'b|c'])), '2, 1', 2],
  });
});
