import { expect } from '@open-wc/testing';
import { $, column, messages, settle, until, visit } from '../../support/harness.js';
import { press, realClick, type } from '../../support/input.js';
import { grid, list } from '../table/support.js';

const TABLE = grid('Name|Age|Planted', 'Oak|90|2001-01-01', 'Pine|20|2020-01-01');
const Q = '<input name="q">';
const DELETE = '<button id="delete">Delete</button>';
const filter = (inside, attributes = '') => `<x-filter ${attributes}>${inside}</x-filter>`;
const inForm = (inside, form = 'method="post"', table = '') =>
  `<form ${form}>${list(filter(inside) + TABLE, table)}<input id="note">${DELETE}</form>`;

/** Opens a page, and returns the list of what it submits, which outer buttons it clicks, and which links it loads. */
async function open(markup, url = '') {
  const stage = await visit(url, markup);
  const log = [];
  stage.addEventListener('click', ({ target }) => target.id === 'delete' && log.push('click'));
  stage.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) log.push(`submit ${new URLSearchParams(new FormData(event.target))}`);
    event.preventDefault();
  });
  stage.addEventListener('before-navigate', (event) => {
    if (event.target.navigation !== 'link') return;
    log.push(`load ${event.detail.url.search}`);
    event.preventDefault();
  });
  return log;
}

async function enter(control, text = '') {
  control.focus();
  if (text) await type(text);
  await press('Enter');
}

describe('Enter in a filter searches and submits nothing', () => {
  for (const [where, markup] of Object.entries({
    'in a POST form': inForm(Q),
    'with a form tag that the parser drops': inForm(`<form>${Q}</form>`),
    "in a script's form": inForm(Q, ''),
    'in a GET form that acts on the rows': inForm(Q, 'action="/export"'),
    "in a dialog's form": inForm(Q, 'method="dialog"'),
    'in a form with no button': `<form method="POST">${list(filter(Q) + TABLE)}</form>`,
    'in a form with a field named method': inForm(Q).replace('id="note"', 'name="method"'),
    'in a form within the table': list(`<form method="post">${DELETE}${filter(Q)}${TABLE}</form>`),
    'in a box whose widget stops the key': inForm('<input name="q" onkeydown="event.stopPropagation()">'),
    'with no form at all': list(filter(Q) + TABLE),
  })) {
    it(where, async () => {
      const log = await open(markup);
      $('[name=q]').value = 'oak';
      await enter($('[name=q]'));
      expect([log, location.search, column()]).to.eql([[], '?q=oak', ['Oak']]);
    });
  }

  for (const [control, state, query] of [
    ['<input type="number" name="age_min">', { value: '50' }, '?age_min=50'],
    ['<input type="date" name="planted_max">', { value: '2010-01-01' }, '?planted_max=2010-01-01'],
    ['<input type="checkbox" name="name" value="Oak">', { checked: true }, '?name=Oak'],
    ['<input type="radio" name="name" value="Oak">', { checked: true }, '?name=Oak'],
    ['<select name="name"><option><option>Oak</select>', { value: 'Oak' }, '?name=Oak'],
    ['<select name="name" multiple><option>Oak</select>', { value: 'Oak' }, '?name=Oak'],
  ]) {
    it(`on ${control}`, async () => {
      const log = await open(inForm(control));
      await enter(Object.assign($('x-filter [name]'), state));
      expect([log, location.search, column()]).to.eql([[], query, ['Oak']]);
    });
  }

  for (const [where, markup] of Object.entries({
    'with no form': filter(Q),
    'in a POST form': inForm(Q, 'method="post"', 'navigation="link"'),
    "in a script's form around the rows": inForm(Q, '', 'navigation="link"'),
    'in a GET form whose button posts': `<form method="get">${filter(Q)}<button formmethod="post">X</button></form>`,
  })) {
    it(`by a link ${where}`, async () => {
      const log = await open(markup, '?sort=name');
      await enter($('[name=q]'), 'oak');
      expect(log).to.eql(['load ?sort=name&q=oak']);
    });
  }
});

describe('a filter with no form of its own', () => {
  it('leaves Enter to an input method, and to a text area', async () => {
    const log = await open(filter(`${Q}<textarea name="name"></textarea>`));
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      const event = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true, ...init });
      Object.assign($('input'), { value: '松' }).dispatchEvent(event);
      expect(event.defaultPrevented).to.equal(false);
    }
    await enter($('textarea'), 'a');
    expect([log, $('textarea').value]).to.eql([[], 'a\n']);
  });

  it('is applied and reset by its own buttons, which leave the outer form alone', async () => {
    const log = await open(inForm(`${Q}<button id="go"><b>Go</b></button><input type="reset">`));
    $('#note').value = 'kept';
    $('[name=q]').value = 'oak';
    await realClick($('#go'));
    expect(column()).to.eql(['Oak']);
    await enter($('[type=reset]'));
    expect([log, location.search, $('[name=q]').value, $('#note').value]).to.eql([[], '', '', 'kept']);
  });

  it("leaves Enter in the outer form's field to that form's button, and stays in its data", async () => {
    const log = await open(inForm(`${Q}<button>Go</button>`), '?q=oak');
    await enter($('#note'));
    expect(log).to.eql(['click', 'submit q=oak']);
  });

  it('leaves a button with a formaction to the outer form', async () => {
    const log = await open(inForm(`${Q}<button formaction="/export">Export</button>`), '?q=oak');
    await realClick($('[formaction]'));
    expect(log).to.eql(['submit q=oak']);
  });

  it('does not block the outer form with a required control', async () => {
    const log = await open(inForm('<input name="q" required>'));
    await realClick($('#delete'));
    await enter($('[name=q]'), 'oak');
    await realClick($('#delete'));
    expect(log).to.eql(['click', 'submit ', 'click', 'submit q=oak']);
  });

  it("shows the search in force after the outer form's reset", async () => {
    await open(inForm(Q), '?q=oak');
    $('form').reset();
    await until(() => $('[name=q]').value === 'oak');
    expect(column()).to.eql(['Oak']);
  });

  for (const [which, markup] of Object.entries({
    'beside a pager': `<form>${filter(Q)}<button>Go</button></form><x-pager pages="3"></x-pager>`,
    "around the server's rows": `<form method="get">${filter(`${Q}<button>Go</button>`)}${TABLE}</form>`,
    'that leads to another page': `<form action="/all">${filter(Q, 'for="t"')}</form>${list(TABLE, 'id="t"')}`,
  })) {
    it(`lets a search form ${which} submit`, async () => {
      const log = await open(markup);
      await enter($('[name=q]'), 'oak');
      expect(log).to.eql(['submit q=oak']);
    });
  }
});

describe('a <form> tag in a filter within a form', () => {
  it('gets a message where it cuts off the outer button', async () => {
    await open(inForm(`<form>${Q}</form>`));
    expect($('#delete').form).to.equal(null);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.include('remove the inner <form>');
  });

  it('gets none where the outer form is whole', async () => {
    const log = await open(
      `<form method="post">${list(filter(`<form>${Q}</form>`) + TABLE + DELETE)}</form>`,
    );
    await realClick($('#delete'));
    await open(`${inForm(Q)}<button>Help</button>`);
    expect([log, messages]).to.eql([['click', 'submit q='], []]);
  });

  it('works where a script has nested it', async () => {
    const log = await open(inForm(''));
    $('x-filter').append(Object.assign(document.createElement('form'), { innerHTML: Q }));
    await settle();
    await enter($('[name=q]'), 'oak');
    expect([log, location.search]).to.eql([[], '?q=oak']);
  });
});
