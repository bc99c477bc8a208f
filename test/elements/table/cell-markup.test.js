import { expect } from '@open-wc/testing';
import { $, column, visit } from '../../support/harness.js';
import { grid, list } from './support.js';

const FILTER = '<x-filter><form><input name="q"><select name="due"></select></form></x-filter>';

const STYLE = `<style>
  .gone, .quiet span:first-child, [data-state=closed] { display: none }
  @media (min-width: 1px) { .narrow { display: none } }
  .ghost { visibility: hidden } .faded { opacity: 0 } .tiny { font-size: 0 }
  .reader { position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0, 0, 0, 0) }
  .away { position: absolute; left: -10000px }
  .was { text-decoration: line-through } .glyph { font-family: 'Material Icons' }
  .boxed { padding: 0 4px } .line { display: block }
</style>`;

/** A table of these cells, each beside its number. */
const table = (cells, attributes = '') =>
  STYLE + list(FILTER + grid('Id|Due', ...cells.map((cell, id) => `${id}|${cell}`)), attributes);

async function shown(url, cells, attributes) {
  await visit(url, table(cells, attributes));
  return column().map(Number);
}

/** Each gives the markup of a number, with a word that is no part of it. */
const leftOut = {
  'the hidden attribute': (n, word) => `${n}<span hidden>9 ${word}</span>`,
  'an inline style': (n, word) => `${n}<span style="DISPLAY : none">9 ${word}</span>`,
  'a class': (n, word) => `${n}<span class="gone">9 ${word}</span>`,
  'a media query': (n, word) => `${n}<span class="narrow">9 ${word}</span>`,
  'a rule on its place': (n, word) => `<p class="quiet">${n}<span>9 ${word}</span><span></span></p>`,
  'a state attribute': (n, word) => `<i data-state="open">${n}</i><i data-state="closed">9 ${word}</i>`,
  visibility: (n, word) => `<span class="ghost">${word}</span>${n}`,
  'no opacity': (n, word) => `<span class="faded">${word}</span>${n}`,
  'no font size': (n, word) => `<span class="tiny">${word}</span>${n}`,
  'clipped words': (n, word) => `<span class="reader">${word}</span>${n}`,
  'words off the screen': (n, word) => `<span class="away">${word}</span>${n}`,
  'padding zeros': (n) => `<span class="ghost">00</span>${n}`,
  'closed details': (n, word) => `<details><summary>${n}</summary>9 ${word}<p>${word}</p></details>`,
  'a dialog': (n, word) => `<dialog>${word}<input value="1"></dialog>${n}`,
  'a popover': (n, word) => `<div popover>${word}</div>${n}`,
  'a template and noscript': (n, word) => `<template>${word}</template><noscript>${word}</noscript>${n}`,
  'a tooltip in front': (n, word) => `<span class="tooltip gone">${word}</span>${n}`,
  'a sort key that has lost its style': (n, word) => `<span class="sortkey">!${word}</span>${n}`,
  'a closed editor': (n, word) => `<input class="gone" value="${word}">${n}`,
  'a hidden label': (n) => `<span class="gone">zebra</span> ${n}`,
  'a label that shows': (n) => `<b class="label">zebra</b> ${n}`,
  'a label with a colon': (n) => `<strong>zebra:</strong> ${n}`,
  'a label that repeats the header': (n) => `<b>Due</b>: ${n}`,
  'a label in a wrapper': (n) => `<div><span class="cell-label"><b>zebra</b></span><span>${n}</span></div>`,
  "an svg's title": (n, word) => `<svg><title>${word}</title><desc>${word}</desc></svg>${n}`,
  'a ligature by its class': (n, word) => `<span class="material-symbols-outlined">${word}</span>${n}`,
  'a ligature by its font': (n, word) => `<i class="glyph">${word}</i>${n}`,
  'an aria-hidden decoration': (n, word) => `<span aria-hidden="true">${word}</span>${n}`,
  'an emoji': (n, word) => `<span role="img" aria-label="${word}">🔥</span>${n}`,
  'an image beside text': (n, word) => `<img alt="${word}">${n}`,
  del: (n, word) => `<del>${word}</del> <ins>${n}</ins>`,
  's and strike': (n, word) => `<s>${word}</s><strike>${word}</strike> ${n}`,
  'a line through': (n, word) => `<span class="was"><b>${word}</b></span> ${n}`,
  'a struck-out data element': (n, word) => `<del><data value="${-n}">${word}</data></del> ${n}`,
  'a button': (n) => `<button>zebra</button> ${n}`,
  'a link drawn as a button': (n) => `<a class="btn" href="#">zebra</a> ${n}`,
  'the role of a button': (n) => `<span role="button">zebra</span> ${n}`,
  'a menu': (n, word) => `<ul role="menu"><li>${word}</li></ul>${n}`,
  'a menu in details': (n, word) => `<details><summary>zebra</summary><a>${word}</a></details>${n}`,
};

describe('a cell is read without', () => {
  for (const [name, draw] of Object.entries(leftOut)) {
    it(name, async () => {
      const cells = [draw('7.6', 'zebra a'), draw('10', 'zebra b'), draw('7.55', 'zebra c')];
      expect(await shown('?sort=due', cells, 'page-size="2"'), 'sorted').to.eql([2, 0]);
      expect(await shown('?q=zebra', cells), 'searched').to.eql([]);
      expect(await shown('?due=7.6', cells), 'filtered').to.eql([0]);
    });
  }
});

describe('a cell sorts by', () => {
  const ascending = {
    'a key hidden by a class': ['<span class="gone">9</span>z', '<span class="gone">10</span>a'],
    'a key of words': ['<span hidden>Abel, Zoe</span>Zoe Abel', '<span hidden>Zorn, Al</span>Al Zorn'],
    'a key after white space': ['\n <div class="gone">1</div>z', '\n <div class="gone">2</div>a'],
    'a key in a link': ['<a><i class="gone">1</i>z</a>', '<a><i class="gone">2</i>a</a>'],
    'a clipped key': ['<span class="reader">2020-01-01</span>z', '<span class="reader">2021-01-01</span>a'],
    'a key after a label': [
      '<b class="narrow">Due</b><i hidden>1</i>z',
      '<b class="narrow">Due</b><i hidden>2</i>a',
    ],
    'its text, if all is struck out': [
      '3',
      '<del>4</del>',
      '$<s>5</s>',
      '<s>6</s><button>Undo</button>',
      '7',
    ],
    'a struck-out time': [
      '<s><time datetime="2020-01-01">z</time></s>',
      '<time datetime="2021-01-01">a</time>',
    ],
    'a button with its name': ['<button>Ann</button>', '<button><b>Bo</b>b</button>', 'Cy'],
    'the alt of its image': ['<img alt="[DIR]">', '<img alt="[TXT]">'],
    'the alt of a linked image': ['<a><img alt="Chad"></a>', '<a><picture><img alt="Peru"></picture></a>'],
    "its icon's name": ['<svg><title>a</title></svg>', '<i title="b"></i>', '<i class="glyph">c</i>'],
    'the words for its icon': [
      '<i></i><span class="reader">No</span>',
      '<i></i><span class="reader">Yes</span>',
    ],
    'a switch': ['<input type="checkbox" class="faded">', '<input type="checkbox" class="faded" checked>'],
    'a badge that opens it': ['<b class="label">Closed</b> 9', '<b class="label">Open</b> 1'],
    'nothing, if it has only a label': [
      '<b class="label">Owed</b> 1',
      '<b class="label">Owed</b> 2',
      '<b class="label">Owed</b>',
    ],
  };
  for (const [name, cells] of Object.entries(ascending)) {
    it(name, async () => {
      expect(await shown('?sort=due', cells.toReversed())).to.eql([...cells.keys()].reverse());
    });
  }
});

describe('a search', () => {
  const menu = '<button>Edit</button><div class="gone"><a>Archive</a></div>';
  for (const [name, query, cells, expected] of [
    ['passes over a button in every row', 'edi', [`Edirne ${menu}`, menu, menu], [0]],
    ['passes over a closed menu', 'arch', [menu, `Archway ${menu}`], [1]],
    [
      'passes over a button in any language',
      'mod',
      ['<button>Modifier</button>', '<button>Modifier</button>'],
      [],
    ],
    ['passes over a command in one row', 'able', ['<button>Enable</button>', '<button>Disable</button>'], []],
    [
      'passes over an image that is a control',
      'mod',
      ['<a><img alt="Modifier"></a>', '<a><img alt="Modifier"></a>'],
      [],
    ],
    [
      "finds a button with the row's name",
      'ann',
      ['<button>Ann</button>', '<button>Bob</button>', '<button>Ann</button>'],
      [0, 2],
    ],
    ['finds such a button beside text', 'ann', ['<button>Ann</button> x', '<button>Bob</button> y'], [0]],
    ['finds a link that every row has', 'ann', ['<a>Ann</a>', '<a>Ann</a>'], [0, 1]],
    [
      'finds a badge that every row has',
      'paid',
      ['<b class="label">Paid</b>', '<b class="label">Paid</b>'],
      [0, 1],
    ],
    ['finds the opening of one cell', 'note', ['<b>Note:</b> late', 'a', 'b'], [0]],
    ['finds open details', 'more', ['<details open><summary>a</summary>more</details>', 'b'], [0]],
    ['finds a short form', '3d', ['<i aria-hidden="true">3d</i><i class="reader">3 days</i>', 'b'], [0]],
  ]) {
    it(name, async () => expect(await shown(`?q=${query}`, cells)).to.eql(expected));
  }

  const rows = [
    '<tr><td>0</td><td data-search="New York">NYC</td></tr>',
    '<tr data-search="York Minster"><td>1</td><td>NYC</td></tr>',
    '<tr><td>2</td><td data-filter="York">NYC</td></tr>',
  ];
  for (const [url, expected] of [
    ['?q=york', ['0', '1', '2']],
    ['?q=nyc', ['2']],
    ['?due=NYC', ['0', '1', '2']],
  ]) {
    it(`reads data-search in place of the text, and data-filter beside it: ${url}`, async () => {
      await visit(url, list(FILTER + grid('Id|Due', ...rows)));
      expect(column()).to.eql(expected);
    });
  }

  it("reads a card's data-search, and not its buttons", async () => {
    const cards =
      '<p data-search="oak">Quercus</p><p>Oak <button>Kaufen</button></p><p>Elm <button>Kaufen</button></p>';
    for (const [query, count] of [
      ['oak', 2],
      ['quercus', 0],
      ['kaufen', 0],
    ]) {
      const stage = await visit(`?q=${query}`, list(`${FILTER}<div>${cards}</div>`, 'items="p"'));
      expect(stage.querySelectorAll('p:not([data-x-hidden])').length, query).to.equal(count);
    }
  });
});

describe('a filter finds one of several values', () => {
  const each =
    (draw, between = '') =>
    (values) =>
      values.map(draw).join(between);
  for (const [name, draw] of Object.entries({
    'list items': (values) => `<ul>${each((value) => `<li>${value}`)(values)}</ul>`,
    lines: each(String, '<br>'),
    'spans drawn as lines': each((value) => `<span class="line">${value}</span>`),
    badges: each((value) => `<span class="badge">${value}</span>`),
    'boxes of any class': each((value) => `<span class="boxed">${value}</span>`, ' '),
    'links with commas': each((value) => `<a href="#">${value}</a>`, ', '),
    images: each((value) => `<img alt="${value}">`),
    'a multiple select': (values) =>
      `<select multiple>${each((value) => `<option selected>${value}`)(values)}<option>hot</select>`,
  })) {
    it(`in ${name}`, async () => {
      const cells = [draw(['vegan', 'hot']), draw(['shot']), draw(['hot dog', 'mild'])];
      expect(await shown('?due=hot', cells)).to.eql([0]);
    });
  }

  it('and the whole text too', async () => expect(await shown('?due=a+b', ['a<br>b', 'a'])).to.eql([0]));
  it('but not a linked word', async () =>
    expect(await shown('?due=York', ['New <a>York</a>', 'York'])).to.eql([1]));
});

describe('the parts of a cell are not hidden by', () => {
  for (const [name, css] of Object.entries({
    'a hidden column': 'td + td { display: none }',
    'an invisible column': 'td + td { visibility: collapse }',
    'a closed tab': 'x-table { display: none !important }',
    'an invisible tab': 'x-table { visibility: hidden; opacity: 0 }',
    'a struck-out row': 'tr { text-decoration: line-through }',
  })) {
    it(name, async () => {
      const cells = ['<b>ab</b> 2<i class="gone">c</i>', '<b>c</b>', '<b>ab</b> 1'];
      const stage = await visit('?q=ab&sort=due', `<style>${css}</style>${table(cells)}`);
      const ids = [...stage.querySelectorAll('tbody tr:not([data-x-hidden]) td:first-child')];
      expect(ids.map((cell) => cell.textContent)).to.eql(['2', '0']);
    });
  }
});

describe('the cell reader', () => {
  const readerFor = async (host) =>
    (await import('../../../dist/sources/markup/cell-reader.js')).cellReader(host);
  const scratch = (html) =>
    Object.assign(document.implementation.createHTMLDocument().createElement('td'), { innerHTML: html });

  it('looks at no more styles for more rows', async () => {
    const { getComputedStyle } = window;
    async function looks(count) {
      const draw = (_, n) =>
        `<a href="/${n}" class="user-${n + 10}" style="width: ${n}px">${n}</a><i class="gone">x</i>`;
      await visit('', table(Array.from({ length: count }, draw)));
      const reader = await readerFor($('x-table'));
      let calls = 0;
      window.getComputedStyle = (element) => (calls++, getComputedStyle(element));
      for (const cell of $('tbody').querySelectorAll('td')) reader.read(cell);
      window.getComputedStyle = getComputedStyle;
      return calls;
    }
    expect(await looks(300)).to.equal(await looks(3));
  });

  it('styles a cell from outside the page as its like in the table', async () => {
    await visit('', table(['<span class="gone">1</span>a <span class="was">b</span>']));
    const reader = await readerFor($('x-table'));
    const cell = scratch(
      '<span class="gone">2</span>c <span class="was">d</span><i class="sr-only">e</i><i style="display:none">f</i>',
    );
    expect(reader.read(cell)).to.eql({ value: '2', text: 'c' });
    expect(reader.values(scratch('<a>x</a>, <a>y</a>'))).to.eql(['x', 'y']);
  });

  it('reads markup of any depth', async () => {
    await visit('', table(['a']));
    let inner = document.createTextNode('deep');
    for (let depth = 0; depth < 10_000; depth++) {
      const outer = document.createElement('span');
      outer.append(inner);
      inner = outer;
    }
    const cell = document.createElement('td');
    cell.append(inner);
    expect((await readerFor($('x-table'))).read(cell)).to.eql({ value: 'deep', text: 'deep' });
  });
});

describe('a column of markup', () => {
  const open = (query, ...cells) =>
    visit(query, list(grid('N|Value', ...cells.map((cell, at) => `<tr><td>${at}<td>${cell}</tr>`))));

  for (const [what, query, cells, order] of [
    ['is not searched in its Edit links', '?q=edi', ['<a>Edit</a>', 'Edirne <a>Edit</a>'], ['1']],
    ['is searched in a link that one row has', '?q=copy', ['<a>Copy</a>', '<a>Heat</a>'], ['0']],
    ['sorts by a power of ten', '?sort=value', ['1.2×10<sup>6</sup>', '5×10<sup>3</sup>'], ['1', '0']],
    [
      'has a blank for a bar with no value',
      '?sort=value',
      ['<progress></progress>', '<progress value=1></progress>'],
      ['1', '0'],
    ],
  ]) {
    it(what, async () => {
      await open(query, ...cells);
      expect(column()).to.eql(order);
    });
  }
});
