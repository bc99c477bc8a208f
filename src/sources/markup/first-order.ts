import { childrenOf } from './children.js';

/** Each node's place in the author's order. */
const places = new WeakMap<Element, number>();
/** A node that has moved carries its place as an attribute too, so that the order survives a copy of the table. */
const PLACE = 'data-x-index';

/** Call it for each node that is moved. */
export const notePlace = (node: Element): void => node.setAttribute(PLACE, String(places.get(node)));

/** Nodes that are seen for the first time: those with a place go back to it, and the others fill the gaps. */
function restored(nodes: HTMLElement[]): HTMLElement[] {
  const placeOf = (node: Element): number => Number(node.getAttribute(PLACE));
  const [moved, order]: HTMLElement[][] = [[], []];
  for (const node of nodes) (node.hasAttribute(PLACE) ? moved : order).push(node);
  for (const node of moved.sort((a, b) => placeOf(a) - placeOf(b))) order.splice(placeOf(node), 0, node);
  return order;
}

/** Nodes after an edit: a new one follows the node before it, and one added at the end is last. */
function merged(nodes: HTMLElement[], lastKnown: number): HTMLElement[] {
  let place = -1;
  return nodes
    .map((node, at) => ({
      node,
      place: (place =
        at > lastKnown && !node.hasAttribute('data-detail') ? 1e9 : (places.get(node) ?? place)),
    }))
    .sort((a, b) => a.place - b.place)
    .map(({ node }) => node);
}

/** A parent's children in the author's order. */
export function inFirstOrder(parent: Element): HTMLElement[] {
  const nodes = childrenOf(parent);
  const lastKnown = nodes.findLastIndex((node) => places.has(node));
  const order = lastKnown < 0 ? restored(nodes) : merged(nodes, lastKnown);
  order.forEach((node, at) => {
    places.set(node, at);
    if (lastKnown >= 0 && node.getAttribute(PLACE) !== String(at)) notePlace(node);
  });
  return order;
}

/**
 * A row that replaces another takes its place. One that a script adds or moves, even a clone, is new. So is one
 * that a morph has rewritten, which takes its attribute away.
 */
export function noteChanges(changes: MutationRecord[], host: Element): void {
  for (const { target, attributeName, addedNodes, removedNodes } of changes) {
    // A table in a cell keeps its own order.
    if ((target as Element).closest?.('x-table') !== host) continue;
    const [added, removed] = [attributeName === PLACE ? [target] : addedNodes, removedNodes].map((nodes) =>
      [...nodes].filter((node) => node instanceof Element),
    );
    if (added.length === 1 && removed.length === 1 && places.has(removed[0]))
      places.set(added[0], places.get(removed[0])!);
    for (const node of removed[0] ? [] : added) {
      places.delete(node);
      node.removeAttribute(PLACE);
    }
  }
}
