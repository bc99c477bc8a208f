import type { Checkboxes } from './checkboxes.js';

/** The ticks that markup arrives with. Each counts once, when its value comes into the list. */
export class Presets {
  /** The values whose boxes have `checked`. A form's reset goes back to them. */
  readonly defaults = new Set<string>();

  #met = new Set<string>();

  hasMet(value: string): boolean {
    return this.#met.has(value);
  }

  /** Gives the values of the ticked boxes among those that are new. */
  meet(boxes: HTMLInputElement[], { valueOfBox }: Checkboxes): string[] {
    const usable = boxes.filter((box) => !box.disabled && valueOfBox(box));
    const ticked = usable.filter((box) => box.checked && !this.hasMet(valueOfBox(box)));
    for (const box of usable) {
      this.#met.add(valueOfBox(box));
      if (box.defaultChecked) this.defaults.add(valueOfBox(box));
    }
    return ticked.map(valueOfBox);
  }

  /** The same for a whole list, which also shows what has left it. */
  meetAll(boxes: HTMLInputElement[], checkboxes: Checkboxes, present: ReadonlySet<string>): string[] {
    this.defaults.clear();
    const ticked = this.meet(boxes, checkboxes);
    this.#met = new Set(present);
    return ticked;
  }
}
