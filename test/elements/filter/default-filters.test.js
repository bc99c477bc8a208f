import { expect } from '@open-wc/testing';
import { $, column, travel, until, visit } from '../../support/harness.js';
import { press, realClick, type } from '../../support/input.js';
import { grid, list, loaded, mockServer, mount, navigate } from '../table/support.js';

const TABLE = grid('Name|Status|Age', 'Ann|open|30', 'Bo|closed|40', 'Cy|open|60');
const OPEN = 'default-filters="status=open"';
const CONTROLS = `<input name="q"><input type="checkbox" name="status" value="open">
  <input type="checkbox" name="status" value="closed"><button type="reset">Reset</button>`;
const filter = (attributes = '', inside = CONTROLS) => `<x-filter ${attributes}>${inside}</x-filter>`;
const seen = () => [location.search, $('[value=open]').checked, column().join()];

describe('default-filters', () => {
  for (const [where, markup] of Object.entries({
    'on the table': list(filter() + TABLE, OPEN),
    'on the filter': list(filter(OPEN) + TABLE),
    'on a table that the filter names': filter('for="t"') + list(TABLE, `id="t" ${OPEN}`),
    'on a table beside the filter': filter('navigation="push"') + list(TABLE, OPEN),
    'on a filter beside the table': filter(`navigation="push" ${OPEN}`) + list(TABLE),
  })) {
    it(`is shown, cleared and chosen again ${where}`, async () => {
      await visit('', markup);
      expect(seen()).to.eql(['', true, 'Ann,Cy']);
      await realClick($('[value=open]'));
      expect(seen()).to.eql(['?status=', false, 'Ann,Bo,Cy']);
      await realClick($('[value=open]'));
      expect(seen()).to.eql(['', true, 'Ann,Cy']);
      await travel(-1);
      expect(seen()).to.eql(['?status=', false, 'Ann,Bo,Cy']);
    });
  }

  for (const inside of [CONTROLS, `<form>${CONTROLS}</form>`]) {
    it(`comes back on a reset, ${inside === CONTROLS ? 'with no form' : 'in a form'}`, async () => {
      await visit('?status=closed&q=bo&sort=name', list(filter('', inside) + TABLE, OPEN));
      await realClick($('[type=reset]'));
      await until(() => column().length === 2);
      expect(seen()).to.eql(['?sort=name', true, 'Ann,Cy']);
    });
  }

  for (const [control, defaults, rows] of [
    ['', 'status=open', ['Ann', 'Cy']],
    ['<select name="status"><option value="">Any<option>open</select>', 'status=open', ['Ann', 'Cy']],
    ['<input type="range" name="age_max" value="50">', 'age_max=50', ['Ann', 'Bo']],
  ]) {
    it(`outlasts a search beside ${control || 'no control'}`, async () => {
      await visit(
        '',
        list(filter('', `<input name="q">${control}`) + TABLE, `default-filters="${defaults}"`),
      );
      expect(column()).to.eql(rows);
      $('[name=q]').focus();
      await type('ann');
      await press('Enter');
      expect(location.search).to.equal('?q=ann');
    });
  }

  it('follows a property that is set later', async () => {
    await visit('', list(filter() + TABLE, OPEN));
    $('x-table').defaultFilters = { status: ['closed'] };
    await loaded();
    expect(seen()).to.eql(['', false, 'Bo']);
  });

  it('is sent to an API in its dialect, and a cleared one is not', async () => {
    const fetcher = mockServer(() => ({ data: [{ name: 'Ann' }], total: 1 }));
    await mount('', list(grid('Name'), `server src="/api" src-dialect="laravel" ${OPEN}`), { fetcher });
    await navigate({ filters: {} });
    const sent = fetcher.requests.map(({ url }) => url.searchParams.get('filter[status]'));
    expect([sent, location.search]).to.eql([['open', null], '?status=']);
  });
});
