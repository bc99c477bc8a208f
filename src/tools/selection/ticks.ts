// Keeps the boxes' ticks and the selected values the same, whichever of them changes and by whatever means.
import type { XTable } from '../../elements/table/table.js';
import type { Box, Checkboxes } from './checkboxes.js';
import type { Selected } from './selected.js';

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

export class Ticks {
  #checkboxes: Checkboxes;
  #selected: Selected;
  #signal: AbortSignal;
  /** The tick that each box was left with. Another one is the browser's doing, as when it restores a form. */
  #painted = new WeakMap<Box, boolean>();
  #watched = new WeakSet<Box>();
  /** The reader's last click, or the `input` event that followed it. */
  #click?: Event;
  #shiftClicked?: EventTarget | null;
  /** The last click, from which a range starts. It holds until the selection changes in another way. */
  #anchor?: { box: Box; value: string; revision: number };

  constructor(table: XTable, checkboxes: Checkboxes, selected: Selected, signal: AbortSignal) {
    this.#checkboxes = checkboxes;
    this.#selected = selected;
    this.#signal = signal;
    // On the way down, so that the page's own listeners find the selection up to date.
    const options = { signal, capture: true };
    for (const type of ['click', 'input'])
      table.addEventListener(type, (event) => (this.#click = event), options);
    table.addEventListener(
      'click',
      ({ shiftKey, target }) => (this.#shiftClicked = shiftKey ? target : null),
      options,
    );
    table.addEventListener('change', ({ target }) => this.#handleChange(target as Box), options);
  }

  /** Takes in the ticks that came unseen, and then ticks the boxes of the selected values. */
  paint(boxes: Box[]): void {
    for (const box of boxes) if (this.#painted.get(box) === !box.checked) this.#take(box);
    for (const box of boxes) {
      if (!this.#watched.has(box)) watchChecked(box, () => this.#take(box));
      this.#watched.add(box);
      if (this.#isLeftAlone(box)) continue;
      const isSelected = this.#selected.values.has(this.#checkboxes.valueOfBox(box));
      this.#painted.set(box, isSelected);
      if (box.checked !== isSelected) box.checked = isSelected;
    }
  }

  /** The ticks that the boxes have say nothing of the selection, as after a reset of the form. */
  forget(): void {
    this.#painted = new WeakMap();
  }

  /**
   * A box has its new state during a click, but that may yet be cancelled. React rewrites its name in that time, which
   * updates the table. The author's tick stays in a box that is disabled, or whose row has yet to be read.
   */
  #isLeftAlone(box: Box): boolean {
    if (this.#click?.target === box && this.#click.eventPhase !== Event.NONE) return true;
    const value = this.#checkboxes.valueOfBox(box);
    return !box.header && (box.disabled || (value !== '' && !this.#selected.known.has(value)));
  }

  #take(box: Box): void {
    const isPainted = this.#painted.get(box) === box.checked;
    if (isPainted || this.#signal.aborted || !box.isConnected || this.#isLeftAlone(box)) return;
    const value = this.#checkboxes.valueOfBox(box);
    this.#painted.set(box, value !== '' && box.checked);
    if (value) this.#selected.toggleQuietly(value, box.checked);
    else box.checked = false;
  }

  /** With Shift, a tick reaches back to the one before it. */
  #handleChange(box: Box): void {
    if (box.type !== 'checkbox') return;
    const checkboxes = this.#checkboxes;
    const shown = checkboxes.onPage();
    if (!shown.includes(box) && !checkboxes.authored.includes(box)) return;

    const value = checkboxes.valueOfBox(box);
    const boxes = this.#shiftClicked === box ? this.#rangeTo(box, shown) : [box];
    this.#shiftClicked = null;
    if (!value) box.checked = false;
    this.#painted.set(box, box.checked);
    const selected = this.#selected;
    if (selected.values.has(value) === box.checked) return;
    // A listener may change the selection again, and that change ends the range.
    this.#anchor = { box, value, revision: selected.revision + 1 };
    selected.toggle(checkboxes.valuesOfBoxes(boxes), box.checked);
  }

  /** The boxes from the last tick to this one, if both are on screen. A new page may have drawn that one anew. */
  #rangeTo(box: Box, shown: Box[]): Box[] {
    const anchor = this.#anchor;
    if (anchor?.revision !== this.#selected.revision) return [box];
    const twins = shown.filter((each) => this.#checkboxes.valueOfBox(each) === anchor.value);
    const ends = [twins.includes(anchor.box) ? anchor.box : (twins[0] ?? box), box].map((end) =>
      shown.indexOf(end),
    );
    return shown.slice(Math.min(...ends), Math.max(...ends) + 1);
  }
}
