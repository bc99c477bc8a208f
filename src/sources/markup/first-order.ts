import { childrenOf } from './children.js';

// Each node's place in the author's order is kept in an attribute, so that it survives a deep clone.
const PLACE = 'data-x-index';

/** A parent's children in the author's order. A new one follows the node before it; one added at the end is last. */
export function inFirstOrder(parent: Element): HTMLElement[] {
  let nodes = childrenOf(parent);
  const lastKnown = nodes.findLastIndex((node) => node.hasAttribute(PLACE));
  if (lastKnown >= 0) {
    let place = -1;
    nodes = nodes
      .map((node, at) => ({
        node,
        place: (place =
          at > lastKnown && !node.hasAttribute('data-detail')
            ? 1e9
            : Number(node.getAttribute(PLACE) ?? place)),
      }))
      .sort((a, b) => a.place - b.place)
      .map(({ node }) => node);
  }
  nodes.forEach((node, at) => {
    if (lastKnown < 0 || node.getAttribute(PLACE) !== String(at)) node.setAttribute(PLACE, String(at));
  });
  return nodes;
}

/** A row that replaces another takes its place. One that a script adds or moves, even a clone, is new. */
export function noteChanges(changes: MutationRecord[], host: Element): void {
  for (const change of changes) {
    // A table in a cell keeps its own order.
    if ((change.target as Element).closest?.('x-table') !== host) continue;
    const [added, removed] = [change.addedNodes, change.removedNodes].map((nodes) =>
      [...nodes].filter((node) => node instanceof Element),
    );
    const place = added.length === 1 && removed.length === 1 && removed[0].getAttribute(PLACE);
    if (place) added[0].setAttribute(PLACE, place);
    else if (!removed[0]) for (const node of added) node.removeAttribute(PLACE);
  }
}
