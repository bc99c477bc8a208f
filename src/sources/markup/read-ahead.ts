// Reading cells is most of a first sort, so a long table's columns are read while the page is idle, in short tasks.
import type { ItemList } from './items/item-list.js';

/** A shorter table sorts at once anyway. */
const FEWEST_ROWS = 1000;
const MOST_CELLS = 500_000;
/** So many plain cells take a few milliseconds. */
const CELLS_AT_ONCE = 2500;

function whenIdle(task: (deadline?: IdleDeadline) => void): void {
  // Safari has no idle callbacks.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(task);
  else setTimeout(task);
}

/** The fields that are worth reading ahead in a table of this length. */
export function fieldsToReadAhead(sortFields: string[], rowCount: number): string[] {
  return rowCount < FEWEST_ROWS ? [] : sortFields.slice(0, Math.floor(MOST_CELLS / rowCount));
}

function* stepsToRead(list: ItemList, fields: string[]): Generator<void> {
  const { items } = list.scan;
  for (const field of fields) {
    for (let start = 0; start < items.length; start += CELLS_AT_ONCE) {
      list.readValues(field, items.slice(start, start + CELLS_AT_ONCE));
      yield;
    }
    list.index.column(field);
    yield;
  }
}

/** Reads each field in turn, for as long as the list is wanted. */
export function readAhead(list: ItemList, fields: string[], isWanted: () => boolean): void {
  const steps = stepsToRead(list, fields);
  function resume(deadline?: IdleDeadline): void {
    do {
      if (!isWanted() || steps.next().done) return;
    } while (deadline?.timeRemaining());
    whenIdle(resume);
  }
  if (fields.length > 0) whenIdle(resume);
}
