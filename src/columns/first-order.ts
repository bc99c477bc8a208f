// The author's order, which rows return to when a sort is cleared.
// Each node's place in it is kept in an attribute, so that it survives a deep clone.
import { childrenOf } from './children.js';

export const PLACE = 'data-x-index';

export const hasPlace = (node: Element): boolean => node.hasAttribute(PLACE);

export function placeOf(node: Element): number | undefined {
  const text = node.getAttribute(PLACE);
  if (text === null) return undefined;
  const place = Number(text);
  return Number.isFinite(place) ? place : undefined;
}

/** A parent's children in the author's order. A new one follows the node before it; one added at the end is last. */
export function inFirstOrder(parent: Element): HTMLElement[] {
  const nodes = childrenOf(parent);
  const lastPlaced = nodes.findLastIndex(hasPlace);
  if (lastPlaced < 0) return nodes;

  const ranked: { node: HTMLElement; rank: number }[] = [];
  let rank = -Number.MAX_VALUE;
  for (const [at, node] of nodes.entries()) {
    const isAppended = at > lastPlaced && !node.hasAttribute('data-detail');
    rank = isAppended ? Number.MAX_VALUE : (placeOf(node) ?? rank);
    ranked.push({ node, rank });
  }
  return ranked.sort((a, b) => a.rank - b.rank).map(({ node }) => node);
}
