// The attributes by which the stylesheets hide and stripe a node.

const HIDDEN = 'data-x-hidden';

/** `page` hides a node on screen alone, so that it still prints. `filter` hides it everywhere. */
export type Mark = 'page' | 'filter';

export const isMarked = (node: Element): boolean => node.hasAttribute(HIDDEN);

/** A node that has this mark already is left untouched. */
export function mark(node: Element, value: Mark): void {
  if (node.getAttribute(HIDDEN) !== value) node.setAttribute(HIDDEN, value);
}

export function unmark(node: Element): void {
  node.removeAttribute(HIDDEN);
}

/** Marks every second one of a body's first rows, as `:nth-child(even)` would find them. */
export function stripe(rows: Element[]): void {
  rows.forEach((row, at) => row.toggleAttribute('data-x-even', at % 2 === 1));
}

/** Looks at a marked node as it would be without its mark. */
export function whileUnmarked<Result>(node: Element, look: (node: Element) => Result): Result {
  const value = node.getAttribute(HIDDEN) as Mark;
  unmark(node);
  const result = look(node);
  mark(node, value);
  return result;
}
