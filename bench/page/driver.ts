import { type Cells, type Change, FIELDS, type Row } from '../model.js';

/** An array, or a `<table>` that is parsed but not yet in the page. */
export type Given = Row[] | HTMLTableElement;

/** Works one library. `start` and `change` end as soon as the new rows are in the DOM. */
export interface Driver {
  start(host: HTMLElement, given: Given): unknown;
  change(change: Change): unknown;
  shown(): Cells;
  isBusy?(): boolean;
}

export const columnOf = (field: string): number => FIELDS.findIndex((it) => it === field);

export const readCells = (rows: Iterable<Element>, cell = 'td'): Cells =>
  Array.from(rows, (row) => Array.from(row.querySelectorAll(cell), (it) => it.textContent!.trim()));

/** For a library with no event that follows its drawing: resolves when a full page of other rows is there. */
export function otherRows(host: HTMLElement, shown: () => Cells, count: number): Promise<void> {
  const before = String(shown());
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const now = shown();
      if (now.length !== count || String(now) === before) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(host, { subtree: true, childList: true, characterData: true });
  });
}
