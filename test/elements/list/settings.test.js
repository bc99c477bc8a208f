import { expect } from '@open-wc/testing';
import { $, click, column, messages, part, settle, visit } from '../../support/harness.js';
import {
  address,
  configureSite,
  drawn,
  headerTable,
  numberTable,
  set,
  target,
  visitPager,
} from '../../support/links.js';

describe('settings', () => {
  it('come from the element, then its table, then configure, then the default', async () => {
    await configureSite({ pageParam: 'site' });
    await visit(
      '',
      '<x-table server total="90" page-param="table"><x-pager page-param="own"></x-pager></x-table>',
    );
    const next = async () => (await settle(), target($('x-pager'), 'next'));
    expect(await next()).to.equal('/list?own=2');
    $('x-pager').removeAttribute('page-param');
    expect(await next()).to.equal('/list?table=2');
    $('x-table').removeAttribute('page-param');
    expect(await next()).to.equal('/list?site=2');
    await configureSite({ pageParam: undefined });
    expect(await next()).to.equal('/list?page=2');
  });

  it('come from the table that for names, even one that comes later', async () => {
    await visit(
      '',
      `<x-pager for="t"></x-pager><x-table id="t" page-size="2" page-param="p">${numberTable(5)}</x-table>`,
    );
    expect(drawn($('x-pager'))).to.equal('(‹) [1] 2 3 ›');
    await click(part($('x-pager'), 'next'));
    expect([address(), column(), messages]).to.eql(['/list?p=2', ['3', '4'], []]);
  });

  it('follow an element that moves into a table', async () => {
    await visit('', '<x-pager total="90"></x-pager><x-table server total="90" page-param="p"></x-table>');
    $('x-table').append($('x-pager'));
    await settle();
    expect(target($('x-pager'), 'next')).to.equal('/list?p=2');
  });

  it('are camelCase properties, which read as the value in force', async () => {
    const pager = await visitPager('', 'total="90" page-size="30"');
    expect([pager.pageSize, pager.maxPageSize, pager.navigation]).to.eql([30, 1000, 'link']);
    await set(pager, { pageSize: 45, paramPrefix: 'a-' });
    expect([drawn(pager), target(pager, 'next')]).to.eql(['(‹) [1] 2 ›', '/list?a-page=2']);
  });

  it('survive being set before the element upgrades', async () => {
    const stage = await visit('', '');
    const early = document.implementation.createHTMLDocument().createElement('x-pager');
    stage.append(Object.assign(early, { total: 40, pageSize: 20 }));
    await settle();
    expect(drawn(early)).to.equal('(‹) [1] 2 ›');
  });

  it('have booleans that are false by default', async () => {
    await visit('', '<x-pager></x-pager>' + headerTable('field="a"'));
    const { firstLast, noPrevNext, jump, hasNext } = $('x-pager');
    const { clearable, multiSort } = $('x-sortable-th');
    expect([firstLast, noPrevNext, jump, hasNext, clearable, multiSort]).to.eql(Array(6).fill(false));
  });
});

describe('configure', () => {
  it('reaches elements that are already on the page, and calls add up', async () => {
    await visit('?page=3', '<x-pager total="390"></x-pager>' + headerTable('field="a"'));
    await configureSite({ mode: 'compact', pageSize: 30 });
    await configureSite({ firstLast: true, initialDirection: 'desc', sortParam: 'by' });
    expect(drawn($('x-pager'))).to.equal('« ‹ [3 / 13] › »');
    expect(target($('x-sortable-th'))).to.equal('/list?by=-a');
  });

  it("gives way to an element's own look, a flag that is off included", async () => {
    await configureSite({ mode: 'compact', firstLast: true });
    expect(drawn(await visitPager('', 'pages="2" mode="elided" first-last="false"'))).to.equal('(‹) [1] 2 ›');
  });

  for (const [name, value, allowed] of [
    ['mode', 'huge', 'compact'],
    ['pageSize', -5, 'whole number'],
    ['pagesize', 'pagesize', 'pageSize'],
  ]) {
    it(`gives one message for ${name}: ${value}, and keeps the default`, async () => {
      const pager = await visitPager('', 'total="20"');
      await configureSite({ [name]: value });
      expect([drawn(pager), messages.length]).to.eql(['(‹) [1] 2 ›', 1]);
      expect(messages[0]).to.include(name).and.include(allowed).and.include(value);
    });
  }
});

describe('a bad attribute', () => {
  function expectOneMessage(...words) {
    expect(messages.length, messages.join('\n')).to.equal(1);
    for (const word of words) expect(messages[0]).to.include(word);
  }

  const onPager = [
    ['mode', 'huge', 'elided'],
    ['around', '101', '100'],
    ['ends', '-1', '100'],
    ['slots', 'many', '100'],
    ['total', '-3', 'whole number'],
    ['total', '9007199254740992', '9007199254740991'],
    ['page', 'two', 'whole number'],
    ['page-size', '0', 'whole number'],
    ['max-page-size', '1.5', 'whole number'],
    ['page-sizes', '10 lots', '10 25 50'],
    ['summary', 'all', 'pages'],
    ['view', 'bootstrap9', 'bootstrap5'],
    ['navigation', 'ajax', 'replace'],
    ['dialect', 'klingon', 'drf'],
    ['path-template', '/widgets/', '{page}'],
    ['labels', '{oops', 'object'],
    ['for', 'nothing', 'x-table'],
  ];
  for (const [name, value, allowed] of onPager) {
    it(`${name}="${value}" on a pager gets one message, and the default`, async () => {
      const pager = await visitPager('', `pages="2" ${name}="${value}"`);
      await set(pager, { pages: 3 });
      expectOneMessage(name, allowed, value);
      expect([drawn(pager), target(pager, 'next')]).to.eql(['(‹) [1] 2 3 ›', '/list?page=2']);
    });
  }

  for (const [name, value, allowed] of [
    ['initial-direction', 'down', 'desc'],
    ['type', 'money', 'duration'],
  ]) {
    it(`${name}="${value}" on a header gets one message, and the default`, async () => {
      await visit('', headerTable(`field="a" ${name}="${value}"`));
      expectOneMessage(name, allowed, value);
      expect(target($('x-sortable-th'))).to.equal('/list?sort=a');
    });
  }

  it('on a table gets one message, however many elements take it', async () => {
    await visit('', `<x-table page-size="few" sortable>${numberTable(2)}<x-pager></x-pager></x-table>`);
    expectOneMessage('page-size', 'whole number', 'few');
  });
});
