// Each node's place in the author's order is kept in an attribute, so that it survives a deep clone.
const PLACE = 'data-x-index';

/** A parent's children in the author's order. A new one follows the node before it; one added at the end is last. */
export function inFirstOrder(parent: Element): HTMLElement[] {
  const nodes: HTMLElement[] = [];
  for (let node = parent.firstElementChild; node; node = node.nextElementSibling)
    nodes.push(node as HTMLElement);
  const lastKnown = nodes.findLastIndex((node) => node.hasAttribute(PLACE));
  let place = -1;
  const entries = nodes.map((node, at) => ({
    node,
    place: (place =
      at > lastKnown && !node.hasAttribute('data-detail') ? 1e9 : Number(node.getAttribute(PLACE) ?? place)),
  }));
  return entries
    .sort((a, b) => a.place - b.place)
    .map(({ node }, at) => {
      if (node.getAttribute(PLACE) !== String(at)) node.setAttribute(PLACE, String(at));
      return node;
    });
}

/** A row that replaces another takes its place. One that a script adds or moves, even a clone, is new. */
export function noteChanges(changes: MutationRecord[]): void {
  for (const change of changes) {
    const [added, removed] = [change.addedNodes, change.removedNodes].map((nodes) =>
      [...nodes].filter((node) => node instanceof Element),
    );
    const place = added.length === 1 && removed.length === 1 && removed[0].getAttribute(PLACE);
    if (place) added[0].setAttribute(PLACE, place);
    else if (!removed[0]) for (const node of added) node.removeAttribute(PLACE);
  }
}
