import { expect } from '@open-wc/testing';
import 'x-pager';
import { $, $$, part, parts, settle, visit } from '../../support/harness.js';
import { configureSite, text } from '../../support/links.js';

const lastLink = (pager) => parts(pager, 'page').at(-1);

describe('group-digits', () => {
  for (const [lang, pages] of [
    ['en', '135,233'],
    ['de', '135.233'],
    ['en-IN', '1,35,233'],
    ['ar-EG', '١٣٥٬٢٣٣'],
  ]) {
    it(`writes ${pages} in the summary, the links and the compact text under lang="${lang}"`, async () => {
      const pager = (attributes) =>
        `<x-pager lang="${lang}" total="135233" page-size="1" group-digits ${attributes}></x-pager>`;
      await visit('', pager('summary="rows pages" around="1"') + pager('mode="compact"'));
      const [numbered, compact] = $$('x-pager');
      expect(text(part(numbered, 'summary')).split(pages)).to.have.length(3);
      expect(text(lastLink(numbered))).to.equal(pages);
      expect(lastLink(numbered).getAttribute('aria-label')).to.include(pages);
      expect(new URL(lastLink(numbered).href).search).to.equal('?page=135233');
      expect(text(part(compact, 'list'))).to.include(pages);
    });
  }

  it('groups the text of a page size, and not its value', async () => {
    await visit('', '<x-pager total="5000" page-sizes="10 1000" group-digits></x-pager>');
    const option = part($('x-pager'), 'size').options[1];
    expect([text(option), option.value]).to.eql(['1,000', '1000']);
  });

  it('comes from configure, unless the pager turns it off', async () => {
    await visit('', '<x-pager pages="1200"></x-pager><x-pager pages="1200" group-digits="false"></x-pager>');
    const lasts = () => $$('x-pager').map((pager) => text(lastLink(pager)));
    expect(lasts()).to.eql(['1200', '1200']);
    await configureSite({ groupDigits: true });
    await settle();
    expect(lasts()).to.eql(['1,200', '1200']);
  });

  it('comes from the table', async () => {
    await visit('', '<x-table page-size="1" group-digits><x-pager></x-pager></x-table>');
    $('x-table').rows = Array.from({ length: 1200 }, (_, id) => ({ id }));
    await settle();
    expect(text(lastLink($('x-pager')))).to.equal('1,200');
  });
});
