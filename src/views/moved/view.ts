// Hides, reveals and moves the author's nodes, and touches none that is right already.
import { sameItems } from '../../core/equal.js';
import type { PageResult, View } from '../../sources/source.js';
import { arrange, planFor, restoreOrder } from './arrange.js';
import { childrenOf } from '../../columns/grid.js';
import { type Group, groupsOf } from './groups.js';
import { stripe, mark, markGuesses, unmark } from './marks.js';
import type { Item, Run, Scan } from '../../columns/items.js';
import { writePlaces } from './places.js';

/** One page of a list. */
export interface Placement {
  scan: Scan;
  items: readonly Item[];
  /** The items that pass the search and filters, on any page. It is the same array for as long as they hold. */
  matches: readonly Item[];
}

export interface MarkupPage extends PageResult {
  placement?: Placement;
}

/** Marks the items that are off the page. A new page or sort of the same matches need only hide those that leave. */
function hideOthers({ scan, items, matches }: Placement, before?: Placement): void {
  const isSameList = matches === before?.matches;
  const onPage = new Set(items);
  const passing = isSameList || matches.length === scan.items.length ? undefined : new Set(matches);
  for (const item of isSameList ? before.items : scan.items) {
    if (onPage.has(item)) continue;
    for (const node of item.nodes) mark(node, !passing || passing.has(item) ? 'page' : 'filter');
  }
}

/** A group's heading and subtotal show with its items. Where those are all on other pages, they still print. */
function markGroups(groups: Group[], { items, matches }: Placement): void {
  if (groups.length === 0) return;
  const runsOf = (some: readonly Item[]): Set<Run> => new Set(some.map((item) => item.run));
  const [onPage, matching] = [runsOf(items), runsOf(matches)];
  for (const { node, runs } of groups) {
    if (runs.some((run) => onPage.has(run))) unmark(node);
    else mark(node, runs.some((run) => matching.has(run)) ? 'page' : 'filter');
  }
}

export class MovedView implements View {
  readonly isStale = false;

  #host: Element;
  #groups: Group[] = [];
  #placement?: Placement;
  #settled = new Set<Node>();
  #edited = new Set<Node>();

  constructor(host: Element) {
    this.#host = host;
  }

  show({ placement }: MarkupPage): void {
    if (!placement) return;
    const before = this.#placement;
    if (placement.scan !== before?.scan) this.#adopt(placement.scan, before?.scan);
    hideOthers(placement, before);
    markGroups(this.#groups, placement);

    for (const { nodes } of placement.items) {
      nodes.forEach(unmark);
      if (nodes.some((node) => this.#edited.has(node))) nodes.forEach((node) => this.#edited.add(node));
    }
    const plan = planFor(placement.scan.runs, placement.items);
    arrange(plan, this.#settled, this.#edited);
    for (const [container, nodes] of plan) {
      if (container.localName === 'tbody')
        stripe(container, placement.scan.bodies.get(container)!.nodes.length, nodes);
    }

    this.#placement = placement;
    this.#settled = new Set([...plan.values()].flat());
    this.#edited.clear();
  }

  leave(): void {}

  rowOf(given: unknown): unknown {
    return given;
  }

  elementAt(place: number, { rows }: PageResult): HTMLElement | undefined {
    return rows?.[place] as HTMLElement | undefined;
  }

  /** Lets the next page's rows move to the start, where keeping them still would move many more out of their way. */
  unsettle(): void {
    this.#settled.clear();
  }

  /** Learns which nodes a script has changed or moved. */
  noteEdits(changes: MutationRecord[]): void {
    for (const { target, addedNodes } of changes) {
      for (const node of addedNodes) this.#settled.delete(node);
      for (let node: Node | null = target; node && node !== this.#host; node = node.parentNode) {
        if (this.#settled.has(node)) this.#edited.add(node);
      }
    }
  }

  /** Writes what holds for every page of a new reading. */
  #adopt(scan: Scan, before?: Scan): void {
    if (before) this.#releaseFormerContainers(before, scan);
    if (before && !sameItems(before.fixed, scan.fixed)) {
      restoreOrder(scan.fixed);
      for (const node of scan.fixed) this.#settled.delete(node);
    }
    for (const { nodes } of scan.outline.containers) writePlaces(nodes);
    this.#groups = groupsOf(scan.runs);
    const inGroups = new Set(this.#groups.map(({ node }) => node));
    for (const node of scan.fixed) {
      if (!inGroups.has(node)) unmark(node);
    }
    for (const node of scan.spacers) mark(node, 'filter');
    markGuesses(scan);
  }

  /** When one card is left, it is the item in place of its wrapper, which must not stay hidden. */
  #releaseFormerContainers(before: Scan, scan: Scan): void {
    for (const element of before.bodies.keys()) {
      if (!scan.bodies.has(element) && this.#host.contains(element)) childrenOf(element).forEach(unmark);
    }
  }
}
