import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findTotals } from '../../dist/guesses/totals.js';
import { readCsv } from '../../dist/tools/csv/read-csv.js';
import { holds } from '../support/properties.js';
import { ordinarySheet, sheetWithTotal } from '../support/sheets.js';

function totalsIn(rows, lang = 'en') {
  const totals = findTotals({ rows, lang, textAt: (cells, column) => cells[column] });
  return rows.filter((row) => totals.has(row));
}

test('an ordinary table loses no row', () => {
  holds([ordinarySheet], ({ rows, lang }) => assert.deepEqual(totalsIn(rows, lang), []), 3000);
});

test('an ordinary CSV file loses no row', () => {
  const keepsAll = ({ rows, lang }) => {
    const names = ['Name', 'Count', 'Other'].slice(0, rows[0].length);
    const text = [names, ...rows].join('\n');
    assert.deepEqual(readCsv({ text, fields: [], maxRows: 100, lang }).rows.map(Object.values), rows);
  };
  holds([ordinarySheet], keepsAll, 300);
});

test('a real total is found, and nothing else', () => {
  holds([sheetWithTotal], ({ rows, lang, at }) => assert.deepEqual(totalsIn(rows, lang), [rows[at]]), 1000);
});

// prettier-ignore
const CASES = {
  'round numbers under a proper name': ['a|100; b|200; Total War|300', ''],
  'round numbers under a phrase': ['a|100; b|200; Total sales|300', 'Total sales'],
  'small numbers under a phrase': ['a|2; b|3; Total eclipse|5', ''],
  'small numbers under the word alone': ['a|2; b|3; Total|5', 'Total'],
  'a column that repeats another': ['a|5|50; b|7|70; Total War|12|120', ''],
  'two columns that add up': ['a|5|11; b|7|6; Total Sales|12|17', 'Total Sales'],
  'a company with its country': ['1|BP|UK; 2|Shell|NL; 3|Total|FR', ''],
  'quantities that look like ranks': ['a|1|10.50; b|2|25.00; Total|3|35.50', 'Total'],
  'All as a value': ['Chess|Adults|5; Go|Kids|7; Ludo|All|12', ''],
  'a grade beside a constant year': ['Ann|Good|2024; Bob|Poor|2024; Cy|Average|2024', ''],
  'a grade beside the very mean': ['Ann|Good|310; Bob|Poor|125; Di|Poor|87; Cy|Average|174', ''],
  'a département on a French page': ['Aisne|1; Oise|2; Somme|3', '', 'fr'],
  'a mean': ['a|310; b|125; c|87; Average|174', 'Average'],
  'a mean in another language than the page': ['a|310; b|125; c|87; Media|174', ''],
  "a mean in the page's language": ['a|310; b|125; c|87; Media|174', 'Media', 'it'],
  'a mean above a total': ['a|4; b|8; Average|6; Total|12', 'Average, Total'],
  'a grade above a total': ['Good|4; Poor|8; Average|6; Total|18', 'Total'],
  'a chance sum above a total': ['a|1; b|1; Total War|2; c|5; Total|9', 'Total'],
  'a chance sum right above a total': ['a|1; b|1; Total War|2; Total|4', 'Total'],
  'chance sums in a series': ['a|1; b|1; Total War|2; c|1; d|2; Total War II|3; e|4', ''],
  'data after a company': ['a|5; b|7; Total|12; c|20; Total War|3', ''],
  'a bill with a discount': ['a|10; b|20; Subtotal|30; Discount|5; Total|25', 'Subtotal, Discount, Total'],
  'a bill that ends in a phrase': ['a|10; b|20; Subtotal|30; Tax|6; Total due|36', 'Subtotal, Tax, Total due'],
  'a bill that ends in a title': ['a|10; b|20; Subtotal|30; Tax|6; Total Due|36', 'Subtotal, Tax, Total Due'],
  'the subtotals of a pivot table': ['a|1; b|4; East Total|5; c|9; West Total|9; Grand Total|14', 'East Total, West Total, Grand Total'],
  'a name far to the right': ['a|x|y|z|5; b|x|y|z|7; |||Total|12', 'Total'],
  'a note under the total': ['a|310; b|212; Total|522; Source: census|', 'Total'],
  'durations': ['a|1h 30m; b|45m; Total|2h 15m', 'Total'],
  'a balance of zero': ['a|50; b|-50; Total|0', 'Total'],
};
for (const [name, [table, expected, lang]] of Object.entries(CASES)) {
  test(`${name}: ${expected || 'all are data'}`, () => {
    const rows = table.split('; ').map((line) => line.split('|'));
    assert.equal(
      totalsIn(rows, lang)
        .map((cells) => cells.find(Boolean))
        .join(', '),
      expected,
    );
  });
}
