import { extentRules } from '../../core/position.js';
import { warn } from '../../core/warn.js';
import { callback, flag, list, oneOf, type Rules, text, when, whole, word } from '../../core/rules.js';
import { dialectRule } from '../../core/settings.js';
import type { CellRenderer, Extent } from '../../core/types.js';
import type { RowOptions } from '../../rows/row-index.js';
import { apiSource } from '../../sources/api.js';
import { arraySource } from '../../sources/array.js';
import { type JsonOptions, readFile } from '../../sources/file.js';
import { inTime } from '../../sources/http.js';

import { type MarkupOptions, markupSource } from '../../sources/markup/markup.js';
import { serverHtmlSource } from '../../sources/server-html.js';
import { type Load, serverSource } from '../../sources/server.js';
import type { Source } from '../../sources/source.js';
import type { XFilter } from '../filter/filter.js';
import type { ListElement } from '../list-element.js';
import type { XSortableTh } from '../sortable-th/sortable-th.js';
import { addSortLinks } from './sort-links.js';

export interface TableOptions extends JsonOptions, MarkupOptions, Extent {
  /** An array to page. It is never changed. After you change it in place, call `reload()`. */
  rows?: readonly unknown[];
  /** The server pages the list: as a JSON API with `src`, else as its own HTML. */
  server?: boolean;
  /** Gets each page from anywhere: `(state, { signal }) => Promise<{ rows, total }>`. */
  load?: Load;
  /** Render functions by field: `(value, row) => text, a node or a Lit template`. */
  cells?: Record<string, CellRenderer>;
  /** The fields that a search looks in. By default it looks in every column. */
  searchFields?: string | string[];
  /** Whether a row must hold all the words of a search, or any. @default all */
  match?: 'all' | 'any';
}

export const tableRules: Rules<TableOptions> = {
  ...extentRules,
  rows: when('an array', Array.isArray),
  src: word,
  server: flag,
  srcDialect: dialectRule,
  rowsPath: text,
  totalPath: word,
  load: callback,
  fetcher: callback,
  timeout: whole(1, 2 ** 31 - 1, 30_000),
  sortable: flag,
  items: when('a CSS selector', (value) => new DocumentFragment().querySelector(value as string) === null),
  group: oneOf('tbody'),
  cells: when('an object of functions', (value) =>
    Object.values(value as object).every((cell) => typeof cell === 'function'),
  ),
  searchFields: list,
  match: oneOf('all, any', 'all'),
};

/** The options that make one source differ from another. */
export function sourceInputs(table: TableOptions): unknown[] {
  const { rows, src, server, load, items, group, sortable, srcDialect, rowsPath, totalPath } = table;
  return [rows, load, JSON.stringify([src, server, items, group, sortable, srcDialect, rowsPath, totalPath])];
}

/** The source that a table's options ask for. */
export function sourceFor(
  table: ListElement & TableOptions,
  firstHref: string,
  columns: () => string[],
  unwatch: () => void,
): Source {
  const { load, rows, src, server } = table;
  const given = (['load', 'rows', 'src', 'items'] as const).filter((name) => table[name]);
  if (given[1] || (server && rows)) {
    warn(
      table,
      `<x-table> takes one source of rows; got ${given.join(' and ')}${server && rows ? ' and server' : ''}. It uses ${given[0]}.`,
    );
  }
  if (load) return serverSource((state, options) => inTime(load(state, options), table));
  if (rows) return arraySource(() => rows, columns);
  if (src) return server ? apiSource(table) : arraySource((signal) => readFile(table, signal), columns);
  return server
    ? serverHtmlSource(table, firstHref, (fresh) => addSortLinks(table, fresh))
    : markupSource(table, unwatch);
}

/** @internal Another element of the same list. */
export type Peer = ListElement &
  Partial<Pick<XSortableTh, 'sortsBy' | 'type' | 'compare'> & Pick<XFilter, 'textFields'>>;

/** @internal How the rows are to be compared and searched, gathered from the table, its headers and its filters. */
export function rowOptions(table: ListElement & TableOptions, peers: Peer[], columns: string[]): RowOptions {
  const mine = peers.filter((peer) => (peer.table ?? table) === table);
  const byField = <Key extends 'type' | 'compare'>(key: Key): Record<string, NonNullable<Peer[Key]>> =>
    Object.fromEntries(
      mine.flatMap((peer) => (peer.sortsBy && peer[key] ? [[peer.sortsBy[0], peer[key]]] : [])),
    );
  // Data may hold more than is shown, and a search should find only what the user can see.
  const shown = columns[0] && (table.rows ?? table.src) ? columns : undefined;
  return {
    lang: table.voice.lang,
    match: table.match,
    searchFields: (table.searchFields as string[] | undefined) ?? shown,
    contains: mine.flatMap((peer) => peer.textFields ?? []),
    types: byField('type'),
    compare: byField('compare'),
  };
}
