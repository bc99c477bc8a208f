// The author's order, which rows return to when a sort is cleared. Each node's place in it is kept in an attribute,
// so that it survives a deep clone. A node keeps its number when others come and go: a new one between 3 and 4 is 3.5.
import { childrenOf } from '../../columns/grid.js';
import { TABLE } from '../../core/tags.js';

const PLACE = 'data-x-index';

export const hasPlace = (node: Element): boolean => node.hasAttribute(PLACE);

function placeOf(node: Element): number | undefined {
  const place = Number(node.getAttribute(PLACE) ?? NaN);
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

/** The share of a gap that a row takes where more are likely to follow. Halving would use it up in 50 rows. */
const SMALL_SHARE = 1 / 1024;

/** The first of `count` even steps that fit between two places, and the size of a step. */
function stepsBetween(low: number, high: number, count: number): { first: number; step: number } {
  if (low === -Infinity) return { first: high === Infinity ? 0 : Math.ceil(high) - count, step: 1 };
  if (high === Infinity) return { first: Math.floor(low) + 1, step: 1 };

  const evenStep = (high - low) / (count + 1);
  if (Number.isInteger(low) === Number.isInteger(high)) return { first: low + evenStep, step: evenStep };
  // A feed adds each row beside the one it added last, which is the neighbour with a fraction.
  const step = evenStep * SMALL_SHARE;
  return { first: Number.isInteger(high) ? low + step : high - count * step, step };
}

/** Numbers nodes between two places. It gives false if there are too few numbers left between them. */
function fillGap(nodes: Element[], low: number, high: number): boolean {
  const { first, step } = stepsBetween(low, high, nodes.length);
  let previous = low;
  for (let at = 0; at < nodes.length; at++) {
    const place = first + at * step;
    if (place <= previous || place >= high) return false;
    nodes[at].setAttribute(PLACE, String(place));
    previous = place;
  }
  return true;
}

function fillGaps(nodes: Element[]): boolean {
  let unplaced: Element[] = [];
  let low = -Infinity;
  for (const node of nodes) {
    const place = placeOf(node);
    // A copy of a row comes with the place of its original.
    if (place === undefined || place <= low) {
      unplaced.push(node);
      continue;
    }
    if (unplaced.length > 0 && !fillGap(unplaced, low, place)) return false;
    unplaced = [];
    low = place;
  }
  return fillGap(unplaced, low, Infinity);
}

/** Gives a place to each node that lacks one. `nodes` are a parent's children in the author's order. */
export function writePlaces(nodes: Element[]): void {
  if (!fillGaps(nodes)) fillGap(nodes, -Infinity, Infinity);
}

const elementsIn = (nodes: NodeList): Element[] => [...nodes].filter((node) => node instanceof Element);

/** A row that replaces another takes its place. One that a script adds or moves, even a clone, is new. */
export function updatePlaces(changes: MutationRecord[], host: Element): void {
  for (const { target, addedNodes, removedNodes } of changes) {
    // A table in a cell keeps its own order.
    if (!(target instanceof Element) || target.closest(TABLE) !== host) continue;
    const added = elementsIn(addedNodes);
    const removed = elementsIn(removedNodes);
    if (removed.length === 0) {
      for (const node of added) node.removeAttribute(PLACE);
    } else if (added.length === 1 && removed.length === 1) {
      const place = removed[0].getAttribute(PLACE);
      if (place) added[0].setAttribute(PLACE, place);
    }
  }
}
