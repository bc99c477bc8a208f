import { expect } from '@open-wc/testing';
import {
  $,
  $$,
  click,
  column,
  isShown,
  messages,
  part,
  travel,
  until,
  visit,
} from '../../support/harness.js';
import { fields, goTo, grid, headRow, list, navigate, sortBy, span, spoken } from './support.js';
import { summary, texts, thead, tr } from './support.js';

const numbers = (count) => grid('N', ...span(1, count));

describe('a table in the page', () => {
  it('shows its first page and leaves the URL alone', async () => {
    await visit('', list(numbers(25)));
    expect(column()).to.eql(span(1, 10));
    expect(summary()).to.equal('1–10 of 25');
    expect(location.search).to.equal('');
    expect(messages).to.eql([]);
  });

  it('opens at the page, size and sort of the URL', async () => {
    await visit('?page=2&size=3&sort=-n', list(numbers(25)));
    expect(column()).to.eql(['22', '21', '20']);
  });

  it('counts no script, template or hidden field in a row as a column', async () => {
    const row = (id, count) =>
      `<tr><input type="hidden"><td>${id}</td><template></template><td>${count}</td></tr>`;
    await visit('?sort=count', list(grid('Id|Count', row('a', 3), row('b', 1), row('c', 2))));
    expect(column()).to.eql(['b', 'c', 'a']);
  });

  it('goes Back through pages and sorts to its first order', async () => {
    await visit('', list(grid('N', '3', '1', '4', '2'), 'page-size="2"'));
    await goTo(2);
    await sortBy('n');
    expect([location.search, column()]).to.eql(['?sort=n', ['1', '2']]);
    await travel(-1);
    expect(column()).to.eql(['4', '2']);
    await travel(-1);
    expect([summary(), column()]).to.eql(['1–2 of 4', ['3', '1']]);
  });

  it('shows the last page for one past the end, and corrects the URL', async () => {
    await visit('?page=9', list(numbers(25)));
    expect([location.search, column()]).to.eql(['?page=3', span(21, 25)]);
  });

  it('ignores an unknown sort field', async () => {
    await visit('?sort=nothing,-n', list(grid('N', '1', '3', '2')));
    expect(column()).to.eql(['3', '2', '1']);
  });

  it('sorts by default-sort, and by several fields', async () => {
    await visit('', list(grid('Name|City', 'a|Rome', 'b|Oslo', 'c|Oslo'), 'default-sort="city,-name"'));
    expect(column()).to.eql(['c', 'b', 'a']);
  });

  it('has no sort links without sortable', async () => {
    await visit('', `<x-table>${numbers(12)}</x-table>`);
    expect([fields(), column()]).to.eql([[], span(1, 10)]);
  });

  it('keeps two prefixed lists apart', async () => {
    await visit('?b-page=3', ['a-', 'b-'].map((it) => list(numbers(25), `param-prefix="${it}"`)).join(''));
    await goTo(2);
    expect($$('table').map((table) => column(0, table)[0])).to.eql(['11', '21']);
  });

  it('marks and speaks a sort, and keeps the focus on its link', async () => {
    await visit('', list(grid('Name|Price', 'a|2', 'b|1')));
    const header = $('[field=price]');
    part(header, 'link').focus();
    for (const direction of ['ascending', 'descending']) {
      await sortBy('price');
      expect($$('th').map((cell) => cell.getAttribute('aria-sort'))).to.eql([null, direction]);
      await until(() => spoken().includes(`Price, ${direction}`));
      expect(header.shadowRoot.activeElement === part(header, 'link')).to.equal(true);
    }
  });
});

describe('fields of plain headers', () => {
  const cases = [
    ['Unit Price|  ÖL \n preis |Город|人口', ['unit-price', 'öl-preis', 'город', '人口']],
    ['Price (€)|Height<sup>[1]</sup>|First<br>ascent', ['price', 'height', 'first-ascent']],
  ];
  for (const [head, expected] of cases) {
    it(`are the slugs ${expected}`, async () => {
      await visit('', list(grid(head)));
      expect(fields()).to.eql(expected);
    });
  }

  it('follow data-field and data-sortable', async () => {
    const head = '<tr><th data-field="sku">Code</th><th data-sortable="false">Edit</th></tr>';
    await visit('?sort=sku', list(`<table>${head}${tr('b|x', 'a|y')}</table>`));
    expect([fields(), column()]).to.eql([['sku'], ['a', 'b']]);
  });

  for (const head of ['Id|N|N|N', 'Id|||', 'Id|N|N|N 2']) {
    it(`each sort their own column under the headers ${head}`, async () => {
      await visit('', list(grid(head, 'a|1|3|2', 'b|2|1|3', 'c|3|2|1')));
      const orders = [];
      for (const field of fields().slice(1)) {
        await sortBy(field);
        orders.push(column().join(''));
      }
      expect(orders).to.eql(['abc', 'bca', 'cab']);
    });
  }

  it('leave a control in a header usable', async () => {
    await visit('', list(grid('<input type="checkbox"> All|N', 'b|2', 'a|1')));
    await click($('input'));
    expect([$('input').checked, location.search]).to.eql([true, '']);
  });
});

describe('the shape of a table', () => {
  const people = tr('Ann|50', 'Bob|20');
  const title = '<tr><th colspan="2">People</th></tr>';
  const shapes = {
    'a header row with no <thead>': headRow('Name|Age') + people,
    'a <thead> of <td> cells': `<thead>${tr('Name|Age')}</thead>${people}`,
    'no header cells at all': tr('Name|Age') + people,
    'a title row in <thead>': `<thead>${title}${headRow('Name|Age')}</thead>${people}`,
    'a title row and no <thead>': title + headRow('Name|Age') + people,
    'a title row of <td>': '<tr><td colspan="2">People</td></tr>' + headRow('Name|Age') + people,
    'an empty row above the header': tr('|') + headRow('Name|Age') + people,
    'a header row in a body of its own': `<tbody>${headRow('Name|Age')}</tbody><tbody>${people}</tbody>`,
    'a caption and column groups': `<caption>People</caption><col span="2">${thead('Name|Age')}${people}`,
    'odd letter case and spacing': `<TR>\n<TH> NAME <TH>\n&nbsp;AGE\n<TR><TD> Ann<TD> 50 <TR><TD>Bob <TD>&nbsp;20`,
    'a row of filters under the headers': `<thead>${headRow('Name|Age')}${tr('<input>|<input>')}</thead>${people}`,
  };
  for (const [name, inside] of Object.entries(shapes)) {
    it(`may have ${name}`, async () => {
      await visit('', list(`<table>${inside}</table>`));
      expect(fields()).to.eql(['name', 'age']);
      await sortBy('age');
      expect(column().slice(-2)).to.eql(['Bob', 'Ann']);
      expect(summary()).to.equal('1–2 of 2');
      expect($$('tr').every((row) => !row.textContent.trim() || isShown(row))).to.equal(true);
    });
  }

  it('counts columns past a colspan in the header', async () => {
    const head = '<thead><tr><th colspan="2">Name</th><th>Age</th></tr></thead>';
    await visit('', list(`<table>${head}${tr('Ann|Able|50', 'Bob|Zed|20')}</table>`));
    await sortBy('age');
    expect(column()).to.eql(['Bob', 'Ann']);
  });

  it('counts columns past a colspan in a row', async () => {
    const wide = '<tr><td colspan="2">Bob</td><td>20</td></tr>';
    await visit('?sort=age', list(grid('Name|Town|Age', 'Ann|Oslo|50', wide, 'Cy|Rome|5')));
    expect(column()).to.eql(['Cy', 'Bob', 'Ann']);
  });

  for (const section of ['thead', 'tbody']) {
    it(`sorts by the lowest of several header rows in a <${section}>`, async () => {
      const head = `<tr><th rowspan="2">Name</th><th colspan="2">Score</th></tr>${headRow('Home|Away')}`;
      await visit('', list(`<table><${section}>${head}</${section}>${tr('a|1|9', 'b|2|3')}</table>`));
      expect(fields()).to.have.members(['name', 'home', 'away']);
      await sortBy('away');
      expect(column()).to.eql(['b', 'a']);
    });

    it(`takes a row header for a cell, under headers in a <${section}>`, async () => {
      const rows = '<tr><th>A</th><td>9</td><td>1</td></tr><tr><th>B</th><td>2</td><td>7</td></tr>';
      await visit('', list(`<table><${section}>${headRow('Id|X|Y')}</${section}>${rows}</table>`));
      await sortBy('x');
      expect([fields().length, column()]).to.eql([3, ['B', 'A']]);
    });
  }

  it('keeps rows joined by rowspan together, as one item', async () => {
    const joined = '<tr><td rowspan="2">Pear</td><td>red</td></tr>';
    await visit(
      '?sort=fruit',
      list(grid('Fruit|Kind', 'Plum|blue', joined, 'green', 'Fig|black'), 'page-size="2"'),
    );
    expect([summary(), column()]).to.eql(['1–2 of 3', ['Fig', 'Pear', 'green']]);
  });

  it('sorts each body within itself', async () => {
    await visit(
      '?sort=n',
      list(`<table>${thead('N')}<tbody>${tr(8, 5)}</tbody><tbody>${tr(6, 1)}</tbody></table>`),
    );
    expect(column()).to.eql(['5', '8', '1', '6']);
    expect(texts('tbody')).to.eql(['58', '16']);
  });

  it('pages across bodies', async () => {
    const table = `<table>${thead('N')}<tbody>${tr(8, 5, 7)}</tbody><tbody>${tr(6, 1)}</tbody></table>`;
    await visit('?sort=n&page=2', list(table, 'page-size="2"'));
    expect([summary(), column()]).to.eql(['3–4 of 5', ['8', '1']]);
  });

  it('moves each body as one item with group="tbody"', async () => {
    const bodies = [tr(8, 5), tr(6, 9), tr(7)].map((rows) => `<tbody>${rows}</tbody>`).join('');
    await visit('?sort=n', list(`<table>${thead('N')}${bodies}</table>`, 'group="tbody" page-size="2"'));
    expect([summary(), column()]).to.eql(['1–2 of 3', ['6', '9', '7']]);
  });

  it('moves detail rows with their row, open or closed', async () => {
    const closed = '<tr data-detail hidden><td>on pears</td></tr>';
    const open = '<tr data-detail><td>on apples</td></tr>';
    await visit('?sort=fruit', list(grid('Fruit', 'Pear', closed, 'Apple', open)));
    expect(texts('td')).to.eql(['Apple', 'on apples', 'Pear', 'on pears']);
    expect([summary(), column()]).to.eql(['1–2 of 2', ['Apple', 'on apples', 'Pear']]);
    await navigate({ pageSize: 1, page: 2 });
    expect(column()).to.eql(['Pear']);
  });

  it('leaves pinned rows in place on every page, and does not count them', async () => {
    const pin = (text) => `<tr data-pinned><td>${text}</td></tr>`;
    await visit('?sort=n', list(grid('N', pin('top'), 3, 1, 2, pin('sum')), 'page-size="2"'));
    expect(column()).to.eql(['top', '1', '2', 'sum']);
    await goTo(2);
    expect([summary(), column()]).to.eql(['3–3 of 3', ['top', '3', 'sum']]);
  });

  for (const hiding of ['hidden', 'style="display: none"']) {
    it(`neither shows nor counts a row with ${hiding}`, async () => {
      await visit('?sort=n', list(grid('N', 3, `<tr ${hiding}><td>1</td></tr>`, 2, 4), 'page-size="2"'));
      expect([summary(), column()]).to.eql(['1–2 of 3', ['2', '3']]);
    });
  }

  it('never sorts by, moves, hides or counts a footer', async () => {
    const foot = '<tfoot><tr><th>Total</th><td>0</td></tr></tfoot>';
    await visit(
      '?sort=n&page=2',
      list(`<table>${thead('Id|N')}${tr('a|2', 'b|1')}${foot}</table>`, 'page-size="1"'),
    );
    expect([fields(), summary(), column()]).to.eql([['id', 'n'], '2–2 of 2', ['a']]);
    expect(isShown($('tfoot tr'))).to.equal(true);
  });

  it('leaves a table in a cell alone', async () => {
    await visit('?sort=name', list(grid('Name|More', `b|${grid('Inner', 2, 1)}`, 'a|none')));
    expect([fields(), summary(), column()]).to.eql([['name', 'more'], '1–2 of 2', ['a', 'b']]);
    expect(column(0, $('td table'))).to.eql(['2', '1']);
  });

  it('lets each header sort its own table where a list is in a cell', async () => {
    const inner = `<x-table sortable>${grid('Name', 'y', 'x')}</x-table>`;
    await visit('', list(grid('Name|More', `b|${inner}`, 'a|none')));
    await click(part($('td x-sortable-th'), 'link'));
    expect([column(), column(0, $('td table'))].flat()).to.eql(['b', 'a', 'x', 'y']);
    await sortBy('name');
    expect([column(), column(0, $('td table'))].flat()).to.eql(['a', 'b', 'x', 'y']);
    expect(summary()).to.equal('1–2 of 2');
  });
});

describe('bad markup', () => {
  it('takes the missing cells of a ragged row for blanks', async () => {
    await visit('?sort=-n', list(grid('Id|N', 'a', 'b|1|extra', 'c|2')));
    expect([column(), messages]).to.eql([['c', 'b', 'a'], []]);
  });

  it('does not let empty rows come before the data', async () => {
    await visit('?sort=n', list(grid('N', '<tr></tr>', 2, '', 1)));
    expect(column().slice(0, 2)).to.eql(['1', '2']);
  });

  for (const [name, inside] of [
    ['no rows', grid('N')],
    ['nothing in it', '<table></table>'],
  ]) {
    it(`shows the empty state for a table with ${name}, and keeps a deep link`, async () => {
      await visit('?page=3', list(inside));
      expect(isShown(part($('x-table'), 'empty'))).to.equal(true);
      expect([location.search, messages]).to.eql(['?page=3', []]);
    });
  }

  for (const unit of ['9', '1,', 'a ']) {
    it(`sorts and searches a cell of a megabyte of "${unit}"`, async () => {
      const huge = `<div hidden>${unit.repeat(2 ** 20 / unit.length)}</div>`;
      await visit('?sort=v', list(grid('Id|V', `a|${huge}`, 'b|0.5', 'c|0.25')));
      expect(column()).to.eql(['c', 'b', 'a']);
      await navigate({ search: '0.25' });
      expect(column()).to.eql(['c']);
    });
  }
});
