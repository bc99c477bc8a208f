import { expect } from '@open-wc/testing';
import { $, $$, column, until } from '../../support/harness.js';
import { grid, loaded, mockServer, mount, navigate, type } from './support.js';

const drawn = (controls, cell) => `<x-table server id="list" total="45" navigation="push">
  <x-filter><form><input name="q">${controls}</form></x-filter>${grid('Id', cell)}</x-table>`;

function open(url, before, after) {
  const fetcher = mockServer(() => new Response(`<!doctype html>${drawn(after, 'new')}`));
  return mount(url, drawn(before, 'old'), { fetcher });
}

/** Markup for each value of `a b* c`, where a star is the server's own choice. */
const each = (values, draw) =>
  values
    .split(' ')
    .map((value) => draw(value[0], value.endsWith('*')))
    .join('');
const options = (values) =>
  each(values, (value, isOn) => `<option ${isOn ? 'selected' : ''}>${value}</option>`);
const select = (values) => `<select name="kind">${options(values)}</select>`;
const multiple = (values) => `<select name="kind" multiple>${options(values)}</select>`;
const grouped = (values) =>
  `<select name="kind">${each(values, (value) => `<optgroup>${options(value)}</optgroup>`)}</select>`;
const inputs = (type) => (values) =>
  each(
    values,
    (value, isOn) =>
      `<label><input type="${type}" name="kind" value="${value}" ${isOn ? 'checked' : ''}></label>`,
  );
const [radios, boxes] = [inputs('radio'), inputs('checkbox')];

const chosen = () => new FormData($('form')).getAll('kind');

/** Types in a field, and goes on composing while the reply arrives. */
async function typeThroughReply(table, field) {
  const { answer } = table.fetcher;
  table.fetcher.answer = () => {
    type(field, 'oak', { isComposing: true });
    return answer();
  };
  type(field, 'oa');
  await until(() => column()[0] === 'new');
  table.fetcher.answer = answer;
  await loaded();
}

describe('a filter in which the reader types while a reply arrives', () => {
  const cases = {
    'a select': [select('a b c'), select('a b c'), 'b'],
    'a select on its first option': [select('a b c'), select('a b c'), 'a'],
    'a select where the server marks another option': [select('a b c'), select('a b c*'), 'b'],
    'a select that gains and loses options': [select('a b c'), select('x y b z'), 'b'],
    'a select with groups': [grouped('a b c'), grouped('b c a'), 'b'],
    'a multiple select': [multiple('a b c'), multiple('x* a b* c'), 'a c'],
    'a select in a new wrapper': [`<p>${select('a b c')}</p>`, `<div>${select('a b c')}</div>`, 'b'],
    radios: [radios('a b c'), radios('a* b c'), 'b'],
    'radios that gain one': [radios('a b c'), radios('x* a b c y*'), 'b'],
    'checkboxes that lose one': [boxes('a b c'), boxes('b c*'), 'b'],
    'checkboxes in a new order': [boxes('a b c'), boxes('c b a'), 'a'],
    'a textarea': ['<textarea name="kind"></textarea>', '<textarea name="kind">z</textarea>', 'b'],
  };
  for (const [name, [before, after, choice]] of Object.entries(cases)) {
    it(`keeps and applies the choice of ${name}`, async () => {
      const values = choice.split(' ');
      const table = await open('?' + values.map((value) => `kind=${value}`).join('&'), before, after);
      const search = $('[name=q]');
      await typeThroughReply(table, search);
      expect([chosen(), search.value, document.activeElement === search]).to.eql([values, 'oak', true]);

      search.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
      await until(() => location.search.includes('oak'));
      expect(new URLSearchParams(location.search).getAll('kind')).to.eql(values);
    });
  }

  for (const [after, shown] of [
    ['a c d', 'a'],
    ['a c* d', 'c'],
  ]) {
    it(`shows "${shown}" of "${after}" where the chosen option is gone`, async () => {
      await typeThroughReply(await open('?kind=b', select('a b c'), select(after)), $('[name=q]'));
      expect([chosen(), $$('option').length]).to.eql([[shown], 3]);
    });
  }

  it('keeps the focus and the text of a textarea that the reply puts first', async () => {
    const note = '<textarea name="note">x</textarea>';
    const table = await open('', multiple('a b') + note, note + multiple('a b'));
    const field = $('textarea');
    await typeThroughReply(table, field);
    expect([...$('form').elements].map((control) => control.name)).to.eql(['q', 'note', 'kind']);
    expect([field.value, document.activeElement === field]).to.eql(['oak', true]);
  });
});

describe('a noscript in a reply', () => {
  const content = '<input name="plain" value="1"><img src="data:,"><style>td { display: none }</style>';
  const cases = {
    'in the form': `<noscript>${content}</noscript>`,
    'in capitals, with an attribute': `<NOSCRIPT class="a">${content}</NOSCRIPT>`,
    'with a block, inside a paragraph': `<p><noscript><div>${content}</div></noscript></p>`,
    'between table rows': `<table><tr><td></td></tr><noscript><tr><td>${content}</td></tr></noscript></table>`,
    'with ">" in an attribute': `<noscript title="a<b>">${content}</noscript>`,
  };
  for (const [name, markup] of Object.entries(cases)) {
    it(`stays inert ${name}`, async () => {
      await open('', '', markup);
      await navigate({ page: 2 });
      expect([...new FormData($('form')).keys()]).to.eql(['q']);
      expect([$$('img, style').length, $$('td').at(-1).textContent]).to.eql([0, 'new']);
    });
  }

  it('is no tag in a comment, an attribute or a textarea', async () => {
    const text = '<noscript><b></noscript>';
    await open(
      '',
      '',
      `<!-- <noscript> --><i title="${text}"></i><!-- </noscript> --><textarea>${text}</textarea>`,
    );
    await navigate({ page: 2 });
    expect([$('i').title, $('textarea').value]).to.eql([text, text]);
  });
});
