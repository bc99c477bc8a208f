// The attributes by which the stylesheets hide and stripe a node, and the one that shows a guess.
import type { Scan } from '../../columns/items.js';

export const HIDDEN = 'data-x-hidden';
const GUESS = 'data-x-guess';

/** `page` hides a node on screen alone, so that it still prints. `filter` hides it everywhere. */
type Mark = 'page' | 'filter';

export const isMarked = (node: Element): boolean => node.hasAttribute(HIDDEN);

/** A node that has this mark already is left untouched. */
export function mark(node: Element, value: Mark): void {
  if (node.getAttribute(HIDDEN) !== value) node.setAttribute(HIDDEN, value);
}

export function unmark(node: Element): void {
  node.removeAttribute(HIDDEN);
}

/** Says on each row that a guess took out of the count what it was taken for, and on no other row. */
export function markGuesses({ bodies, guessed }: Scan): void {
  for (const container of bodies.keys()) {
    for (const node of container.querySelectorAll(`:scope>[${GUESS}]`)) {
      if (!guessed.has(node)) node.removeAttribute(GUESS);
    }
  }
  for (const [node, guess] of guessed) {
    if (node.getAttribute(GUESS) !== guess) node.setAttribute(GUESS, guess);
  }
}

/** Among fewer rows, `:nth-child` costs little, and a row that a script adds need touch no other. */
const LONG_BODY = 1000;

/** In a body that is or has been long, marks every second one of the first rows, as `:nth-child(even)` would find them. */
export function stripe(body: Element, rowCount: number, firstRows: Element[]): void {
  if (rowCount >= LONG_BODY) body.toggleAttribute('data-x-long', true);
  if (!body.hasAttribute('data-x-long')) return;
  firstRows.forEach((row, at) => row.toggleAttribute('data-x-even', at % 2 === 1));
}
