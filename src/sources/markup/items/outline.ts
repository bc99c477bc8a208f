// The first step of reading: where in the host the list is. Nothing here changes the markup.
import { type Column, dataTable } from '../../../columns/column.js';
import { childrenOf, isRow } from '../../../columns/grid.js';
import { columnsIn, firstRows, headerRowsOf } from '../../../columns/header.js';
import type { Container, Outline } from '../../../columns/items.js';
import { TABLE } from '../../../core/tags.js';
import type { MarkupOptions } from '../../../elements/table/options.js';
import { inFirstOrder } from '../../../views/moved/places.js';

/** The matches that belong to this list: not those of a nested list, nor those inside another match. */
function outermostMatches(host: Element, selector: string): HTMLElement[] {
  return [...host.querySelectorAll<HTMLElement>(selector)].filter((node) => {
    const parent = node.parentElement!;
    return parent.closest(TABLE) === host && !host.contains(parent.closest(selector));
  });
}

/** Where each card has a wrapper to itself, as in a grid of columns, it is the wrapper that moves. */
function outermostWrappers(nodes: HTMLElement[], host: HTMLElement): HTMLElement[] {
  const parents = new Set(nodes.map((node) => node.parentElement!));
  const eachHasOwnWrapper = nodes.length > 1 && parents.size === nodes.length && !parents.has(host);
  return eachHasOwnWrapper ? outermostWrappers([...parents], host) : nodes;
}

/** The card itself, given the node that moves. */
export function cardIn(node: HTMLElement, selector: string): HTMLElement {
  return node.matches(selector) ? node : node.querySelector(selector)!;
}

const containerOf = (element: Element): Container => ({ element, nodes: inFirstOrder(element) });

function outlineOfNodes(kind: Outline['kind'], nodes: HTMLElement[], columns: Column[]): Outline {
  const candidates = new Set(nodes);
  const parents = new Set(nodes.map((node) => node.parentElement!));
  return {
    kind,
    containers: Array.from(parents, containerOf),
    isCandidate: (node) => candidates.has(node),
    columns,
    columnCount: columns.length,
  };
}

export function readOutline(host: HTMLElement & MarkupOptions): Outline {
  if (host.items)
    return outlineOfNodes('cards', outermostWrappers(outermostMatches(host, host.items), host), []);
  const table = dataTable(host);
  if (!table) return outlineOfNodes('rows', [], []);

  const top = headerRowsOf(table, host);
  const columns = columnsIn(host, host);
  const bodies = [...table.tBodies];
  if (host.group) {
    const dataBodies = bodies.filter((body) => !top.some((row) => body.contains(row)));
    return outlineOfNodes('bodies', dataBodies, columns);
  }

  // A script can put rows straight into the table, with no body around them.
  const parents = childrenOf(table).some(isRow) ? [...bodies, table] : bodies;
  const inHeader = new Set(top);
  const columnCount = columns.length || Math.max(0, ...firstRows(table).map((row) => row.cells.length));
  return {
    kind: 'rows',
    containers: parents.map(containerOf),
    isCandidate: (node) => isRow(node) && !inHeader.has(node),
    columns,
    columnCount,
  };
}
