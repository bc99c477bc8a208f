import { expect } from '@open-wc/testing';
import { $, pageLink, part, settle, travel, visit } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import { address, visitPager } from '../../support/links.js';

const focusName = () => focused().getAttribute('aria-label');

describe('<x-pager> focus', () => {
  const cases = [
    [5, 'Next', 6],
    [38, 'Next', 39],
    [2, 'Previous', 1],
    [20, 'Last', 39],
    [20, 'First', 1],
    [20, 'Page 22', 22],
    [20, 'Page 39', 39],
    [20, 'Page 1', 1],
  ];
  for (const view of ['default', 'bootstrap5']) {
    for (const [from, name, to] of cases) {
      it(`stays on ${name} after Enter on page ${from}, in the ${view} view`, async () => {
        const pager = await visitPager(
          `?page=${from}`,
          `pages="39" around="2" first-last navigation="push" view="${view}"`,
        );
        (view === 'default' ? pager.shadowRoot : pager).querySelector(`[aria-label="${name}"]`).focus();
        await press('Enter');
        expect([pager.page, focusName()]).to.eql([to, name]);
      });
    }
  }

  for (const mode of ['elided', 'fixed', 'adaptive', 'compact', 'simple']) {
    it(`lets Enter on Next run to the last page and stop there, in ${mode} mode`, async () => {
      const pager = await visitPager('', `pages="14" mode="${mode}" navigation="push"`);
      part(pager, 'next').focus();
      await press('Enter', 15);
      expect([address(), focusName()]).to.eql(['/list?page=14', 'Next']);
    });
  }

  it('moves to the current page when Back takes the focused number away', async () => {
    const pager = await visitPager('', 'pages="39" navigation="push"');
    pager.navigate({ page: 20 });
    await settle();
    pageLink(pager, 21).focus();
    await travel(-1);
    expect(focusName()).to.equal('Page 1');
  });

  it('stays where it is when the page changes from elsewhere', async () => {
    await visit('', '<input><x-pager pages="9" navigation="push"></x-pager>');
    $('input').focus();
    $('x-pager').navigate({ page: 2 });
    await settle();
    expect(focused().localName).to.equal('input');
  });

  it('goes by Tab through the live links and the fields, in order', async () => {
    await visit('', '<input><x-pager total="20" page-sizes="10" jump first-last></x-pager>');
    $('input').focus();
    for (const expected of ['Page 1', 'Page 2', 'Next', 'Last', 'select', 'input']) {
      await press('Tab');
      expect(focusName() ?? focused().localName).to.equal(expected);
    }
  });

  it('is visible from the keyboard', async () => {
    await visit('', '<input><x-pager pages="2"></x-pager>');
    $('input').focus();
    await press('Tab');
    const { outlineStyle, outlineWidth } = getComputedStyle(focused());
    expect(outlineStyle).not.to.equal('none');
    expect(parseFloat(outlineWidth)).to.be.at.least(2);
  });
});
