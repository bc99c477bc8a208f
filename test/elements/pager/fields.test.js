import { expect } from '@open-wc/testing';
import { listen, part, parts, settle, travel, until } from '../../support/harness.js';
import { focused, press, type } from '../../support/input.js';
import { address, drawn, set, text, visitPager } from '../../support/links.js';

async function choose(select, value) {
  select.value = value;
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await settle();
}

describe('<x-pager> size picker', () => {
  const sizes = 'total="390" page-sizes="10 25 50" navigation="push"';

  it('offers the sizes under a label, with the current one chosen', async () => {
    const select = part(await visitPager('?size=25', sizes), 'size');
    expect([...select.options].map(text)).to.eql(['10', '25', '50']);
    expect(select.value).to.equal('25');
    expect(text(select.labels[0])).to.match(/^Rows per page/);
  });

  it('shows a size from the URL that is not on offer', async () => {
    expect(part(await visitPager('?size=7', sizes), 'size').value).to.equal('7');
  });

  it('keeps the first row in view, and follows Back', async () => {
    const pager = await visitPager('?page=6', sizes);
    const changes = listen(pager, 'page-change');
    await choose(part(pager, 'size'), '25');
    expect(address()).to.equal('/list?page=3&size=25');
    expect(changes.map(({ page, pageSize }) => [page, pageSize])).to.eql([[3, 25]]);
    await travel(-1);
    expect(part(pager, 'size').value).to.equal('10');
  });

  it('leaves the default size out of the URL', async () => {
    await choose(part(await visitPager('?size=25', sizes), 'size'), '10');
    expect(address()).to.equal('/list');
  });

  it('stays, with its focus, when a size leaves one page', async () => {
    const pager = await visitPager('', 'total="20" page-sizes="10 25" navigation="push"');
    part(pager, 'size').focus();
    await press('ArrowDown');
    await until(() => address() === '/list?size=25');
    expect([drawn(pager), focused().localName]).to.eql(['', 'select']);
  });

  it('goes back to the true size when the change is cancelled', async () => {
    const pager = await visitPager('', sizes);
    pager.addEventListener('before-navigate', (event) => event.preventDefault());
    await choose(part(pager, 'size'), '50');
    expect(part(pager, 'size').value).to.equal('10');
  });
});

describe('<x-pager> jump box', () => {
  async function typeInBox(entry) {
    const pager = await visitPager('?page=5', 'total="390" jump navigation="push"');
    part(pager, 'jump').focus();
    await type(entry);
    return pager;
  }

  const cases = [
    ['17', '/list?page=17'],
    ['999', '/list?page=39'],
    ['0', '/list'],
  ];
  for (const [entry, expected] of cases) {
    it(`leads to ${expected} on ${entry} and Enter, and keeps focus`, async () => {
      await typeInBox(entry);
      expect(address()).to.equal('/list?page=5');
      await press('Enter');
      expect([address(), focused().localName]).to.eql([expected, 'input']);
    });
  }

  it('does nothing on Enter while it is empty', async () => {
    await typeInBox('');
    await press('Enter');
    expect(address()).to.equal('/list?page=5');
  });

  it('does not turn the page on an arrow key', async () => {
    await typeInBox('7');
    await press('ArrowUp');
    expect(address()).to.equal('/list?page=5');
  });

  it('acts when focus leaves it', async () => {
    await typeInBox('7');
    await press('Shift+Tab');
    expect(address()).to.equal('/list?page=7');
  });

  it('has a label, and is left out where the last page is not known', async () => {
    const pager = await visitPager('', 'pages="9" jump has-next');
    expect(text(part(pager, 'jump').labels[0])).to.equal('Go to page');
    await set(pager, { pages: undefined });
    expect(parts(pager, 'jump').length).to.equal(0);
  });
});
