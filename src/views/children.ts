import { activeElementOf } from '../browser/focus.js';
import { isBefore } from '../browser/tree.js';

/** Whether a node holds the focus, selected text or a click that is under way. To move it would end those. */
function isInUse(node: Node): boolean {
  if (!(node instanceof Element)) return false;
  return !!activeElementOf(node) || node.matches(':active') || node.contains(getSelection()!.anchorNode);
}

/** Puts nodes first in a parent, in order. One that is in its place is not moved. Nor is one that the reader is using. */
export function placeChildren(parent: Element, children: ChildNode[]): void {
  let next = parent.firstChild;
  for (const child of children) {
    const mayStay = next && child.parentNode === parent && isBefore(next, child);
    if (child === next || (mayStay && isInUse(child))) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}
