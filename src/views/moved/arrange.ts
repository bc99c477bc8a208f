// Moves nodes so that the items of a page come first in their containers, which keeps `:nth-child` stripes right.
// A move can restart an animation or reload a frame, so the rows that are on screen already stay where they can.
import { isBefore } from '../../browser/tree.js';
import type { Item, Run } from '../../columns/items.js';
import { sameItems } from '../../core/equal.js';

/** For each container, the nodes that are to be its first children, in order. */
export type Plan = Map<Element, HTMLElement[]>;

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

/** The settled nodes among these, if they are in the right order among themselves, and so need not move. */
function anchorsAmong(wanted: Node[], settled: Set<Node>): Set<Node> | undefined {
  const anchors = new Set(wanted.filter((node) => settled.has(node)));
  const asTheyStand = [...settled].filter((node) => anchors.has(node));
  return sameItems([...anchors], asTheyStand) ? anchors : undefined;
}

/** Where there is `moveBefore`, it keeps the state of frames, videos and focus. */
function move(container: Element, node: Element, before: Element | null): void {
  const { moveBefore = container.insertBefore } = container as { moveBefore?: Node['insertBefore'] };
  moveBefore.call(container, node, before);
}

function bringToStart(container: Element, wanted: HTMLElement[], anchors?: Set<Node>): void {
  const inTheWay = new Set<Element>();
  let place = container.firstElementChild;
  for (const node of wanted) {
    while (anchors?.has(node) && place && place !== node) {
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
    if (isBefore(node, previous)) move(node.parentElement!, node, previous.nextElementSibling);
  }
}

/**
 * `settled` are the nodes of the last plan, in its order, but for those that a script has moved. Where one of two
 * must move, it is the one that a script `edited`.
 */
export function arrange(plan: Plan, settled: Set<Node>, edited: Set<Node>): void {
  const wanted = [...plan.values()].flat();
  const leftAlone = wanted.filter((node) => !edited.has(node));
  const anchors = anchorsAmong(wanted, settled) ?? anchorsAmong(leftAlone, settled);
  for (const [container, nodes] of plan) bringToStart(container, nodes, anchors);
}
