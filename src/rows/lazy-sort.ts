/** A list that is sorted as it is read. */
export interface Sorted {
  slice(start: number, end: number): Uint32Array;
  /** The length of the part around an index that is not sorted yet. */
  unsortedAt(index: number): number;
}

/** An order of indexes. */
export interface Ordering {
  /** It must never tie. */
  compare(a: number, b: number): number;
  /** A short cut: where two ranks differ, their difference times `sign` agrees with `compare`. */
  ranks: Float32Array;
  sign: number;
}

/** Moves what sorts before the pivot to the start of a range, and returns where the rest begins. */
function partition(order: Uint32Array, low: number, high: number, pivot: number, by: Ordering): number {
  const { compare, ranks, sign } = by;
  let cut = low;
  for (let index = low; index < high; index++) {
    const entry = order[index];
    if ((sign * (ranks[entry] - ranks[pivot]) || compare(entry, pivot)) < 0) {
      order[index] = order[cut];
      order[cut++] = entry;
    }
  }
  return cut;
}

/**
 * A quicksort that sorts only the parts that are asked for, and remembers them.
 * The first page costs about one comparison a row; all pages together cost one full sort.
 */
export function lazySort(order: Uint32Array, by: Ordering): Sorted {
  const { compare } = by;
  const placed = new Uint8Array(order.length);

  function settle(low: number, high: number, start: number, end: number): void {
    const length = high - low;
    if (high <= start || low >= end) return;
    if (length < 64 || (low >= start && high <= end)) {
      order.subarray(low, high).sort(compare);
      placed.fill(1, low, high);
      return;
    }

    // A random sample gives a good pivot whatever the input's order. The first cut falls just beyond
    // the page, towards the middle. Later cuts halve, so that a walk through the pages stays cheap.
    const sample = Array.from(
      { length: Math.sqrt(length) },
      () => order[low + Math.floor(Math.random() * length)],
    ).sort(compare);
    const aim =
      length < order.length ? 0.5 : Math.min(Math.max(0.5, start / length - 0.02), end / length + 0.02);
    const pivot = sample[Math.floor(aim * sample.length)];

    order[order.indexOf(pivot, low)] = order[--high];
    const cut = partition(order, low, high, pivot, by);
    order[high] = order[cut];
    order[cut] = pivot;
    placed[cut] = 1;
    settle(low, cut, start, end);
    settle(cut + 1, high + 1, start, end);
  }

  function runAround(index: number): [low: number, high: number] {
    const next = placed.indexOf(1, index);
    return [placed.lastIndexOf(1, index) + 1, next < 0 ? order.length : next];
  }

  return {
    slice(start, end) {
      for (let index = start; index < Math.min(end, order.length); index++) {
        if (!placed[index]) settle(...runAround(index), start, end);
      }
      return order.subarray(start, end);
    },
    unsortedAt(index) {
      const [low, high] = runAround(index);
      return Math.max(0, high - low);
    },
  };
}
