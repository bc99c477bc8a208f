// Guesses about rows lose no data, agree between markup and files, and can be seen and turned off.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { $, $$, messages, settle, visit } from '../../support/harness.js';
import { ordinarySheet, sheetWithTotal } from '../../support/sheets.js';
import '../../support/tools.js';
import { count, itShows, shownRows } from './shown-rows.js';
import { grid, list, loaded, mockServer, mount } from './support.js';

const rows = (...lines) => grid('Id|N', ...lines);
const wide = (text) => `<tr><td colspan="2">${text}</td></tr>`;
const guesses = () => $$('[data-x-guess]').map((row) => `${row.cells[0].textContent}: ${row.dataset.xGuess}`);
const TOTAL = '<x-total field="n"></x-total>';

/** The count and the total of some rows, as markup and as a CSV file. */
async function readBothWays(sheet, attributes = '') {
  const names = ['Id', 'N', 'Other'].slice(0, sheet[0].length);
  const csv = [names, ...sheet].map((cells) => cells.map((cell) => `"${cell}"`).join(';')).join('\n');
  const seen = async () => {
    await settle();
    return [$('x-table').matchCount, $('x-total').value];
  };
  await visit('', list(TOTAL + grid(names.join('|'), ...sheet.map((cells) => cells.join('|'))), attributes));
  const asMarkup = await seen();
  await mount('', list(TOTAL, `src="/a.csv" ${attributes}`), {
    fetcher: mockServer(() => new Response(csv)),
  });
  return [asMarkup, await seen()];
}

describe('the same rows as markup and as CSV', () => {
  const check = (sheets, test) =>
    fc.assert(fc.asyncProperty(sheets, test), { seed: 19, numRuns: 15, endOnFailure: true });
  const sheetOf = (text) => text.split('; ').map((line) => line.split('|'));
  const twice = (value) => [value, value];

  it('lose none of an ordinary table', async function () {
    this.timeout(30_000);
    await check(ordinarySheet, async ({ rows: sheet, lang }) => {
      const total = sheet.reduce((sum, cells) => sum + Number(cells[1]), 0);
      expect(await readBothWays(sheet, `lang="${lang}"`)).to.eql(twice([sheet.length, total]));
    });
  });

  it('leave out a real total', async function () {
    this.timeout(30_000);
    await check(sheetWithTotal, async ({ rows: sheet, lang, total }) => {
      expect(await readBothWays(sheet, `lang="${lang}"`)).to.eql(twice([sheet.length - 1, total]));
    });
  });

  for (const text of [
    'All-purpose flour|3; Sugar|2; Butter|1',
    'Doom|1; Portal|1; Total War|2',
    'Sales|4; Legal|2; Finance|5; IT|1; Media|3',
    'Good|4|2024; Poor|2|2024; Average|3|2024',
  ]) {
    it(`count and add up all of ${text}`, async () => {
      const sheet = sheetOf(text);
      const total = sheet.reduce((sum, cells) => sum + Number(cells[1]), 0);
      expect([await readBothWays(sheet), messages]).to.eql([twice([sheet.length, total]), []]);
    });
  }

  for (const name of ['Total sales', 'الإجمالي']) {
    it(`add up to 522 above ${name}, and to 1044 with no guesses`, async () => {
      const sheet = sheetOf(`a|310; b|125; c|87; ${name}|522`);
      expect(await readBothWays(sheet)).to.eql(twice([3, 522]));
      expect(await readBothWays(sheet, 'guess="none"')).to.eql(twice([4, 1044]));
    });
  }

  it('leave out subtotals', async () => {
    const sheet = sheetOf('a|1; b|4; East total|5; c|9; West total|9; Grand total|14');
    expect(await readBothWays(sheet)).to.eql(twice([3, 14]));
    expect(messages.join()).to.include('Line 4').and.include('guess="none"');
  });
});

it('an array keeps a row named Total', async () => {
  const data = Object.entries({ a: 310, b: 212, Total: 522 }).map(([id, n]) => ({ id, n }));
  await mount('', list(''), { rows: data });
  await loaded();
  expect(count()).to.equal(3);
});

describe('a note across the table', () => {
  const BY_ID = '?sort=id';
  // prettier-ignore
  itShows({
    'moves with its row': [BY_ID, rows('Dan|1', wide('Note: late'), 'Cy|2', 'Ann|3'), 'Ann, Cy, Dan, Note: late', 3],
    'may be one word': [BY_ID, rows('Dan|1', wide('Late'), 'Cy|2', 'Ann|3'), 'Ann, Cy, Dan, Late', 3],
    'may be amid the rows': [BY_ID, rows('Ed|0', 'Dan|1', wide('Came late'), 'Cy|2', 'Ann|3'), 'Ann, Cy, Dan, Came late, Ed', 4],
    'may repeat': [BY_ID, rows('f|1', 'e|1', wide('Late'), 'd|1', 'c|1', wide('Late'), 'b|1', 'a|1'), 'a, b, c, Late, d, e, Late, f', 6],
    'may be within a section': [BY_ID, rows(wide('A'), 'c|1', wide('Note: late'), 'b|2', wide('B'), 'a|3'), 'A, b, c, Note: late, B, a', 3],
    'is no heading with a colon': [BY_ID, rows(wide('Zone: A'), 'c|1', 'b|2', wide('Zone: B'), 'a|3'), 'Zone: A, b, c, Zone: B, a', 3],
    'finds its row': ['?q=late', rows('Dan|1', wide('Note: late'), 'Cy|2', 'Ann|3'), 'Dan, Note: late', 1],
  });

  it('leaves the total as it is', async () => {
    await visit('', list(TOTAL + rows('Dan|1', wide('Note: 20 minutes late'), 'Cy|2', 'Ann|4')));
    expect([$('x-total').value, messages]).to.eql([7, []]);
  });
});

describe('guess="none"', () => {
  const NONE = 'guess="none"';
  const marked = [
    '<tr data-pinned><td>p<td>9</tr>',
    'b|$10',
    '<tr data-detail><td>on b</tr>',
    '<tr class="sortbottom"><td>z<td>1</tr>',
    'a|$9',
  ];
  // prettier-ignore
  itShows({
    'sorts a total': ['?sort=-n', rows('a|5', 'b|7', 'Total|12'), 'Total, b, a', 3, NONE],
    'sorts wide and empty rows': ['?sort=id', rows(wide('c'), 'b|1', '|', 'a|2'), 'a, b, c, ', 4, NONE],
    'sorts the way up': ['?sort=id', rows('<a href="../">Up</a>|', 'a|2'), 'a, Up', 2, NONE],
    "keeps the author's marks, and reads values": ['?sort=n', rows(...marked), 'p, a, b, on b, z', 2, NONE],
  });

  it('is the only value', async () => {
    await visit('', list(rows('a|5', 'b|7', 'Total|12'), 'guess="off"'));
    expect(messages.join()).to.include('guess').and.include('none').and.include('off');
    expect(count()).to.equal(2);
  });
});

describe('data-x-guess', () => {
  const table = rows(
    wide('A'),
    'a|5',
    wide('Note: late'),
    'b|7',
    '|',
    '<tr data-pinned><td>p<td>1</tr>',
    'Total|12',
  );
  const ALL = ['A: section', 'Note: late: note', ': empty', 'Total: total'];

  it('is on each row that a guess took out, for as long as the table guesses', async () => {
    await visit('', list(table));
    const seen = [guesses()];
    for (const guess of ['none', undefined]) {
      $('x-table').guess = guess;
      await settle();
      seen.push(guesses());
    }
    expect(seen).to.eql([ALL, [], ALL]);
  });

  for (const [name, edit] of Object.entries({
    'gets a name of data': (row) => (row.cells[0].textContent = 'Total War'),
    'is declared data': (row) => (row.dataset.pinned = 'false'),
  })) {
    it(`leaves a total that ${name}`, async () => {
      await visit('?sort=-n', list(rows('a|5', 'b|7', 'Total|12')));
      edit($('[data-x-guess]'));
      await settle();
      expect([guesses(), count(), shownRows()]).to.eql([[], 3, `${$('td').textContent}, b, a`]);
    });
  }

  it('is no edit that loads the rows again', async () => {
    await visit('', list(rows('a|5', 'b|7')));
    const loadsAfter = async (line) => {
      let loads = 0;
      $('x-table').addEventListener('rows-load', () => loads++);
      $('tbody').insertAdjacentHTML('beforeend', `<tr><td>${line.replace('|', '<td>')}`);
      await settle();
      return loads;
    };
    const forData = await loadsAfter('c|9');
    expect(await loadsAfter('Total|21')).to.be.at.most(forData);
    expect(guesses()).to.eql(['Total: total']);
  });
});
