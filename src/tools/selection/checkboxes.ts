// The column of checkboxes: the author's own over markup, and drawn ones over data.
import { html } from 'lit';
import type { XTable } from '../../elements/table/table.js';
import { cellAt, columnOf } from './grid.js';

export interface Checkboxes {
  /** The field that gives the values. Markup has none, since its boxes hold their own. */
  readonly field?: string;
  /** What to tell a developer whose rows lack a value. */
  readonly noValueMessage: string;
  /** The boxes of the rows on screen, in the order shown. */
  onPage(): HTMLInputElement[];
  /** The author's own box in a row, on any page. */
  boxIn(row: unknown): HTMLInputElement | undefined;
  /** What a box stands for. It is empty where the value is missing. */
  valueOfBox(box: HTMLInputElement): string;
  /** What a row stands for. It is empty where the row cannot be selected. */
  valueOfRow(row: unknown): string;
  /** Gives the column back to the table. */
  release(): void;
}

const CHECKBOX = 'input[type=checkbox]';

/** The checkboxes in a header's column. With no header, as among cards, each row's first. */
export function adoptedCheckboxes(table: XTable, header?: HTMLTableCellElement): Checkboxes {
  const column = header && columnOf(header);

  function placesIn(row: unknown): (Element | undefined)[] {
    if (column === undefined) return [row as Element];
    const rows = row instanceof HTMLTableSectionElement ? [...row.rows] : [row as HTMLTableRowElement];
    return rows.map((each) => cellAt(each, column));
  }
  function boxIn(row: unknown): HTMLInputElement | undefined {
    if (!(row instanceof Element)) return undefined;
    return placesIn(row)
      .map((place) => place?.querySelector<HTMLInputElement>(CHECKBOX) ?? undefined)
      .find(Boolean);
  }
  // With no attribute, `value` would be "on" for every row.
  const valueOfBox = (box: HTMLInputElement): string => box.getAttribute('value') ?? '';

  return {
    noValueMessage:
      'A checkbox under <x-selection> has no value, so its row cannot be selected. Give it one.',
    onPage: () => table.pageRows.flatMap((row) => boxIn(row) ?? []),
    boxIn,
    valueOfBox,
    valueOfRow(row) {
      const box = boxIn(row);
      return box && !box.disabled ? valueOfBox(box) : '';
    },
    release() {},
  };
}

type DrawnBox = HTMLInputElement & { row: unknown; header: Element };

/** Has the table draw a checkbox for each row of data, under a header. */
export function drawnCheckboxes(table: XTable, header: Element, field: string): Checkboxes {
  // The table keeps every row in which it hears a change, so as not to lose the tick. These ticks are kept here.
  const keepQuiet = (event: Event): void => event.stopPropagation();
  const valueOfRow = (row: unknown): string => table.readValues(row, field).join();

  table.drawColumn(
    header,
    (_, row) =>
      html`<input
        type="checkbox"
        autocomplete="off"
        .row=${row}
        .header=${header}
        @input=${keepQuiet}
        @change=${keepQuiet}
      />`,
  );

  return {
    field,
    noValueMessage: `A row has no "${field}", so <x-selection> cannot select it. Name a field that every row has in the header's data-field.`,
    onPage: () =>
      [...table.querySelectorAll<DrawnBox>(`tr:not([hidden])>td>${CHECKBOX}`)].filter(
        (box) => box.header === header,
      ),
    boxIn: () => undefined,
    valueOfBox: (box) => valueOfRow((box as DrawnBox).row),
    valueOfRow,
    release: () => table.drawColumn(header),
  };
}
