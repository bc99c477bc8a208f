// The first step of reading: where in the host the list is. Nothing here changes the markup.
import { cardsOf } from './cards.js';
import { childrenOf } from '../../../columns/children.js';
import { inFirstOrder } from '../../../columns/first-order.js';
import { isRow } from '../../../columns/grid.js';
import { firstRows } from '../../../columns/header-rows.js';
import { dataTable, type Column } from '../../../columns/column.js';
import type { Container, Outline } from '../../../columns/row-rule.js';
import type { MarkupOptions } from '../../../elements/table/options.js';
import { columnsIn, headerRowsOf } from '../../../columns/header.js';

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
    isWide: columns.length > 1,
  };
}

export function readOutline(host: HTMLElement & MarkupOptions): Outline {
  if (host.items) return outlineOfNodes('cards', cardsOf(host, host.items), []);
  const table = dataTable(host);
  if (!table) return outlineOfNodes('rows', [], []);

  const top = headerRowsOf(table, host);
  const columns = columnsIn(host, host, top);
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
    isWide: columnCount > 1,
  };
}
