import { expect } from '@open-wc/testing';
import { $, $$, settle, visit } from '../../support/harness.js';
import { count, itShows, shownRows } from './shown-rows.js';
import { grid, list, span, thead, tr } from './support.js';

const DOWN = '?sort=-n';
const sums = (...lines) => grid('Id|N', ...lines);
const bodies = (...groups) =>
  `<table>${thead('Id|N')}${groups.map((lines) => `<tbody>${tr(...lines)}</tbody>`).join('')}</table>`;

describe('a total stays in place and is not counted', () => {
  const pivot = ['East|7.0|NaN', 'West|5.0|8.0', 'All|12.0|8.0'].map(
    (line) => `<tr><th>${line.replaceAll('|', '<td>')}</tr>`,
  );
  const bill = ['a|10', 'b|20', 'Subtotal|30', 'Tax|6', 'Total|36'];
  const groups = ['a|1', 'b|4', 'East total|5', 'c|9', 'West total|9', 'Grand total|14'];
  // prettier-ignore
  itShows({
    'as the last row': [DOWN, sums('a|5', 'b|7', 'Total|12'), 'b, a, Total', 2],
    'on every page': [DOWN, sums('a|5', 'b|7', 'Total|12'), 'b, Total', 2, 'page-size="1"'],
    'as the margin of a pivot table': [DOWN, grid('Id|N|M', ...pivot), 'East, West, All', 2],
    'in money, with a loss': [DOWN, sums('a|($200.25)', 'b|$1,500.50', 'TOTAL:|$1,300.25'), 'b, a, TOTAL:', 2],
    'in German': [DOWN, sums('a|1.000,50 €', 'b|2.000,75 €', 'Summe|3.001,25 €'), 'b, a, Summe', 2, 'lang="de"'],
    'in Japanese': [DOWN, sums('a|5', 'b|7', '合計|12'), 'b, a, 合計', 2],
    'with a name across two columns': [DOWN, grid('Id|Kind|N', 'a|x|5', 'b|y|7', '<tr><td colspan="2">Total<td>12</tr>'), 'b, a, Total', 2],
    'where rounding loses a little': [DOWN, sums('a|33.3%', 'b|33.3%', 'c|33.3%', 'Total|100%'), 'a, b, c, Total', 3],
    'beside a price for each unit': [DOWN, grid('Id|N|Each', 'a|10|2', 'b|30|6', 'Total|40|5'), 'b, a, Total', 2],
    'beside a growth in percent': [DOWN, grid('Id|N|Up', 'a|10|2%', 'b|30|9%', 'Total|40|3%'), 'b, a, Total', 2],
    'above an average': [DOWN, sums('a|4', 'b|8', 'Total|12', 'Average|6'), 'b, a, Total, Average', 2],
    'as the first row': ['?sort=n', sums('All regions|12', 'b|7', 'a|5'), 'All regions, a, b', 2],
    'at the end of a bill': [DOWN, sums(...bill), 'b, a, Subtotal, Tax, Total', 2],
    'under each group': [DOWN, sums(...groups), 'b, a, East total, c, West total, Grand total', 3],
    'only with its own group': [`${DOWN}&page=2`, sums(...groups), 'c, West total, Grand total', 3, 'page-size="2"'],
    'in a body of its own': [DOWN, bodies(['a|5', 'b|7'], ['Total|12']), 'b, a, Total', 2],
    'at the end of each body': [DOWN, bodies(['a|5', 'b|7', 'Sum|12'], ['c|2', 'd|4', 'Sum|6']), 'b, a, Sum, d, c, Sum', 4],
  });

  it('when a script removes a row and leaves the total behind', async () => {
    await visit(DOWN, list(sums('a|5', 'b|7', 'c|9', 'Total|21')));
    $('tbody tr').remove();
    await settle();
    expect([shownRows(), count()]).to.eql(['b, a, Total', 2]);
  });

  it('when a script appends a row', async () => {
    await visit(DOWN, list(sums('a|5', 'b|7', 'Total|12')));
    $('tbody').insertAdjacentHTML('beforeend', tr('c|6'));
    await settle();
    expect([shownRows(), count()]).to.eql(['b, c, a, Total', 3]);
  });

  it('until a script gives it another name', async () => {
    await visit(DOWN, list(sums('a|5', 'b|7', 'Total|12')));
    $$('td').at(-2).textContent = 'c';
    await settle();
    expect([shownRows(), count()]).to.eql(['c, b, a', 3]);
  });
});

describe('a row that only looks like a total is data', () => {
  const saints = span(1, 300).map((n) => `All Saints ${n}|${n * 7 + 1000}`);
  // prettier-ignore
  itShows({
    'a company named Total': [DOWN, sums('BP|180', 'Shell|260', 'Total|200'), 'Shell, Total, BP', 3],
    'the same at rank 3': [DOWN, grid('Id|Rank|N', 'BP|1|180', 'Shell|2|260', 'Total|3|200'), 'Shell, Total, BP', 3],
    'the same where one of two columns adds up': [DOWN, grid('Id|N|M', 'a|10|5', 'b|20|9', 'Total|30|2'), 'Total, b, a', 3],
    'the same amid the rows': [DOWN, sums('a|5', 'b|7', 'Total|12', 'c|20'), 'c, Total, b, a', 4],
    'the same under one row': ['?sort=-id', sums('BP|5', 'Total|5'), 'Total, BP', 2],
    'a plain 1, 2, 3': [DOWN, sums('a|1', 'b|2', 'c|3'), 'c, b, a', 3],
    'a longer word': [DOWN, sums('a|5', 'b|7', 'Totalizer|12'), 'Totalizer, b, a', 3],
    'a row of zeros': ['?sort=-id', sums('a|0', 'b|0', 'Total|0'), 'Total, b, a', 3],
    'a row with no numbers': ['?sort=id', sums('Some|x', 'None|y', 'All|z'), 'All, None, Some', 3],
    'a grade named Average': [DOWN, sums('Good|4', 'Poor|8', 'Average|7'), 'Poor, Average, Good', 3],
    'one of many with such a name': [DOWN, sums(...saints), 'All Saints 300', 300, 'page-size="1"'],
    'one with data-pinned="false"': [DOWN, sums('a|5', 'b|7', '<tr data-pinned="false"><td>Total<td>12</tr>'), 'Total, b, a', 3],
  });
});
