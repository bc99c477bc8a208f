import type { Box } from './checkboxes.js';

/** Every row that a query matches, but for those that were unticked since. */
export interface AllMatching {
  query: string;
  except: Set<string>;
  /** What the query was made from. */
  inputs: unknown[];
}

/** The selected values. Each call that changes them is reported once. */
export class Selected {
  /** Counts the changes, so that work on a long selection can be kept until the next. */
  revision = 0;
  /** The values of the author's boxes that have been read. A tick that markup arrives with counts only once. */
  known = new Set<string>();
  /** Those whose boxes have `checked`. A form's reset goes back to them. */
  readonly defaults = new Set<string>();

  #values = new Set<string>();
  #all?: AllMatching;
  #onChange: () => void;
  #isReported = true;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get values(): ReadonlySet<string> {
    return this.#values;
  }

  /** While a query stands for the selection, there are no `values`. */
  get all(): AllMatching | undefined {
    return this.#all;
  }

  get isEmpty(): boolean {
    return !this.#all && this.#values.size === 0;
  }

  has(value: string): boolean {
    return this.#all ? value !== '' && !this.#all.except.has(value) : this.#values.has(value);
  }

  selectAll(query: string, inputs: unknown[]): void {
    this.#all = { query, inputs, except: new Set() };
    this.#values = new Set();
    this.revision++;
    this.#report();
  }

  /** Ticks or unticks some values, and leaves the others. */
  toggle(values: Iterable<string>, isSelected: boolean): void {
    if (this.#apply(values, isSelected)) this.#report();
  }

  /** The same for one of what may be many boxes that a script ticks. They are reported together, afterwards. */
  toggleQuietly(value: string, isSelected: boolean): void {
    if (!this.#apply([value], isSelected) || !this.#isReported) return;
    this.#isReported = false;
    queueMicrotask(() => this.#isReported || this.#report());
  }

  replace(values: string[]): void {
    const next = new Set(values);
    const isSame = next.size === this.#values.size && values.every((value) => this.#values.has(value));
    if (isSame && !this.#all) return;
    this.#all = undefined;
    this.#values = next;
    this.revision++;
    this.#report();
  }

  /** How many of the selected values are not among these. */
  countOutside(values: Pick<ReadonlySet<string>, 'has'>): number {
    return [...this.#values].filter((value) => !values.has(value)).length;
  }

  /** Notes the author's boxes, and gives the values of the ticked ones among those that are new. */
  meet(boxes: Box[]): string[] {
    const usable = boxes.filter((box) => !box.disabled && box.getAttribute('value'));
    const ticked = usable.filter((box) => box.checked && !this.known.has(box.value));
    for (const { value, defaultChecked } of usable) {
      this.known.add(value);
      if (defaultChecked) this.defaults.add(value);
    }
    return ticked.map((box) => box.value);
  }

  /** Tells whether anything changed. */
  #apply(values: Iterable<string>, isSelected: boolean): boolean {
    const listed = this.#all?.except ?? this.#values;
    const isListed = this.#all ? !isSelected : isSelected;
    const { size } = listed;
    for (const value of values) {
      if (isListed) listed.add(value);
      else listed.delete(value);
    }
    if (listed.size === size) return false;
    this.revision++;
    return true;
  }

  #report(): void {
    this.#isReported = true;
    this.#onChange();
  }
}
