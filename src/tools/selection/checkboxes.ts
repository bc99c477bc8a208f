// Which checkboxes a selection stands for: the author's own in markup, and those that it draws for rows of data.
import { html, type ReactiveControllerHost } from 'lit';
import { isBefore } from '../../browser/tree.js';
import { dataTable } from '../../columns/column.js';
import { type Cell, covers, eachPlacedRow, isRow, type PlacedCell, type Row } from '../../columns/grid.js';
import { DATA_BODY, FILTER } from '../../core/tags.js';
import type { CellRenderer } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import { tableOf } from '../shared/table.js';

export type Host = ReactiveControllerHost & HTMLElement & { name?: string; allName?: string; form?: string };

/** One that was drawn knows its row of data, and its header. */
export type Box = HTMLInputElement & { row?: unknown; header?: Element };

/** Cards have no column. */
export interface BoxColumn {
  /** Its place in the grid. */
  start?: number;
  /** Over data, the header to draw under, and the field that gives the values. */
  header?: Cell;
  field?: string;
}

const CHECKBOX = 'input[type=checkbox]';
const SPANS = ':scope>:is([rowspan],[colspan])';

/** The table keeps every row in which it hears a change, so as not to lose the tick. These ticks are kept here. */
const keepQuiet = (event: Event): void => event.stopPropagation();

/** Draws the boxes for rows of data. */
export const boxRenderer =
  (header: Cell): CellRenderer =>
  (_, row) =>
    html`<input
      type="checkbox"
      autocomplete="off"
      .row=${row}
      .header=${header}
      @input=${keepQuiet}
      @change=${keepQuiet}
    />`;

function* rowsFrom(first: Row): Generator<Row> {
  for (let row: Element | null = first; row; row = row.nextElementSibling) if (isRow(row)) yield row;
}

/** The cells of a row, and then of each row that a `rowspan` joins to it. */
function* joinedRows(first: Row): Generator<PlacedCell[]> {
  let count = 0;
  for (const { cells, isJoined } of eachPlacedRow(rowsFrom(first))) {
    if (count++ > 0 && !isJoined) return;
    yield cells;
  }
}

/** Whether a box is on screen, or with `onAnyPage` would be on its page. A box that is styled may itself be hidden. */
function isShown(box: Box, onAnyPage?: boolean): boolean {
  const mark = box.closest('[data-x-hidden]')?.getAttribute('data-x-hidden');
  if (mark) return Boolean(onAnyPage) && mark === 'page';
  return !box.closest('[hidden]') && getComputedStyle(box.closest('tr') ?? box).display !== 'none';
}

export class Checkboxes {
  /** The author's boxes on all the pages that are in the document, as `find` last saw them. */
  authored: Box[] = [];

  #host: Host;
  #table: XTable;
  #column: BoxColumn;
  /** Those of the author's boxes that belong to no item of the list, as in a pinned row. */
  #loose: Box[] = [];

  constructor(host: Host, table: XTable, column: BoxColumn) {
    this.#host = host;
    this.#table = table;
    this.#column = column;
  }

  /** Markup has none, since its boxes hold their own values. */
  get field(): string | undefined {
    return this.#column.field;
  }

  /** The name under which the form gets the values. */
  get name(): string | undefined {
    return this.#host.name || this.authored.find((box) => box.name)?.name;
  }

  warnOfNoValue(): void {
    const message = this.field
      ? `A row has no "${this.field}", so <x-selection> cannot select it. Name a field that every row has in the header's data-field.`
      : 'A checkbox under <x-selection> has no value, so its row cannot be selected. Give it one.';
    warn(this.#host, message);
  }

  /** The boxes on screen, in the order shown. */
  onPage(): Box[] {
    const { header } = this.#column;
    const boxes = header
      ? [...this.#table.querySelectorAll<Box>(`tr:not([hidden])>td>${CHECKBOX}`)].filter(
          (box) => box.header === header,
        )
      : this.#table.pageRows.flatMap((row) => this.#boxesOf(row));
    const loose = this.#loose.filter((box) => box.isConnected && isShown(box));
    if (loose.length === 0) return boxes;
    return [...new Set([...boxes, ...loose])].sort((a, b) => (isBefore(a, b) ? -1 : 1));
  }

  /** Finds the author's boxes, given the items that are in the document. */
  find(items: unknown[]): Box[] {
    const table = this.#table;
    const seen = new Set<unknown>();
    this.authored = this.field ? [] : items.flatMap((item) => this.#boxesOf(item, seen));
    const rows = this.#column.start === undefined ? [] : [...(dataTable(table)?.rows ?? [])];
    const inColumn = rows.flatMap((row) =>
      seen.has(row) || row.closest(`thead,[${DATA_BODY}]`) ? [] : this.#boxesOf(row, seen),
    );
    const known = new Set(this.authored);
    const named = table.querySelectorAll<Box>(`${CHECKBOX}[name="${CSS.escape(this.name ?? '')}"]`);
    // One with no value has another job, such as to tick a group.
    this.#loose = [...new Set([...inColumn, ...named])].filter(
      (box) =>
        !known.has(box) &&
        this.valueOfBox(box) &&
        !box.closest(`${FILTER},[${DATA_BODY}]`) &&
        tableOf(box) === table,
    );
    return (this.authored = this.authored.concat(this.#loose));
  }

  /** What a box stands for, or nothing. With no attribute, its `value` would be "on". */
  valueOfBox(box: Box): string {
    return box.header ? this.valuesOfRow(box.row)[0] : (box.getAttribute('value') ?? '');
  }

  /** The values of those of the boxes that can be ticked. */
  valuesOfBoxes(boxes: Box[]): string[] {
    return boxes.flatMap((box) => (!box.disabled && this.valueOfBox(box)) || []);
  }

  /** What an item stands for. A row of data that lacks its value gives an empty one. */
  valuesOfRow(row: unknown): string[] {
    const { field } = this;
    return field ? [this.#table.readValues(row, field).join()] : this.valuesOfBoxes(this.#boxesOf(row));
  }

  /** The values of some items, and of the boxes that belong to no item and that no filter hides. */
  valuesOfRows(rows: unknown[]): Set<string> {
    const values = new Set(this.valuesOfBoxes(this.#loose.filter((box) => isShown(box, true))));
    for (const row of rows) for (const value of this.valuesOfRow(row)) values.add(value);
    if (values.delete('')) this.warnOfNoValue();
    return values;
  }

  /** The first box in the column of each of an item's rows. A row that is in `seen` has been looked at. */
  #boxesOf(item: unknown, seen = new Set<unknown>()): Box[] {
    const { start } = this.#column;
    if (!(item instanceof Element)) return [];
    const boxIn = (place?: Element): Box[] => {
      const box = place?.querySelector<Box>(CHECKBOX);
      return box ? [box] : [];
    };
    if (start === undefined) return boxIn(item);
    if (item instanceof HTMLTableSectionElement)
      return [...item.rows].flatMap((row) => this.#boxesOf(row, seen));
    if (seen.has(item)) return [];
    seen.add(item);
    if (!item.querySelector(SPANS)) return boxIn(item.children[start]);
    return [...joinedRows(item as Row)].flatMap((cells) => {
      seen.add(cells[0]?.cell.parentElement);
      const cell = cells.find((placed) => covers(placed, start))?.cell;
      // A cell across the table, as in a row of details, is in no column.
      return cells.length === 1 && cell?.colSpan !== 1 ? [] : boxIn(cell);
    });
  }
}
