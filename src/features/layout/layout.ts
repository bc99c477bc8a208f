import type { ReactiveController } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { dataTable } from '../../columns/column.js';
import { headerRowsOf } from '../../columns/header.js';
import { type Mark, Marks } from './marks.js';
import { addFeature } from '../../elements/table/parts.js';
import type { Table } from '../../elements/table/context.js';
import { cardMarks } from './card-marks.js';
import { StickyHead } from './sticky-head.js';

/** Marks a table for `stack` and `sticky` after each update. It is `table.css` that lays it out. */
class LayoutController implements ReactiveController {
  #table: Table;
  #marks = new Marks();
  #stickyHead: StickyHead;

  constructor(table: Table) {
    this.#table = table;
    this.#stickyHead = new StickyHead(table.host);
  }

  hostUpdated(): void {
    const { host, edits } = this.#table;
    const { stack, sticky, items, isConnected } = host;
    if (!isConnected || isParsing()) return;
    const table = (stack || sticky) && !items ? dataTable(host) : null;
    if (!table && this.#marks.isEmpty) return;

    const headRows = table ? headerRowsOf(table, host) : [];
    // Without a `<thead>`, the row that names the columns sticks alone.
    const stickyPart = sticky ? (table?.tHead ?? headRows.at(-1)) : undefined;
    const marks = [
      ...(table && stack ? this.#cardMarks(table, headRows) : []),
      ...(table && stickyPart ? stickyMarks(table, stickyPart) : []),
    ];
    edits.unobserved(() => this.#marks.set(marks));
    this.#stickyHead.watch(stickyPart);
  }

  hostDisconnected(): void {
    this.#stickyHead.watch(undefined);
  }

  #cardMarks(table: HTMLTableElement, headRows: HTMLTableRowElement[]): Mark[] {
    return [
      [this.#table.host, 'data-x-container', ''],
      [table, 'data-x-stack', ''],
      ...headRows.map((row): Mark => [row, 'data-x-head', '']),
      ...cardMarks(table, this.#table.columns.all, headRows),
    ];
  }
}

const stickyMarks = (table: Element, head: Element): Mark[] => [
  [table, 'data-x-sticky', ''],
  [head, 'data-x-stuck', ''],
];

addFeature('layout', (table) => new LayoutController(table));
