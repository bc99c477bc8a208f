/** An attribute that an element is to have. */
export type Mark = [element: Element, name: string, value: string];

/** Attributes that the table puts on the author's markup, and takes off when they are no longer wanted. */
export class Marks {
  #written: Mark[] = [];

  /** What is right already is not written again, so no style is worked out anew. */
  set(marks: Mark[]): void {
    // A role of the author's own stays.
    const ownRoles = new Set(this.#written.filter(isRoleInPlace).map(([element]) => element));
    const wanted = marks.filter(
      ([it, name]) => name !== 'role' || !it.hasAttribute(name) || ownRoles.has(it),
    );

    const namesOf = new Map<Element, string[]>();
    for (const [element, name, value] of wanted) {
      namesOf.set(element, [...(namesOf.get(element) ?? []), name]);
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    for (const [element, name, value] of this.#written) {
      const isStale = !namesOf.get(element)?.includes(name) && element.getAttribute(name) === value;
      if (isStale) element.removeAttribute(name);
    }
    this.#written = wanted;
  }

  get isEmpty(): boolean {
    return this.#written.length === 0;
  }
}

const isRoleInPlace = ([element, name, value]: Mark): boolean =>
  name === 'role' && element.getAttribute(name) === value;
