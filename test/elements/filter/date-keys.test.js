import { expect } from '@open-wc/testing';
import { $, column, part, settle, until, visit } from '../../support/harness.js';
import { isWebKit } from '../../support/history.js';
import { press, realClick, type } from '../../support/input.js';
import { grid, list } from '../table/support.js';

const TABLE = grid('Name|Planted', 'Oak|2026-03-01', 'Pine|2026-04-15', 'Yew|2026-05-20');
const CONTROLS =
  '<label>To <input type="date" name="planted_max"></label><button type="reset">Clear</button>';

const PAGES = {
  'with a form of its own': list(`<x-filter><form>${CONTROLS}</form></x-filter>${TABLE}`),
  'with no form': list(`<x-filter>${CONTROLS}</x-filter>${TABLE}`),
  'within a form that acts on the rows': `<form method="post">${list(`<x-filter>${CONTROLS}</x-filter>${TABLE}`)}</form>`,
};

const message = () => part($('x-filter'), 'error')?.textContent;

// WebKit's date box takes other keys, and its driver has no Backspace.
const describeKeys = isWebKit ? describe.skip : describe;

for (const [name, markup] of Object.entries(PAGES)) {
  describeKeys(`a date box, key by key, in a filter ${name}`, () => {
    async function typeOver(keys) {
      await visit('?planted_max=2026-03-31', markup);
      $('input').focus();
      for (const key of keys) await type(key);
    }

    it('takes 30 April over 31 March, though 31 April is on the way', async () => {
      await typeOver('04302026');
      expect([$('input').value, location.search]).to.eql(['2026-04-30', '?planted_max=2026-04-30']);
      expect([column(), message()]).to.eql([['Oak', 'Pine'], undefined]);
    });

    it('keeps a part deleted, and no longer filters by the date', async () => {
      await typeOver('');
      await press('Backspace');
      await until(() => location.search === '');
      await settle();
      expect([$('input').value, column().length]).to.eql(['', 3]);
      await type('04');
      expect($('input').validity.badInput).to.equal(true);
    });

    it('says that 31 June is no date, until Clear empties the box', async () => {
      await typeOver('06312026');
      await until(message);
      expect(message()).to.equal(`To: ${$('input').validationMessage}`);
      await realClick($('button'));
      await until(() => !message());
      expect([$('input').value, $('input').validity.badInput, location.search]).to.eql(['', false, '']);
    });
  });
}
