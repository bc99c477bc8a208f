// The tools on a long array. Each is added in turn, and what it shows is checked against the rows.
import type { XSelection, XTotal } from '../../dist/tools.js';
import type { Row } from '../model.js';
import { host, rest, time, timeEach, until } from './clock.js';
import type { Driver } from './driver.js';

export interface ToolTimes {
  /** One pass over the rows through `allRows` and `readCell`, as a user's script would make it. */
  pass: number;
  total: number;
  options: number;
  selectAll: number;
  turnsBefore: number[];
  turnsAfter: number[];
  export: number;
  longestBlock: number;
}

const TURNS = 15;

const partOf = (tool: Element, name: string): HTMLElement | null =>
  tool.shadowRoot!.querySelector(`[part~=${name}]`);

function check(what: string, got: unknown, wanted: unknown): void {
  if (got !== wanted) throw new Error(`${what} is ${got}, and should be ${wanted}.`);
}

function add<Tool extends Element>(parent: Element, markup: string): Tool {
  parent.insertAdjacentHTML('beforeend', markup);
  return parent.lastElementChild as Tool;
}

async function timeTotal(table: Element, rows: Row[]): Promise<number> {
  let total!: XTotal;
  const ms = await time(() => {
    total = add(table, '<x-total field="population"></x-total>');
    return until(() => total.value !== undefined);
  });
  check(
    'The total',
    Number(total.value),
    rows.reduce((sum, row) => sum + row.population, 0),
  );
  return ms;
}

async function timeOptions(table: Element, rows: Row[]): Promise<number> {
  let select!: HTMLSelectElement;
  const ms = await time(() => {
    select = add(table.querySelector('form')!, '<select name="country" data-options></select>');
    return until(() => select.length > 1);
  });
  check('The number of countries', select.length - 1, new Set(rows.map((row) => row.country)).size);
  return ms;
}

async function timeSelectAll(table: Element, rows: Row[]): Promise<number> {
  const header = add(table.querySelector('thead tr')!, '<th data-field="id"></th>');
  const selection = add<XSelection>(header, '<x-selection name="id"></x-selection>');
  await rest();
  (selection.shadowRoot!.querySelector('input') as HTMLElement).click();
  await rest();
  const ms = await time(() => {
    const changed = new Promise((resolve) => selection.addEventListener('selection-change', resolve));
    partOf(selection, 'all')!.click();
    return changed.then(() => selection.updateComplete);
  });
  check('The number of selected rows', selection.values.length, rows.length);
  return ms;
}

/** Resolves to the file in place of saving it. */
function catchFile(): Promise<Blob> {
  return new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = (): void => undefined;
    URL.createObjectURL = (blob): string => (resolve(blob as Blob), 'blob:');
  });
}

async function timeExport(table: Element, rows: Row[]): Promise<Pick<ToolTimes, 'export' | 'longestBlock'>> {
  const tool = add(table, '<x-export></x-export>');
  let file: Blob | undefined;
  void catchFile().then((blob) => (file = blob));
  let longestBlock = 0;
  const ms = await time(() => {
    let lastTask = performance.now();
    tool.shadowRoot!.querySelector('button')!.click();
    return until(() => {
      longestBlock = Math.max(longestBlock, performance.now() - lastTask);
      lastTask = performance.now();
      return file;
    });
  });
  check('The number of lines', (await file!.text()).trimEnd().split('\r\n').length, rows.length + 1);
  return { export: ms, longestBlock };
}

export async function timeTools(driver: Driver, given: Row[]): Promise<ToolTimes> {
  const rows = given.map((row, id) => ({ id, ...row }));
  await driver.start(host(), rows);
  const table = host().querySelector('x-table')!;
  const turns = (): Promise<number[]> => timeEach(TURNS, (turn) => driver.change({ page: 2 + turn }));

  await turns();
  const turnsBefore = await turns();
  const pass = await time(async () => (await table.allRows()).map((row) => table.readCell(row, 'region')));
  const total = await timeTotal(table, rows);
  const options = await timeOptions(table, rows);
  const selectAll = await timeSelectAll(table, rows);
  await driver.change({ sort: { field: 'name', direction: 'asc' } });
  const exported = await timeExport(table, rows);
  return { pass, total, options, selectAll, turnsBefore, turnsAfter: await turns(), ...exported };
}
