// The attribute by which the table's stylesheet hides a node.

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

/** Looks at a marked node as it would be without its mark. */
export function whileUnmarked<Result>(node: Element, look: (node: Element) => Result): Result {
  const value = node.getAttribute(HIDDEN) as Mark;
  unmark(node);
  const result = look(node);
  mark(node, value);
  return result;
}
