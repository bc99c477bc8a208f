import { expect } from '@open-wc/testing';
import { $$, column, isShown, messages, visit } from '../../support/harness.js';
import { fields, grid, list, navigate, sortBy, span, summary, thead, tr } from './support.js';

for (const rowspan of [65534, 0]) {
  describe(`cells with colspan="1000" rowspan="${rowspan}"`, () => {
    const COUNT = 150;
    const huge = (tag) =>
      span(1, COUNT)
        .map((n) => `<tr><${tag} colspan="1000" rowspan="${rowspan}">c${n}</${tag}></tr>`)
        .join('');
    // The browser's own layout of such a table is slow, and is not what is tested.
    const open = (table, attributes) => visit('', `<div hidden>${list(table, attributes)}</div>`);
    const rowsOnPage = () => $$('tbody tr').filter((row) => !row.closest('[data-x-hidden]'));

    for (const attributes of ['', 'group="tbody"']) {
      it(`join a body's rows into one item that a search finds ${attributes}`, async () => {
        await open(`<table>${thead('A|B')}<tbody>${huge('td')}</tbody></table>`, attributes);
        await navigate({ sort: [{ field: 'b', direction: 'desc' }], search: `c${COUNT}` });
        expect([summary(), rowsOnPage().length, messages]).to.eql(['1–1 of 1', COUNT, []]);
      });
    }

    it('are each one header', async () => {
      await open(`<table><thead>${huge('th')}</thead><tbody>${tr('b', 'a')}</tbody></table>`);
      expect(fields()).to.eql(span(1, COUNT).map((n) => `c${n}`));
      await navigate({ sort: [{ field: 'c1', direction: 'asc' }] });
      expect(rowsOnPage().map((row) => row.textContent)).to.eql(['a', 'b']);
    });
  });
}

describe('spans', () => {
  it('leave the column after a very wide one sortable', async () => {
    const wide = (tag, first, second) => `<tr><${tag} colspan="1000">${first}<${tag}>${second}</tr>`;
    await visit(
      '',
      list(`<table>${wide('th', 'Id', 'N')}${wide('td', 'a', 2)}${wide('td', 'b', 1)}</table>`),
    );
    await sortBy('n');
    expect(column()).to.eql(['b', 'a']);
  });

  it('push the cells of a later row past them, where a filter finds them', async () => {
    const first = '<tr><td>a</td><td rowspan="2">both</td><td>red</td></tr>';
    await visit('', list(grid('Id|Note|Colour', first, 'b|green', 'c|green|blue')));
    await navigate({ filters: { colour: ['green'] } });
    expect(column()).to.eql(['a', 'b']);
  });

  it('may title a body that moves as one, which sorts by the cells under the title', async () => {
    const body = (title, n) => `<tbody><tr><th colspan="2">${title}</th></tr>${tr(`x|${n}`)}</tbody>`;
    await visit(
      '?sort=n',
      list(`<table>${thead('Id|N')}${body('A', 2)}${body('B', 1)}</table>`, 'group="tbody"'),
    );
    expect(
      $$('tbody th')
        .filter(isShown)
        .map((cell) => cell.textContent),
    ).to.eql(['B', 'A']);
  });
});
