import { expect } from '@open-wc/testing';
import { css, html, XFilter, XPager, XSortableTh, XTable } from 'x-pager';
import { $, $$, click, column, messages, part, settle, visit } from '../../support/harness.js';
import { grid, span, texts, tr } from '../table/support.js';

class MyPager extends XPager {
  static properties = { note: {} };

  static styles = [
    XPager.styles,
    css`
      nav {
        color: rgb(1, 2, 3);
      }
    `,
  ];

  render() {
    return html`${super.render()}<output>${this.note} ${this.page}</output>`;
  }
}

class MyTable extends XTable {
  render() {
    return html`<output>Page ${this.state.page}</output>${super.render()}`;
  }
}

customElements.define('my-pager', MyPager);
customElements.define('my-table', MyTable);
customElements.define('my-th', class extends XSortableTh {});
customElements.define('my-filter', class extends XFilter {});

const output = (tag) => $(tag).shadowRoot.querySelector('output').textContent;

describe('a subclass under a tag of its own', () => {
  it('adds styles to those of a pager', async () => {
    await visit('', '<my-pager total="50"></my-pager><x-pager total="50"></x-pager>');
    const [mine, plain] = ['my-pager', 'x-pager'].map((tag) => getComputedStyle(part($(tag), 'nav')));
    expect(mine.color).to.equal('rgb(1, 2, 3)');
    expect(plain.color).not.to.equal(mine.color);
    expect(mine.display).to.equal('flex');
  });

  it('overrides render, with a property of its own beside the inherited ones', async () => {
    await visit('', '<my-pager total="50" navigation="push" note="At"></my-pager>');
    await click(part($('my-pager'), 'next'));
    expect([location.search, output('my-pager')]).to.eql(['?page=2', 'At 2']);
    $('my-pager').note = 'On';
    await settle();
    expect(output('my-pager')).to.equal('On 2');
  });

  const pagers = '<x-pager summary></x-pager><my-pager summary></my-pager>';
  for (const source of ['markup', 'an array']) {
    it(`is a table of ${source} to the pagers inside it`, async () => {
      const markup = source === 'markup' ? grid('Id', ...span(1, 12)) : '';
      await visit('', `<my-table page-size="5">${markup}${pagers}</my-table>`);
      if (!markup) $('my-table').rows = span(1, 12).map((id) => ({ id }));
      await settle();
      await click(part($('my-pager'), 'next'));
      const summaries = $$('x-pager,my-pager').map((pager) => part(pager, 'summary').textContent);
      expect([column(), output('my-table'), messages]).to.eql([span(6, 10), 'Page 2', []]);
      expect(summaries).to.eql(['6–10 of 12', '6–10 of 12']);
    });
  }

  it('sorts and searches as a header and a filter, and gets no second link', async () => {
    await visit(
      '',
      `<my-table sortable>
        <my-filter><form><input type="search" name="q"></form></my-filter>
        <table><thead><tr><th><my-th field="name">Name</my-th><tbody>${tr('Bob', 'Cy', 'Abe')}</table>
      </my-table>`,
    );
    await click(part($('my-th'), 'link'));
    $('input').value = 'b';
    $('form').requestSubmit();
    await settle();
    expect([column(), texts('[aria-sort]'), $('x-sortable-th')]).to.eql([['Abe', 'Bob'], ['Name'], null]);
  });
});
