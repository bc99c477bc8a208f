// The browser half. It is bundled as the global `harness`, and Node calls its exports.
import type { Cells, Change, Form, Row, TextRules, Timing } from '../model.js';
import type { Driver, Given } from './driver.js';
import { agGridCommunity } from './drivers/ag-grid.js';
import { bare } from './drivers/bare.js';
import { dataTables } from './drivers/datatables.js';
import { gridJs } from './drivers/gridjs.js';
import { simpleDataTables } from './drivers/simple-datatables.js';
import { tabulator } from './drivers/tabulator.js';
import { xPager } from './drivers/x-pager.js';
import { host, layOut, rest, time, timeEach } from './clock.js';
import { addLists, listsRedrawnByEdit } from './lists.js';
import { tableOf } from './markup.js';
import { fullSort, pagesOf, readEveryValue } from './plain.js';
import { timeTools, type ToolTimes } from './tools.js';

export { rest };
export { timeEdits } from './edits.js';
export { idleWork, watchIdleWork } from './idle.js';

const drivers: Record<string, () => Driver> = {
  'x-pager': xPager,
  'x-pager with tools': xPager,
  Floor: bare,
  DataTables: dataTables,
  'Grid.js': gridJs,
  Tabulator: tabulator,
  'AG Grid': agGridCommunity,
  'simple-datatables': simpleDataTables,
};

let driver: Driver;
let rows: Row[];
let given: Given;

export async function load(library: string, input: string, form: Form): Promise<void> {
  driver = drivers[library]();
  rows = await (await fetch(`/${input}.json`)).json();
  given = form === 'array' ? rows : tableOf(rows);
}

/** Times the library's start, a change or both, from the call until the rows are laid out. */
export async function step(change?: Change, withStart = !change): Promise<Timing> {
  await rest();
  let busyAt: number | undefined;
  let frame = requestAnimationFrame(function watch() {
    if (driver.isBusy?.()) busyAt = performance.now() - started;
    else frame = requestAnimationFrame(watch);
  });

  const started = performance.now();
  if (withStart) await driver.start(host(), given);
  if (change) await driver.change(change);
  layOut();
  const ms = performance.now() - started;

  cancelAnimationFrame(frame);
  return { ms, busyAt, shown: driver.shown() };
}

export async function floors(): Promise<{ read: number; sort: number }> {
  return {
    read: await time(() => readEveryValue(given)),
    sort: await time(() => fullSort(rows, { field: 'name', direction: 'asc' }, 'locale, numeric')),
  };
}

export const expectedPages = (views: Change[], rules: TextRules): Cells[] => pagesOf(rows, views, rules);

export const historyWrites = (count: number): Promise<number[]> =>
  timeEach(count, (page) => history.pushState(null, '', `?page=${page}`));

/** Turns `count` pages, in a circle of `circle` of them. */
export async function turnPages(count: number, circle: number): Promise<void> {
  for (let turn = 0; turn < count; turn++) {
    await driver.change({ page: 2 + (turn % circle) });
    layOut();
  }
}

/** Adds a table of 100 rows and removes it again, `count` times. Arrays and markup take turns, unless it is plain HTML. */
export async function addAndRemove(count: number, isPlain: boolean): Promise<void> {
  for (let round = 0; round < count; round++) {
    const some = rows.slice(0, 100);
    if (isPlain) host().append(tableOf(some));
    else await xPager().start(host(), round % 2 ? some : tableOf(some));
    layOut();
    host().replaceChildren();
  }
}

/** Times the start of `count` small lists, and then edits one. */
export async function lists(count: number): Promise<{ start: number; redrawn: number }> {
  await rest();
  const start = await addLists(host(), rows, count);
  await rest();
  return { start, redrawn: await listsRedrawnByEdit(host(), rest) };
}

export const tools = (): Promise<ToolTimes> => timeTools(driver, rows);
