import { type Item, mark, type Run } from './scan.js';

/**
 * Puts the items to show, in order, in the first places of their runs, so that `:nth-child` stripes stay
 * right. Hidden items are never moved.
 */
export function arrange(runs: Run[], shown: readonly Item[]): void {
  const byParent = new Map<Element, HTMLElement[]>();
  let next = 0;
  for (const run of runs) {
    for (const entry of run.entries) {
      const isItem = !(entry instanceof Element);
      if (isItem && shown[next]?.run !== run) continue;
      for (const node of isItem ? shown[next++].nodes : [entry]) {
        const parent = node.parentElement!;
        if (!byParent.has(parent)) byParent.set(parent, []);
        byParent.get(parent)!.push(node);
        if (isItem) mark(node);
      }
    }
  }

  const shownNodes = new Set(shown.flatMap((item) => item.nodes));
  for (const [parent, nodes] of byParent) {
    let place = parent.firstElementChild;
    // What follows the last item shown is in order already.
    for (const node of nodes.slice(0, nodes.findLastIndex((it) => shownNodes.has(it)) + 1)) {
      if (node === place) place = node.nextElementSibling;
      // Where there is moveBefore, it keeps the state of frames, videos and focus.
      else
        ((parent as { moveBefore?: Node['insertBefore'] }).moveBefore ?? parent.insertBefore).call(
          parent,
          node,
          place,
        );
    }
  }
}
