import { expect, waitUntil } from '@open-wc/testing';
import { $, column, part, visit } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import { address, numberTable } from '../../support/links.js';
import { isWebKit } from '../../support/history.js';

describe("the browser's limit on history writes", () => {
  it('leaves the URL and the rows in step after Enter is held on Next', async function () {
    this.timeout(120_000);
    await visit('', `<x-table page-size="1">${numberTable(300)}<x-pager></x-pager></x-table>`);
    const link = part($('x-pager'), 'next');
    let behind = false;
    $('x-pager').addEventListener(
      'page-change',
      ({ detail }) => (behind ||= detail.url.href !== location.href),
    );
    // A driver may press too slowly to reach the limit, so most of the allowance is spent first.
    for (let write = 0; write < 90; write++) history.replaceState(null, '');
    link.focus();
    await press('Enter', 120);

    await waitUntil(() => address() === '/list?page=121', 'the URL to catch up', { timeout: 30_000 });
    expect([column(), $('x-pager').page, focused() === link]).to.eql([['121'], 121, true]);
    // Only WebKit keeps its limit under a test driver.
    if (isWebKit) expect(behind, 'a write was refused').to.equal(true);
  });
});
