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

function* stepsToRead(list: ItemList, fields: string[]): Generator<void> {
  const { items } = list.scan;
  for (const field of fields) {
    for (let start = 0; start < items.length; start += CELLS_AT_ONCE) {
      items.slice(start, start + CELLS_AT_ONCE).forEach(list.getter('value', field));
      yield;
    }
    list.index.column(field);
    yield;
  }
}

/** Reads each field that sorts, for as long as the list is wanted. It tells whether there was any worth reading. */
export function readAhead(list: ItemList, isWanted: () => boolean): boolean {
  const { outline, items } = list.scan;
  const fields = outline.columns
    .flatMap((column) => column.sortField ?? [])
    .slice(0, MOST_CELLS / items.length);
  if (items.length < FEWEST_ROWS || fields.length === 0 || list.hasControls) return false;
  const steps = stepsToRead(list, fields);
  whenIdle(function resume(deadline) {
    do {
      if (!isWanted() || steps.next().done) return;
    } while (deadline?.timeRemaining());
    whenIdle(resume);
  });
  return true;
}
