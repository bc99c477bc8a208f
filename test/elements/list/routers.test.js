import { expect } from '@open-wc/testing';
import {
  $,
  click,
  column,
  isShown,
  messages,
  pageLink,
  settle,
  until,
  visit,
} from '../../support/harness.js';
import { numberTable } from '../../support/links.js';

// The script-tag bundle sets a global.
const { joinRouter } = window.XPager ?? (await import('x-pager'));

const table = (attributes = '') =>
  `<x-table page-size="2" ${attributes}>${numberTable(9)}<x-pager></x-pager></x-table>`;

describe('joinRouter', () => {
  let asked;
  let leave;
  beforeEach(() => {
    asked = [];
    leave = joinRouter((href, { replace }) => asked.push([href.replace(location.pathname, ''), replace]));
  });
  afterEach(() => leave());

  it('leaves a move to the router, and follows it when the router makes it', async () => {
    await visit('', table());
    await click(pageLink($('x-pager'), 2));
    expect(asked).to.eql([['?page=2', false]]);
    expect(location.search).to.equal('');
    history.pushState(null, '', '?page=2');
    await until(() => column()[0] === '3');
  });

  it('asks the router to correct a page past the end', async () => {
    await visit('?page=99', table());
    await until(() => asked.length > 0);
    expect(asked).to.eql([['?page=5', true]]);
  });

  it('passes on no move that a listener has cancelled', async () => {
    await visit('', table());
    $('x-table').addEventListener('before-navigate', (event) => event.preventDefault());
    await click(pageLink($('x-pager'), 2));
    expect(asked).to.eql([]);
  });

  it('gives the history back to the elements when it is undone', async () => {
    await visit('', table());
    leave();
    await click(pageLink($('x-pager'), 2));
    expect([asked, location.search]).to.eql([[], '?page=2']);
  });

  it('with shallow, asks the router only where the server draws the rows', async () => {
    leave();
    leave = joinRouter((href) => asked.push(href), { shallow: true });
    await visit('', `${table()}<x-pager id="own" pages="3" page-param="p"></x-pager>`);
    await click(pageLink($('x-pager'), 2));
    await click(pageLink($('#own'), 3));
    expect([location.search, asked]).to.eql(['?page=2', [`${location.pathname}?page=2&p=3`]]);
  });

  it('says what it takes', () => {
    expect(() => joinRouter({ push() {} })).to.throw(TypeError, 'takes a function');
  });
});

describe('defer-hydration', () => {
  it("leaves a table's markup in sight and untouched, until it is removed", async () => {
    await visit('', '<div></div>');
    $('div').innerHTML = table('sortable defer-hydration rows="[object Object]" dialect="[object Object]"');
    const sent = $('x-table').innerHTML;
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect($('x-table').innerHTML).to.equal(sent);
    expect(isShown($('table'))).to.equal(true);

    Object.assign($('x-table'), { rows: undefined, dialect: undefined }).removeAttribute('defer-hydration');
    await until(() => column().length === 2);
    await settle();
    expect($('x-table').shadowRoot.querySelectorAll('slot')).to.have.length(1);
    expect(messages).to.eql([]);
  });
});

describe('a message that quotes a value', () => {
  for (const name of ['rows', 'for', 'dialect']) {
    it(`cuts a long ${name} short`, async () => {
      await visit('', table(`${name}="${'[object Object],'.repeat(500)}"`));
      const [message] = messages.splice(0);
      expect(message).to.match(/got "\[object Object\].{0,60}…"/);
    });
  }
});
