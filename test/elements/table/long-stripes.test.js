import { expect } from '@open-wc/testing';
import { $, $$, isShown, settle, until, visit } from '../../support/harness.js';

const stripes = () =>
  $$('tbody tr')
    .filter(isShown)
    .map((row) => (getComputedStyle(row).backgroundColor === 'rgba(0, 0, 0, 0)' ? '-' : '#'))
    .join('');

describe('the stripes of a long table', () => {
  it('alternate after a sort, a search and a removal', async () => {
    const rows = Array.from({ length: 1000 }, (_, at) => `<tr><td>${at}</td></tr>`).join('');
    await visit(
      '',
      `<link rel="stylesheet" href="/dist/table.css">
      <x-table sortable page-size="5"><table><thead><tr><th>N</th></tr></thead><tbody>${rows}</tbody></table></x-table>`,
    );
    await until(() => stripes() === '-#-#-');
    for (const act of [
      () => $('x-table').navigate({ sort: [{ field: 'n', direction: 'desc' }] }),
      () => $('x-table').navigate({ search: '98' }),
      () => $('tbody tr').remove(),
    ]) {
      act();
      await settle();
      expect(stripes()).to.equal('-#-#-');
    }
  });
});
