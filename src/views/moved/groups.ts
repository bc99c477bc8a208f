// Which items a heading or a subtotal belongs to, so that it can be hidden where none of them shows.
import { PINNED, type Run } from '../../columns/items.js';

/** A heading or a subtotal, and the runs of its items. */
export interface Group {
  node: HTMLElement;
  runs: Run[];
}

const hasItems = ({ entries }: Run): boolean => entries.some((entry) => !(entry instanceof Element));

/** Nothing is under its heading, not even rows that the author hid. */
const isBareHeading = ({ heading, entries }: Run): boolean => !!heading && entries.length === 1;

/** A search box in a row across the table must not vanish when it finds nothing. */
const mustStay = (node: HTMLElement): boolean =>
  node.matches(PINNED) || !!node.querySelector('select,textarea,input:not([type=checkbox],[type=hidden])');

/**
 * "Europe" right above "North" heads all up to the next such heading, and so does a heading in a body of its own.
 * One that ends a body of items is a note on those, and heads nothing.
 */
function runsUnderBareHeading(runs: Run[], at: number, bodiesOfItems: Set<Element>): Run[] {
  const { container } = runs[at];
  const mayHead = (run: Run): boolean => run.container === container || !bodiesOfItems.has(container);
  let end = at + 1;
  while (end < runs.length && !isBareHeading(runs[end]) && mayHead(runs[end])) end++;
  return runs.slice(at + 1, end);
}

/** A heading that has no items at all is in no group, and always shows: the reader may have folded its rows away. */
export function groupsOf(all: Run[]): Group[] {
  if (!all.some((run) => run.heading ?? run.subtotal)) return [];
  const runs = all.filter(({ entries }) => entries.length > 0);
  const bodiesOfItems = new Set(runs.filter(hasItems).map((run) => run.container));
  const groups: Group[] = [];
  for (const [at, run] of runs.entries()) {
    const own = isBareHeading(run) ? runsUnderBareHeading(runs, at, bodiesOfItems) : [run];
    if (!own.some(hasItems)) continue;
    for (const node of [run.heading, run.subtotal]) {
      if (node && !mustStay(node)) groups.push({ node, runs: own });
    }
  }
  return groups;
}
