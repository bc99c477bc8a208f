import { expect } from '@open-wc/testing';
import { $, column, until } from '../../support/harness.js';
import { errorText, grid, list, loaded, mockServer, mount, navigate, type } from './support.js';

const options = (...values) => values.map((value) => `<option>${value}</option>`).join('');
const filter = (controls) => `<x-filter><form>${controls}</form></x-filter>`;
const HEAD =
  '<table><thead><tr><th>Name</th><th data-format="number">Pop</th><th data-type="text">Zip</th><th data-field="price_min">From</th></tr></thead></table>';

async function odataFilter(url, controls) {
  const fetcher = mockServer(() => ({ value: [], '@odata.count': 0 }));
  await mount(url, list(filter(controls) + HEAD, 'server src="/api" src-dialect="odata"'), { fetcher });
  return fetcher.requests.map((request) => request.url.searchParams.get('$filter'));
}

describe("a filter's kind and type", () => {
  for (const [url, controls, expected] of [
    ['?name=12', '<input name="name">', "contains(tolower(name),'12')"],
    ['?pop=12', '<input name="pop">', 'pop eq 12'],
    ['?age_min=012', '<input type="number" name="age_min">', 'age ge 12'],
    ['?zip=10', `<select name="zip">${options('', 10, 20)}</select>`, "zip eq '10'"],
    ['?year=10', `<select name="year">${options('', 10, 20)}</select>`, 'year eq 10'],
    ['?room=10', `<select name="room">${options('', 10, '10A')}</select>`, "room eq '10'"],
    ['?room=10', `<select name="room" data-type="text">${options('', 10)}</select>`, "room eq '10'"],
    ['?open=true', '<input type="checkbox" name="open" value="true">', 'open eq true'],
    ['?day_max=2024-02', '<input type="month" name="day_max">', 'day lt 2024-03-01'],
    ['?price_min=3', '<input type="number" name="price_min">', 'price_min eq 3'],
  ]) {
    it(`give ${expected} from ${controls}`, async () => {
      expect(await odataFilter(url, controls)).to.eql([expected]);
    });
  }

  it('reach load', async () => {
    let seen;
    const load = (state, { conditions }) => {
      seen = conditions.map(({ field, kind, values }) => [field, kind, ...values].join(' '));
      return { rows: [], total: 0 };
    };
    const controls = `<input name="name"><select name="kind" multiple>${options('a', 'b')}</select>
      <input type="checkbox" name="tag" value="x"><input type="checkbox" name="tag" value="y">
      <select name="zip">${options('', 1)}</select><input type="number" name="pop_max">`;
    await mount('?name=o&kind=a&tag=y&zip=1&pop_max=9', list(filter(controls) + HEAD), { load });
    expect(seen).to.eql(['name contains o', 'kind oneOf a', 'tag oneOf y', 'zip equals 1', 'pop atMost 9']);
  });

  it('follow a text box that joins late', async () => {
    const fetcher = mockServer(() => []);
    const markup = list(HEAD, 'server src="/api" src-dialect="ransack" filter-fields="name"');
    const table = await mount('?name=o', markup, { fetcher });
    table.insertAdjacentHTML('afterbegin', filter('<input name="name">'));
    await loaded();
    expect(fetcher.requests.at(-1).url.searchParams.get('q[name_cont]')).to.equal('o');
  });

  it("leave the page's own URL as it was", async () => {
    const fetcher = mockServer(() => []);
    const attributes = 'server src="/api" src-dialect="postgrest" dialect="postgrest"';
    await mount('', list(filter('<input name="name">') + HEAD, attributes), { fetcher });
    type($('[name=name]'), 'o');
    await until(() => fetcher.requests.length === 2, 'the second request');
    expect([location.search, fetcher.requests[1].url.searchParams.get('name')]).to.eql([
      '?name=eq.o',
      'ilike.*o*',
    ]);
  });
});

describe('a search that the dialect cannot say', () => {
  it('is a load-error that names the way out, until it is cleared', async () => {
    const fetcher = mockServer(() => ({ content: [{ id: 1 }], totalElements: 1 }));
    const errors = [];
    const markup = list(filter('<input name="q">') + grid('Id'), 'server src="/api" src-dialect="spring"');
    await mount('?q=oak', markup, { fetcher }, (table) =>
      table.addEventListener('load-error', (event) => errors.push(event)),
    );
    expect(errorText()).to.include('search-param');
    expect([errors.length, fetcher.requests.length]).to.eql([1, 0]);

    await navigate({ search: '' });
    expect([errorText(), column()]).to.eql([undefined, ['1']]);
  });
});
