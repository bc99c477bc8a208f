import { expect } from '@open-wc/testing';
import { $, isShown, pageLink, part, parts, until, visit } from '../../support/harness.js';
import { focused, press } from '../../support/input.js';
import { drawn, text, visitPager } from '../../support/links.js';

const boxes = (pager) => parts(pager, 'link').map((link) => link.getBoundingClientRect());
const lines = (pager) => new Set(boxes(pager).map((box) => Math.round(box.top))).size;

async function inBox(style, attributes, page = 500) {
  await visit(`?page=${page}`, `<div style="${style}"><x-pager total="9990" ${attributes}></x-pager></div>`);
  return $('x-pager');
}

function expectNoOverflow(pager) {
  const { left, right } = $('div').getBoundingClientRect();
  expect(boxes(pager).filter((box) => box.left < left - 1 || box.right > right + 1).length).to.equal(0);
  expect($('div').scrollWidth).to.be.at.most($('div').clientWidth);
}

describe('<x-pager> in a narrow container', () => {
  for (const attributes of [
    '',
    'first-last',
    'mode="fixed" slots="11"',
    'summary page-sizes="10 25" jump',
    'dir="rtl"',
  ]) {
    it(`sheds numbers to fit one line of 320 px with ${attributes || 'no option'}`, async () => {
      const pager = await inBox('width: 320px', attributes);
      expect(lines(pager)).to.equal(1);
      expectNoOverflow(pager);
      expect(drawn(pager)).to.match(/‹.*\[500.*›/);
    });
  }

  it('goes down to compact, and gets its numbers back with the room', async () => {
    const pager = await inBox('width: 760px', '');
    const wide = '‹ 1 … 496 497 498 499 [500] 501 502 503 504 … 999 ›';
    expect(drawn(pager)).to.equal(wide);
    $('div').style.width = '180px';
    await until(() => drawn(pager) === '‹ [500 / 999] ›');
    $('div').style.width = '760px';
    await until(() => drawn(pager) === wide);
  });

  it('wraps in adaptive mode, and keeps every number', async () => {
    const wide = drawn(await inBox('width: 3000px', 'mode="adaptive"'));
    const pager = await inBox('width: 320px', 'mode="adaptive"');
    expect(drawn(pager)).to.equal(wide);
    expect(lines(pager)).to.be.above(1);
    expectNoOverflow(pager);
  });

  it('fits as an item of a flex row', async () => {
    const pager = await inBox('width: 320px; display: flex', '');
    expect(lines(pager)).to.equal(1);
    expectNoOverflow(pager);
  });

  it('keeps focus on a number while it sheds others', async () => {
    const pager = await inBox('width: 320px', 'navigation="push"', 1);
    pageLink(pager, 3).focus();
    await press('Enter');
    expect([pager.page, text(focused())]).to.eql([3, '3']);
  });
});

describe('<x-pager> look', () => {
  for (const size of [16, 9]) {
    it(`has targets of 24 px or more in ${size} px text`, async () => {
      const pager = await inBox(`font-size: ${size}px`, 'first-last page-sizes="10" jump', 2);
      const sides = ['link', 'size', 'jump']
        .flatMap((name) => parts(pager, name))
        .flatMap((control) => [control.offsetWidth, control.offsetHeight]);
      expect(Math.min(...sides)).to.be.within(24, 48);
    });
  }

  it("takes the page's font and colour", async () => {
    const pager = await inBox('font: 20px monospace; color: rgb(1, 2, 3)', '');
    const { fontFamily, fontSize, color } = getComputedStyle(part(pager, 'next'));
    expect([fontFamily, fontSize, color]).to.eql(['monospace', '20px', 'rgb(1, 2, 3)']);
  });

  it('is themed by custom properties and parts', async () => {
    const pager = await inBox('--x-pager-accent: rgb(1, 2, 3); --x-pager-radius: 7px', '');
    pager.insertAdjacentHTML('afterend', '<style>x-pager::part(next) { color: rgb(4, 5, 6) }</style>');
    const { backgroundColor, borderTopLeftRadius } = getComputedStyle(part(pager, 'current'));
    expect([backgroundColor, borderTopLeftRadius]).to.eql(['rgb(1, 2, 3)', '7px']);
    expect(getComputedStyle(part(pager, 'next')).color).to.equal('rgb(4, 5, 6)');
  });

  it('obeys hidden', async () => {
    expect(isShown(await inBox('', 'hidden'))).to.equal(false);
  });

  it('takes no room for one page', async () => {
    expect((await visitPager('', 'total="3"')).offsetHeight).to.equal(0);
  });
});
