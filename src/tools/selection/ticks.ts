import type { XTable } from '../../elements/table/table.js';
import type { Census } from './census.js';
import type { Checkboxes } from './checkboxes.js';
import type { Selected } from './selected.js';

interface Ticked {
  table: XTable;
  checkboxes: Checkboxes;
  census: Census;
  selected: Selected;
}

/**
 * Tells whether the reader's click on a box is under way. The box has its new state by then, but the selection
 * hears of it only afterwards. React rewrites a box's name in that time, which updates the table.
 */
export function watchClicks(table: XTable, signal: AbortSignal): (box: Element) => boolean {
  let last: Event | undefined;
  for (const type of ['click', 'input'])
    table.addEventListener(type, (event) => (last = event), { signal, capture: true });
  return (box) => last?.target === box && last.eventPhase !== Event.NONE;
}

/** Takes the reader's ticks into the selection. With Shift, a tick reaches back to the one before it. */
export function listenToTicks({ table, checkboxes, census, selected }: Ticked, signal: AbortSignal): void {
  const { valueOfBox } = checkboxes;
  let shiftClicked: EventTarget | null = null;
  let anchor: { box: HTMLInputElement; value: string } | undefined;

  /** The boxes from the last tick to this one, if both are on screen. A new page may have drawn that one anew. */
  function rangeTo(box: HTMLInputElement, shown: HTMLInputElement[]): HTMLInputElement[] {
    const twins = shown.filter((each) => valueOfBox(each) === anchor?.value);
    const start = twins.find((each) => each === anchor?.box) ?? twins[0] ?? box;
    const ends = [shown.indexOf(start), shown.indexOf(box)];
    return shown.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  function handleChange({ target }: Event): void {
    const box = target as HTMLInputElement;
    if (box.type !== 'checkbox') return;
    const shown = checkboxes.onPage();
    if (!shown.includes(box) && !census.boxes.includes(box)) return;

    const boxes = shiftClicked === box ? rangeTo(box, shown) : [box];
    const values = boxes.filter((each) => !each.disabled).map(valueOfBox);
    shiftClicked = null;
    anchor = { box, value: valueOfBox(box) };
    if (anchor.value) selected.toggle(values.filter(Boolean), box.checked);
    else box.checked = false;
  }

  // On the way down, so that the page's own listeners find the selection up to date.
  const options = { signal, capture: true };
  table.addEventListener(
    'click',
    ({ shiftKey, target }) => (shiftClicked = shiftKey ? target : null),
    options,
  );
  table.addEventListener('change', handleChange, options);
}
