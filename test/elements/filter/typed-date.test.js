import { expect } from '@open-wc/testing';
import { $, column, settle, visit } from '../../support/harness.js';
import { grid, list } from '../table/support.js';

const TABLE = grid('Name|Planted', 'Oak|2001-01-01', 'Pine|2020-01-01');

/** Gives the control each value in turn, as the digits of a year do. Engines differ in the keys that it takes. */
async function typeYears(...years) {
  await visit('', list('<x-filter><input type="date" name="planted_max"></x-filter>' + TABLE));
  const [input, searches] = [$('input'), []];
  input.focus();
  for (const year of years) {
    input.value = `${year}-03-06`;
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    await settle();
    searches.push(location.search);
  }
  return searches;
}

describe('a date that is typed', () => {
  it('is applied once its year is whole', async () => {
    expect(await typeYears('0002', '0020', '0201', '2010')).to.eql(['', '', '', '?planted_max=2010-03-06']);
    expect(column()).to.eql(['Oak']);
  });

  it('is applied with an early year when the reader leaves it', async () => {
    await typeYears('0009', '0098');
    $('input').blur();
    await settle();
    expect(location.search).to.equal('?planted_max=0098-03-06');
  });
});
