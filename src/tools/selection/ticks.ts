// Keeps the boxes' ticks and the selected values the same, whichever of them changes and by whatever means.
import { weakMemo } from '../../core/memo.js';
import type { Box } from './checkboxes.js';
import type { Context } from './selectable-rows.js';

/** Calls back when a script changes a box's `checked`, which fires no event. React's own accessor keeps working. */
function watchChecked(box: Box, onChange: () => void): void {
  const { get, set } =
    Object.getOwnPropertyDescriptor(box, 'checked') ??
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'checked')!;
  Object.defineProperty(box, 'checked', {
    configurable: true,
    get,
    set(checked: boolean) {
      const before = box.checked;
      set!.call(box, checked);
      if (box.checked !== before) onChange();
    },
  });
}

export interface Ticks {
  /** Takes in the ticks that came unseen, and then ticks the boxes of the selected values. */
  paint(boxes: Box[]): void;
  /** The ticks that the boxes have say nothing of the selection, as after a reset of the form. */
  forget(): void;
}

export function followTicks({ table, checkboxes, selected, signal }: Context): Ticks {
  /** The tick that each box was left with. Another one is the browser's doing, as when it restores a form. */
  let painted = new WeakMap<Box, boolean>();
  /** The reader's last click, or the `input` event that followed it. */
  let click: Event | undefined;
  let shiftClicked: EventTarget | null;
  /** The last click, from which a range starts. It holds until the selection changes in another way. */
  let anchor: { box: Box; value: string; revision: number } | undefined;
  const watchOnce = weakMemo((box: Box) => watchChecked(box, () => take(box)));

  /**
   * A box has its new state during a click, but that may yet be cancelled. React rewrites its name in that time, which
   * updates the table. The author's tick stays in a box that is disabled, or whose row has yet to be read.
   */
  function isLeftAlone(box: Box): boolean {
    if (click?.target === box && click.eventPhase !== Event.NONE) return true;
    const value = checkboxes.valueOfBox(box);
    return !box.header && (box.disabled || (value !== '' && !selected.known.has(value)));
  }

  function take(box: Box): void {
    if (painted.get(box) === box.checked || signal.aborted || !box.isConnected || isLeftAlone(box)) return;
    const value = checkboxes.valueOfBox(box);
    painted.set(box, value !== '' && box.checked);
    if (value) selected.toggleQuietly(value, box.checked);
    else box.checked = false;
  }

  /** The boxes from the last tick to this one, if both are on screen. A new page may have drawn that one anew. */
  function rangeTo(box: Box, shown: Box[]): Box[] {
    if (anchor?.revision !== selected.revision) return [box];
    const twins = shown.filter((each) => checkboxes.valueOfBox(each) === anchor!.value);
    const first = twins.includes(anchor.box) ? anchor.box : (twins[0] ?? box);
    const ends = [shown.indexOf(first), shown.indexOf(box)];
    return shown.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  /** With Shift, a tick reaches back to the one before it. */
  function handleChange({ target }: Event): void {
    const box = target as Box;
    if (box.type !== 'checkbox') return;
    const shown = checkboxes.onPage();
    if (!shown.includes(box) && !checkboxes.authored.includes(box)) return;

    const value = checkboxes.valueOfBox(box);
    const boxes = shiftClicked === box ? rangeTo(box, shown) : [box];
    shiftClicked = null;
    if (!value) box.checked = false;
    painted.set(box, box.checked);
    if (selected.has(value) === box.checked) return;
    // A listener may change the selection again, and that change ends the range.
    anchor = { box, value, revision: selected.revision + 1 };
    selected.toggle(checkboxes.valuesOfBoxes(boxes), box.checked);
  }

  function handleClick(event: MouseEvent): void {
    click = event;
    shiftClicked = event.shiftKey ? event.target : null;
  }

  // On the way down, so that the page's own listeners find the selection up to date.
  const options = { signal, capture: true };
  table.addEventListener('click', handleClick, options);
  table.addEventListener('input', (event) => (click = event), options);
  table.addEventListener('change', handleChange, options);

  return {
    paint(boxes) {
      for (const box of boxes) if (painted.get(box) === !box.checked) take(box);
      for (const box of boxes) {
        watchOnce(box);
        if (isLeftAlone(box)) continue;
        const isSelected = selected.has(checkboxes.valueOfBox(box));
        painted.set(box, isSelected);
        if (box.checked !== isSelected) box.checked = isSelected;
      }
    },
    forget: () => (painted = new WeakMap()),
  };
}
