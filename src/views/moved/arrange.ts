// Moves nodes so that the items of a page come first in their containers, which keeps `:nth-child` stripes right.
// A move can restart an animation or reload a frame, so the rows that are on screen already stay where they can.
import { heaviestRisingChain } from './rising-chain.js';
import type { Item, Run } from '../../columns/items.js';

/** For each container, the nodes that are to be its first children, in order. */
export type Plan = Map<Element, HTMLElement[]>;

/** What is known of the nodes since they were last arranged. */
export interface Past {
  /** The nodes of the last plan, but for those that a script has moved. */
  settled: Set<Node>;
  /** Where one of two nodes must move, it is the one that a script edited. */
  edited: Set<Node>;
}

/** The items take the first slots of their runs. What follows a container's last item is in order already. */
export function planFor(runs: Run[], items: readonly Item[]): Plan {
  const plan: Plan = new Map();
  let fixed: HTMLElement[] = [];
  let next = 0;
  for (const run of runs) {
    if (!plan.has(run.container)) {
      plan.set(run.container, []);
      fixed = [];
    }
    const wanted = plan.get(run.container)!;
    for (const entry of run.entries) {
      if (next === items.length) return plan;
      if (entry instanceof Element) {
        fixed.push(entry);
      } else if (items[next].run === run) {
        for (const node of fixed.concat(items[next].nodes)) wanted.push(node);
        fixed = [];
        next++;
      }
    }
  }
  return plan;
}

/** The index of each of these children. They are near the start, so the walk is short. */
function positionsIn(container: Element, nodes: Set<Element>): Map<Element, number> {
  const positions = new Map<Element, number>();
  let child = container.firstElementChild;
  for (let at = 0; child && positions.size < nodes.size; at++) {
    if (nodes.has(child)) positions.set(child, at);
    child = child.nextElementSibling;
  }
  return positions;
}

/** The settled nodes that need not move, since they are in the right order among themselves. */
function anchorsAmong(wanted: HTMLElement[], container: Element, { settled, edited }: Past): Set<Element> {
  const staying = wanted.filter((node) => settled.has(node));
  const positions = positionsIn(container, new Set(staying));
  // One node that was left alone outweighs all the edited ones.
  const links = staying.map((node) => ({
    node,
    position: positions.get(node)!,
    weight: edited.has(node) ? 1 : staying.length,
  }));
  return new Set(heaviestRisingChain(links).map(({ node }) => node));
}

/** Where there is `moveBefore`, it keeps the state of frames, videos and focus. */
function move(container: Element, node: Element, before: Element | null): void {
  const { moveBefore = container.insertBefore } = container as { moveBefore?: Node['insertBefore'] };
  moveBefore.call(container, node, before);
}

function bringToStart(container: Element, wanted: HTMLElement[], anchors: Set<Element>): void {
  const inTheWay = new Set<Element>();
  let place = container.firstElementChild;
  for (const node of wanted) {
    while (anchors.has(node) && place && place !== node) {
      inTheWay.add(place);
      place = place.nextElementSibling;
    }
    if (node === place) place = node.nextElementSibling;
    else move(container, node, place);
    inTheWay.delete(node);
  }
  for (const node of inTheWay) move(container, node, place);
}

/** Puts nodes that a sort may have moved, back when they were items, in this order among themselves. */
export function restoreOrder(nodes: Element[]): void {
  for (const [at, node] of nodes.entries()) {
    const previous = nodes[at - 1];
    if (previous?.parentElement !== node.parentElement) continue;
    const isOutOfOrder = previous.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_PRECEDING;
    if (isOutOfOrder) move(node.parentElement!, node, previous.nextElementSibling);
  }
}

export function arrange(plan: Plan, past: Past): void {
  for (const [container, wanted] of plan) {
    if (wanted.length > 0) bringToStart(container, wanted, anchorsAmong(wanted, container, past));
  }
}
