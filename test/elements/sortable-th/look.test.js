import { expect } from '@open-wc/testing';
import { html } from 'x-pager';
import { $, $$, click, isShown, messages, part, settle, visit } from '../../support/harness.js';
import { configureSite, headerTable, numberTable, set, target, text } from '../../support/links.js';

const sign = () => text(part($('x-sortable-th'), 'indicator'));
const turn = () => click(part($('x-sortable-th'), 'link'));

/** Reads something while unsorted, ascending and descending. */
async function inEachState(read) {
  const seen = [read()];
  while (seen.length < 3) {
    await turn();
    seen.push(read());
  }
  return seen;
}

describe('<x-sortable-th> indicators', () => {
  const header = 'field="a" navigation="push" clearable';
  const own = 'unsorted-indicator="none" asc-indicator="up" desc-indicator="going down"';

  it('differ for each state, and are hidden from screen readers', async () => {
    await visit('', headerTable(header));
    expect(await inEachState(sign)).to.eql(['⇅', '▲', '▼']);
    expect(part($('x-sortable-th'), 'indicator').getAttribute('aria-hidden')).to.equal('true');
  });

  it('come from attributes', async () => {
    await visit('', headerTable(`${header} ${own}`));
    expect(await inEachState(sign)).to.eql(['none', 'up', 'going down']);
  });

  it('come from slots, one at a time', async () => {
    const icons = ['asc', 'desc', 'unsorted'].map((name) => `<b slot="${name}">${name}</b>`).join('');
    await visit('', `<x-sortable-th ${header}>A${icons}</x-sortable-th>`);
    const shown = () => $$('b').filter(isShown).map(text).join();
    expect(await inEachState(shown)).to.eql(['unsorted', 'asc', 'desc']);
  });

  it('come from configure, as text or markup', async () => {
    await visit('', headerTable(header));
    await configureSite({ indicators: { unsorted: '<i>', asc: html`<i>up</i>` } });
    expect(await inEachState(sign)).to.eql(['<i>', 'up', '▼']);
  });

  it('have a title that tells what a click does', async () => {
    await visit('', headerTable(`${header} labels='{"sortNone": "Reset"}'`));
    const title = () => part($('x-sortable-th'), 'link').title;
    expect(await inEachState(title)).to.eql(['Sort ascending', 'Sort descending', 'Reset']);
  });

  for (const [kind, signs] of Object.entries({ default: '', wide: own })) {
    it(`do not change the column's width, with ${kind} signs`, async () => {
      await visit('', headerTable(`${header} ${signs}`));
      const widths = await inEachState(() => $('th').getBoundingClientRect().width);
      expect(widths).to.eql(Array(3).fill(widths[0]));
    });
  }

  it("do not change the column's width with a place in a multi-sort", async () => {
    await visit('', headerTable(header, 'field="b" navigation="push"'));
    const { width } = $('th').getBoundingClientRect();
    $('x-sortable-th').navigate({ sort: ['b', 'a'].map((field) => ({ field, direction: 'asc' })) });
    await settle();
    expect([sign(), $('th').getBoundingClientRect().width]).to.eql(['▲2', width]);
  });

  it('leave a target of 24 px or more for a short name', async () => {
    await visit('', headerTable(header));
    const { offsetWidth, offsetHeight } = part($('x-sortable-th'), 'link');
    expect(Math.min(offsetWidth, offsetHeight)).to.be.at.least(24);
  });
});

describe('<x-sortable-th> placement', () => {
  const header = '<x-sortable-th field="name">Name</x-sortable-th>';

  it('logs one message with the right markup when the parser threw it out of a row', async () => {
    await visit('', `<table><tr>${header}<th>Age</th></tr><tr><td>Ann</td><td>50</td></tr></table>`);
    await set($('x-sortable-th'), { clearable: true });
    expect(messages.length).to.equal(1);
    expect(messages[0]).to.include('<th><x-sortable-th field="name">');
  });

  it('is a plain link outside any table, even just before one', async () => {
    await visit('?sort=name', header + numberTable(1));
    expect([target($('x-sortable-th')), messages]).to.eql(['/list?sort=-name', []]);
    expect($$('[aria-sort]').length).to.equal(0);
  });

  it('logs one message when it has no field', async () => {
    await visit('', headerTable(''));
    expect(messages.length).to.equal(1);
    expect(messages[0]).to.include('field');
  });
});
