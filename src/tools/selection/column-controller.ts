import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { cellText } from '../../columns/cell-text.js';
import { type Cell, eachPlacedRow } from '../../columns/grid.js';
import { sameItems } from '../../core/equal.js';
import type { Localizer } from '../../core/localizer.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import { columnsIn } from '../../columns/header.js';
import { keepForBack } from './back.js';
import { type Box, type BoxColumn, Checkboxes } from './checkboxes.js';
import { LocalRows } from './local-rows.js';
import type { SelectableRows } from './selectable-rows.js';
import type { Selected } from './selected.js';
import { ServerRows } from './server-rows.js';
import { Ticks } from './ticks.js';

type Host = ReactiveControllerHost & HTMLElement & { name?: string };

const NO_HEADER =
  'Over data, <x-selection> needs a column: put it in a <th data-field="id">, with the field that tells rows apart.';
const NO_BOXES =
  '<x-selection> found no checkboxes in its rows. Give each an <input type="checkbox" value="…">.';

/** A column of one table, for as long as its `inputs` hold. */
interface Binding {
  inputs: unknown[];
  table: XTable;
  checkboxes: Checkboxes;
  ticks: Ticks;
  rows: SelectableRows;
  listening: AbortController;
}

const holdsData = ({ rows, src, load }: XTable): boolean => (rows ?? src ?? load) !== undefined;

/** `<th> </th>`, also once a `sortable` table has put its link there. */
const isEmpty = (header: Element): boolean =>
  !header.textContent.trim() && !header.querySelector(':not(x-sortable-th)');

/** Where a cell starts in the grid. It may be in any row, such as a footer or the second of a header. */
function startOf(cell: Cell): number | undefined {
  const section = cell.parentElement!.parentElement as HTMLTableSectionElement;
  for (const { cells } of eachPlacedRow(section.rows)) {
    const placed = cells.find((each) => each.cell === cell);
    if (placed) return placed.left;
  }
  return undefined;
}

/** Over data, a selection that is in no cell draws under the first empty header. */
function findColumn(selection: Host, table: XTable): BoxColumn {
  const cell = selection.closest<Cell>('th,td');
  const own = table.contains(cell) ? cell : null;
  const start = own ? startOf(own) : undefined;
  if (!holdsData(table)) return { start };
  const column = columnsIn(table, table).find((each) =>
    start === undefined ? isEmpty(each.header) : start < each.start + each.span,
  );
  // A header that names no field takes the selection's name: `id[]` gives `id`.
  const isNamed = column?.label || column?.header.dataset.field;
  const field = own?.dataset.field ?? (isNamed ? column.field : selection.name?.replace(/\[\]$/, ''));
  return column && field ? { start: column.start, header: column.header, field } : {};
}

/** A column of ticks is not sorted. The table cannot tell that of a header which does not hold the selection. */
function removeSortLink(header: HTMLElement): void {
  if (!isEmpty(header) || header.dataset.sortable === 'true') return;
  header.dataset.sortable = 'false';
  header.querySelector('x-sortable-th')?.remove();
}

/** The boxes whose names are ours, and so follow the row and the language. */
const named = new WeakSet<Box>();

/** Names a checkbox for a screen reader, unless its author has: by its row's header, or its first cell with text. */
function nameBox(box: Box, { label }: Localizer): void {
  const isNamed = box.matches('[aria-label],[aria-labelledby],[title]') || [...box.labels!].some(cellText);
  if (isNamed && !named.has(box)) return;
  named.add(box);
  const cells = [...(box.closest('tr')?.cells ?? [])];
  const headers = cells.filter((cell) => cell.localName === 'th');
  const name = label('selectRow', { text: [...headers, ...cells].map(cellText).find(Boolean) ?? box.value });
  if (box.ariaLabel !== name) box.ariaLabel = name;
}

/** Binds a selection to its column of checkboxes. */
export class ColumnController implements ReactiveController {
  binding?: Binding;

  #host: Host;
  #selected: Selected;
  #table: () => XTable | undefined;
  #localizer: () => Localizer;
  /** The boxes that were last painted off the page too. */
  #painted?: Box[];

  constructor(host: Host, selected: Selected, table: () => XTable | undefined, localizer: () => Localizer) {
    this.#host = host;
    this.#selected = selected;
    this.#table = table;
    this.#localizer = localizer;
    host.addController(this);
  }

  /** The values of the rows on screen that can be selected, in the order shown. */
  get pageValues(): string[] {
    const checkboxes = this.binding?.checkboxes;
    return checkboxes?.valuesOfBoxes(checkboxes.onPage()) ?? [];
  }

  hostDisconnected(): void {
    this.#unbind();
  }

  hostUpdate(): void {
    this.#bind();
    if (!this.binding) return;
    const { table, rows, checkboxes, ticks } = this.binding;
    rows.update();
    if (checkboxes.authored !== this.#painted) this.paint();

    const boxes = checkboxes.onPage();
    for (const box of boxes) {
      const value = checkboxes.valueOfBox(box);
      if (box.header) Object.assign(box, { value, disabled: !value });
      if (!value && (box.header || !box.disabled)) warn(this.#host, checkboxes.noValueMessage);
      nameBox(box, this.#localizer());
    }
    ticks.paint(boxes);
    const hasNone = table.hasAllRows && rows.matches && checkboxes.authored.length === 0 && !checkboxes.field;
    // A lone row may be a placeholder.
    if (hasNone && table.pageRows.length > 1) warn(this.#host, NO_BOXES);
  }

  /** Brings every box and the selection into step. Those of markup are in the form on every page. */
  paint(): void {
    if (!this.binding) return;
    const { checkboxes, ticks } = this.binding;
    this.#painted = checkboxes.authored;
    ticks.paint(checkboxes.field ? checkboxes.onPage().concat(checkboxes.authored) : checkboxes.authored);
  }

  /** Paints over the ticks that the browser has set, where they say nothing of the selection. */
  overrule(): void {
    this.binding?.ticks.forget();
    this.paint();
  }

  #bind(): void {
    const table = this.#table();
    const host = this.#host;
    if (!table || !host.isConnected) return this.#unbind();
    const column = findColumn(host, table);
    const inputs = [table, table.hasAllRows, holdsData(table), host.name, ...Object.values(column)];
    if (this.binding && sameItems(this.binding.inputs, inputs)) return;

    this.#unbind();
    if (column.field || !holdsData(table)) this.binding = this.#createBinding(table, column, inputs);
    // While the page is parsed, the header may be yet to come.
    else if (!isParsing()) warn(host, NO_HEADER);
  }

  #createBinding(table: XTable, column: BoxColumn, inputs: unknown[]): Binding {
    const host = this.#host;
    const selected = this.#selected;
    if (column.header) removeSortLink(column.header);
    const checkboxes = new Checkboxes(table, column, host.name);
    const context = { host, table, checkboxes, selected };
    const rows = new (table.hasAllRows ? LocalRows : ServerRows)(context);
    const listening = new AbortController();
    const { signal } = listening;
    // For the printer, the table draws other rows with no update.
    for (const type of ['beforeprint', 'afterprint'])
      addEventListener(type, () => host.requestUpdate(), { signal });
    keepForBack(context, () => this.overrule(), signal);
    const ticks = new Ticks(table, checkboxes, selected, signal);
    return { inputs, table, checkboxes, ticks, rows, listening };
  }

  #unbind(): void {
    this.binding?.listening.abort();
    this.binding?.rows.stop();
    this.binding?.checkboxes.release();
    this.binding = undefined;
  }
}
