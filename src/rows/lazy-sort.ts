// A user's `compare` may throw at any call. So entries only ever trade places, or are sorted in a copy,
// and are marked as placed last of all: an interrupted sort still holds each once, and can go on.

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
  /** 1, or -1 for descending, or 0 where the ranks do not apply. */
  sign: number;
}

/** From `start` up to, and not including, `end`. */
interface Range {
  start: number;
  end: number;
}

/** A shorter range is quicker to sort whole than to cut. */
const MIN_CUT_LENGTH = 64;
/** Halving never needs so many cuts. A `compare` that contradicts itself could need one for each row. */
const MAX_CUT_DEPTH = 32;
/** How far beyond the wanted page the first cut aims, as a share of the list. */
const CUT_MARGIN = 0.02;
const MIDDLE = 0.5;
const PLACED = 1;

function swap(order: Uint32Array, a: number, b: number): void {
  const entry = order[a];
  order[a] = order[b];
  order[b] = entry;
}

/** Moves what sorts before the pivot to the start of a range, and returns where the rest begins. */
function partition(order: Uint32Array, start: number, end: number, pivot: number, by: Ordering): number {
  const { compare, ranks, sign } = by;
  let cut = start;
  for (let index = start; index < end; index++) {
    const entry = order[index];
    const difference = sign * (ranks[entry] - ranks[pivot]) || compare(entry, pivot);
    if (difference < 0) {
      order[index] = order[cut];
      order[cut] = entry;
      cut++;
    }
  }
  return cut;
}

/** Where to cut the whole list, as a share of it: just beyond the wanted page, towards the middle. */
function firstAim(wanted: Range, length: number): number {
  const justBefore = wanted.start / length - CUT_MARGIN;
  const justAfter = wanted.end / length + CUT_MARGIN;
  if (justAfter < MIDDLE) return justAfter;
  return Math.max(justBefore, MIDDLE);
}

/**
 * A quicksort that sorts only the parts that are asked for, and remembers them.
 * The first page costs about one comparison a row; all pages together cost one full sort.
 */
export function lazySort(order: Uint32Array, by: Ordering): Sorted {
  /** Marks the entries that are in their final place. */
  const marks = new Uint8Array(order.length);

  function sortWhole({ start, end }: Range): void {
    const sorted = order.slice(start, end).sort(by.compare);
    order.set(sorted, start);
    marks.fill(PLACED, start, end);
  }

  /** A random sample gives a good pivot whatever the input's order. */
  function choosePivot({ start, end }: Range, wanted: Range): number {
    const length = end - start;
    const randomEntry = (): number => order[start + Math.floor(Math.random() * length)];
    const sample = Array.from({ length: Math.sqrt(length) }, randomEntry).sort(by.compare);
    // Later cuts halve, so that a walk through the pages stays cheap.
    const aim = length === order.length ? firstAim(wanted, length) : MIDDLE;
    return sample[Math.floor(aim * sample.length)];
  }

  /** Puts the pivot in its final place, with what sorts before it on its left, and returns that place. */
  function cutAround(pivot: number, { start, end }: Range): number {
    const last = end - 1;
    swap(order, order.indexOf(pivot, start), last);
    const cut = partition(order, start, last, pivot, by);
    swap(order, cut, last);
    marks[cut] = PLACED;
    return cut;
  }

  /** Sorts as much of an unsorted range as the wanted part needs. */
  function settle(range: Range, wanted: Range, depth: number): void {
    const { start, end } = range;
    if (end <= wanted.start || start >= wanted.end) return;

    const isAllWanted = start >= wanted.start && end <= wanted.end;
    if (isAllWanted || end - start < MIN_CUT_LENGTH || depth >= MAX_CUT_DEPTH) {
      sortWhole(range);
      return;
    }
    const cut = cutAround(choosePivot(range, wanted), range);
    settle({ start, end: cut }, wanted, depth + 1);
    settle({ start: cut + 1, end }, wanted, depth + 1);
  }

  function unsortedAround(index: number): Range {
    const before = marks.lastIndexOf(PLACED, index);
    const after = marks.indexOf(PLACED, index);
    return { start: before + 1, end: after < 0 ? order.length : after };
  }

  return {
    slice(start, end) {
      for (let index = start; index < Math.min(end, order.length); index++) {
        if (marks[index] !== PLACED) settle(unsortedAround(index), { start, end }, 0);
      }
      return order.subarray(start, end);
    },
    unsortedAt(index) {
      const { start, end } = unsortedAround(index);
      return Math.max(0, end - start);
    },
  };
}
