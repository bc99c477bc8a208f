export interface Link {
  /** A whole number from 0, different for each link. */
  position: number;
  weight: number;
}

interface Chain<T> {
  last: T;
  before?: Chain<T>;
  weight: number;
}

function heavier<T>(a?: Chain<T>, b?: Chain<T>): Chain<T> | undefined {
  return (b?.weight ?? 0) > (a?.weight ?? 0) ? b : a;
}

/** 12, which is 0b1100, gives 4. */
const lowestBit = (number: number): number => number & -number;

/**
 * The heaviest choice of links whose positions rise: of 2, 0, 1, 3 with equal weights, it is 0, 1, 3.
 * A Fenwick tree holds the best chain that ends in each range of positions, which makes it O(n log n).
 */
export function heaviestRisingChain<T extends Link>(links: T[]): T[] {
  const size = links.reduce((most, { position }) => Math.max(most, position + 1), 0);
  const tree = new Array<Chain<T> | undefined>(size + 1);

  function bestBelow(position: number): Chain<T> | undefined {
    let best: Chain<T> | undefined;
    for (let at = position; at > 0; at -= lowestBit(at)) best = heavier(best, tree[at]);
    return best;
  }

  for (const link of links) {
    const before = bestBelow(link.position);
    const chain: Chain<T> = { last: link, before, weight: link.weight + (before?.weight ?? 0) };
    for (let at = link.position + 1; at <= size; at += lowestBit(at)) tree[at] = heavier(tree[at], chain);
  }

  const chosen: T[] = [];
  for (let chain = bestBelow(size); chain; chain = chain.before) chosen.push(chain.last);
  return chosen.reverse();
}
