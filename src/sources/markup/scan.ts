// The second step of reading: the children of each container become items. Nothing here changes the markup.
import { isRow, type PlacedRow, placeRows } from './grid.js';
import type { Container, Outline } from './outline.js';
import { isDetail, rolesIn } from './row-rules.js';

/** What sorts, and is counted, as one: a row with those that are attached to it, a body, or a card. */
export interface Item {
  nodes: HTMLElement[];
  /** Its rows as they are laid out, detail rows left out. A row whose children are its columns has none. */
  rows?: PlacedRow[];
  /** Items sort within their run. */
  run: Run;
}

/** Neighbours in one container, in the author's order. An entry that is a bare node keeps its place. */
export interface Run {
  order: number;
  container: Element;
  entries: (Item | HTMLElement)[];
}

export interface Scan {
  outline: Outline;
  items: Item[];
  runs: Run[];
  /** The nodes that are on every page. */
  fixed: HTMLElement[];
  /** The nodes that are on none. */
  spacers: HTMLElement[];
}

/** Lays out a container's rows, unless in each of them the nth child is the nth column. */
function layOut({ element, nodes }: Container): Map<Element, PlacedRow> {
  if (!element.querySelector(':scope>tr>:is([rowspan],[colspan],:not(td,th))')) return new Map();
  const rows = nodes.filter(isRow);
  return new Map(placeRows(rows).map((placed, at) => [rows[at], placed]));
}

function startRun({ runs }: Scan, container: Element): Run {
  const run: Run = { order: runs.length, container, entries: [] };
  runs.push(run);
  return run;
}

function startItem({ items, outline }: Scan, run: Run, node: HTMLElement, placed?: PlacedRow): Item {
  const isBody = outline.kind !== 'rows' && node instanceof HTMLTableSectionElement;
  const item: Item = { nodes: [node], rows: isBody ? placeRows([...node.rows]) : placed && [placed], run };
  items.push(item);
  run.entries.push(item);
  return item;
}

function attach(item: Item, node: HTMLElement, placed?: PlacedRow): void {
  item.nodes.push(node);
  if (placed && !isDetail(node)) item.rows?.push(placed);
}

function scanContainer(found: Scan, container: Container, hiddenByClass: Set<Element>): void {
  const layout = layOut(container);
  const joined = new Set([...layout.keys()].filter((row) => layout.get(row)!.isJoined));
  const roleOf = rolesIn({ outline: found.outline, container: container.element, joined, hiddenByClass });
  let run = startRun(found, container.element);
  let itemBefore: Item | undefined;

  for (const node of container.nodes) {
    const role = roleOf(node);
    if (role === 'item') {
      itemBefore = startItem(found, run, node, layout.get(node));
    } else if (role === 'attached' && itemBefore) {
      attach(itemBefore, node, layout.get(node));
    } else if (role === 'spacer') {
      itemBefore = undefined;
      found.spacers.push(node);
    } else {
      itemBefore = undefined;
      if (role === 'section') run = startRun(found, container.element);
      run.entries.push(node);
      found.fixed.push(node);
    }
  }
}

export function scan(outline: Outline, hiddenByClass: Set<Element>): Scan {
  const found: Scan = { outline, items: [], runs: [], fixed: [], spacers: [] };
  for (const container of outline.containers) scanContainer(found, container, hiddenByClass);
  return found;
}
