// What the tests of rows that are not data share.
import { expect } from '@open-wc/testing';
import { $$, isShown, messages, visit } from '../../support/harness.js';
import { list, summary } from './support.js';

/** The first text of each body row that shows, as in `Fruit, Fig, Pear`. */
export const shownRows = () =>
  $$('tbody > tr')
    .filter(isShown)
    .map((row) => [...row.cells].map((cell) => cell.textContent.trim()).find(Boolean))
    .join(', ');

export const count = () => Number(/of (\d+)/.exec(summary())?.[1] ?? 0);

/** One test for each `name: [url, table, rows that show, count, attributes]`. */
export function itShows(cases) {
  for (const [name, [url, table, rows, total, attributes]] of Object.entries(cases)) {
    it(name, async () => {
      await visit(url, list(table, attributes));
      expect([shownRows(), count(), messages]).to.eql([rows, total, []]);
    });
  }
}
