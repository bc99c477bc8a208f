import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browser, PAGES, site } from './site.js';
import { visit } from './support.js';

/** How each cell is set, in the columns that hold only amounts. */
function numberCells(tables) {
  const isAmount = (cell) =>
    /^[-−+($€]*\p{Nd}[\p{Nd}.,٬٫\s]*(%|€|[KMGT]B)?\)?(\[1\])?$|^(n\/a)?$/u.test(cell.innerText.trim());
  const sideOf = (cell) => {
    const { textAlign, direction } = getComputedStyle(cell);
    return textAlign === 'end' && direction === 'ltr' ? 'right' : textAlign;
  };
  // An order's number is a name, not an amount.
  const isName = (table, at) => table.tHead.rows[0].cells[at]?.dataset.field === 'id';
  return tables.flatMap((table) => {
    const rows = [...table.querySelectorAll('tbody tr:not([data-detail])')].filter((row) =>
      row.checkVisibility(),
    );
    const columns = [...rows[0].cells].map((_, at) => rows.map((row) => row.cells[at]));
    return columns
      .filter((cells, at) => !isName(table, at) && cells.every(isAmount) && cells[0].innerText.trim())
      .flat()
      .map((cell) => `${sideOf(cell)} ${getComputedStyle(cell).fontVariantNumeric}`);
  });
}

for (const path of [...PAGES, 'cities/'].filter((path) => !/cards|views/.test(path))) {
  test(`the numbers of ${path} line up`, async (t) => {
    const page = await visit(t, browser, site + path);
    assert.deepEqual([...new Set(await page.$$eval('x-table table', numberCells))], ['right tabular-nums']);
  });
}

for (const [path, pager] of [
  ['', '#cities x-pager >>> nav'],
  ['demo/api.html', 'x-pager >>> nav'],
  ['cities/', 'nav.x-pager'],
]) {
  test(`/${path} groups digits alike in the summary and the links`, async (t) => {
    const page = await visit(t, browser, site + path);
    assert.match(await page.$eval(pager, (nav) => nav.innerText), /135,233.*13,524/s);
  });
}
