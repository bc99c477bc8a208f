/** The selected values. Each call that changes them is reported once. */
export class Selected {
  /** Counts the changes, so that work on a long selection can be kept until the next. */
  revision = 0;

  #values = new Set<string>();
  #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get values(): ReadonlySet<string> {
    return this.#values;
  }

  /** Ticks or unticks some values, and leaves the others. */
  toggle(values: Iterable<string>, isSelected: boolean): void {
    const { size } = this.#values;
    for (const value of values) {
      if (isSelected) this.#values.add(value);
      else this.#values.delete(value);
    }
    if (this.#values.size !== size) this.#changed();
  }

  replace(values: string[]): void {
    const next = new Set(values);
    if (next.size === this.#values.size && values.every((value) => this.#values.has(value))) return;
    this.#values = next;
    this.#changed();
  }

  /** The selected values that are not among these. */
  outside(values: ReadonlySet<string>): string[] {
    return [...this.#values].filter((value) => !values.has(value));
  }

  #changed(): void {
    this.revision++;
    this.#onChange();
  }
}
