// What the features write on the rows on screen, for a stylesheet to go by.
import { isRow, type Row } from '../columns/grid.js';
import { memo } from '../core/memo.js';

const SHOWN = ':not([data-x-hidden],[hidden])';

/** The rows on screen, by their section. A script may also put rows straight into the table. */
export function shownSections(table: HTMLTableElement): Row[][] {
  const children = [...table.querySelectorAll(`:scope>${SHOWN}`)];
  const sections = children.map((section) => [...section.querySelectorAll<Row>(`:scope>tr${SHOWN}`)]);
  return [...sections, children.filter(isRow)];
}

/** An attribute that an element is to have. */
export type Mark = [element: Element, name: string, value: string];

const isInPlace = ([element, name, value]: Mark): boolean => element.getAttribute(name) === value;

/**
 * Puts marks on the author's markup in place of those that were `written` before, and gives the ones that it wrote.
 * What is right already is not written again, so no style is worked out anew.
 */
export function writeMarks(marks: Mark[], written: Mark[]): Mark[] {
  const stale = memo<string, Set<Element>>(() => new Set());
  for (const [element, name] of written.filter(isInPlace)) stale(name).add(element);
  // A role or a tabindex of the author's own stays.
  const wanted = marks.filter(
    ([it, name]) => name.startsWith('data-') || !it.hasAttribute(name) || stale(name).has(it),
  );
  for (const [element, name, value] of wanted) {
    stale(name).delete(element);
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  for (const [element, name] of written) {
    if (stale(name).has(element)) element.removeAttribute(name);
  }
  return wanted;
}
