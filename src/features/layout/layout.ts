import type { ReactiveController } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { dataTable } from '../../columns/column.js';
import { headerRowsOf } from '../../columns/header.js';
import { type Mark, Marks } from './marks.js';
import type { Content } from '../../elements/table/content.js';
import type { TableHost } from '../../elements/table/options.js';
import { stackMarks } from './card-marks.js';
import { StickyHead } from './sticky-head.js';

type LayoutHost = TableHost & { stack?: boolean; sticky?: boolean };

/** Marks a table for `stack` and `sticky` after each update. It is `table.css` that lays it out. */
export class LayoutController implements ReactiveController {
  #host: LayoutHost;
  #content: Content;
  #marks = new Marks();
  #stickyHead: StickyHead;

  constructor(host: LayoutHost, content: Content) {
    this.#host = host;
    this.#content = content;
    this.#stickyHead = new StickyHead(host);
    host.addController(this);
  }

  hostUpdated(): void {
    const { stack, sticky, items, isConnected } = this.#host;
    if (!isConnected || isParsing()) return;
    const table = (stack || sticky) && !items ? dataTable(this.#host) : null;
    if (!table && this.#marks.isEmpty) return;

    const headRows = table ? headerRowsOf(table, this.#host) : [];
    // Without a `<thead>`, the row that names the columns sticks alone.
    const stickyPart = sticky ? (table?.tHead ?? headRows.at(-1)) : undefined;
    const marks = [
      ...(table && stack ? this.#stackMarks(table, headRows) : []),
      ...(table && stickyPart ? stickyMarks(table, stickyPart) : []),
    ];
    this.#content.edits.unobserved(() => this.#marks.set(marks));
    this.#stickyHead.watch(stickyPart);
  }

  hostDisconnected(): void {
    this.#stickyHead.watch(undefined);
  }

  #stackMarks(table: HTMLTableElement, headRows: HTMLTableRowElement[]): Mark[] {
    return [
      [this.#host, 'data-x-container', ''],
      [table, 'data-x-stack', ''],
      ...headRows.map((row): Mark => [row, 'data-x-head', '']),
      ...stackMarks(table, this.#content.columns.all, headRows),
    ];
  }
}

const stickyMarks = (table: Element, head: Element): Mark[] => [
  [table, 'data-x-sticky', ''],
  [head, 'data-x-stuck', ''],
];
