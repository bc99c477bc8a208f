import type { Condition } from '../../core/conditions.js';
import type { Dialect } from '../../core/dialects.js';
import type { CellRenderer, Extent, ListState, Page } from '../../core/types.js';
import type { Host } from '../controllers/list-controller.js';

/** What a `load` function is given beside the state. */
export interface LoadOptions {
  /** Aborts when a later request takes this one's place. */
  signal: AbortSignal;
  /** The state's filters, each with its field and its kind. */
  conditions: Condition[];
}

/** Gets one page from anywhere. An error with a `status` of 400, 404, 416 or 422 may mean a page past the end. */
export type Load = (state: ListState, options: LoadOptions) => Promise<Page> | Page;

/** The options of `reload`. */
export interface ReloadOptions {
  /** Loads with no `loading`, dimming or announcement, after any load that is under way. */
  quiet?: boolean;
}

/** How a table makes requests. Both are read at the time of each one. */
export interface Network {
  /** Replaces `fetch`, to add tokens or headers. */
  fetcher?: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds that a server may stay silent before the request fails. @default 30000 */
  timeout?: number;
}

/** Where a table's JSON is, and where in it the rows are. */
export interface JsonOptions extends Network {
  /** The URL of a JSON or CSV file, or with `server` of a JSON API. */
  src?: string;
  /** How the API spells state and shapes its reply: a dialect's name, or a dialect of your own. @default default */
  srcDialect?: string | Dialect;
  /** Where the reply holds its rows, as in `data.items`. */
  rowsPath?: string;
  /** Where the reply holds its total, as in `meta.count`. */
  totalPath?: string;
}

/** Which of the author's nodes are the list. */
export interface MarkupOptions {
  /** Turns every plain header into a sort link. `data-sortable="false"` on a header opts out. */
  sortable?: boolean;
  /** A selector for repeated elements to page in place of table rows. Their `data-*` are the fields. */
  items?: string;
  /** `tbody` moves each `<tbody>` as one item. */
  group?: 'tbody';
  /** `split` repeats a cell that spans rows in each of them, so that they sort one by one. */
  spans?: 'split';
  /** `none` turns off the guesses about rows, headers and parts of cells. Your own marks still count. */
  guess?: 'none';
}

/** Where a table's rows come from, and how they are drawn and searched. */
export interface TableOptions extends JsonOptions, MarkupOptions, Extent {
  /** An array to page. It is never changed. After you change it in place, call `reload()`. */
  rows?: readonly unknown[];
  /** Says that your own code is getting the `rows`. The table shows that it is loading, and not "No results". */
  pending?: boolean;
  /** The server pages the list: as a JSON API with `src`, else as its own HTML. */
  server?: boolean;
  /** Gets each page from anywhere: `(state, { signal }) => Promise<{ rows, total }>`. */
  load?: Load;
  /** The field that identifies a row. It ends every order that is sent to an API, so that ties cannot repeat or skip rows. */
  rowKey?: string;
  /** Seconds after which the rows are loaded again, quietly. It waits for the last load, and while the tab is hidden. */
  refresh?: number;
  /** Render functions by field: `(value, row) => text, a node or a Lit template`. */
  cells?: Record<string, CellRenderer>;
  /** The fields that a search looks in. By default it looks in every column. */
  searchFields?: string | string[];
  /** Whether a row must hold all the words of a search, or any. @default all */
  match?: 'all' | 'any';
}

/** The table's element, as its parts see it. */
export type TableHost = Host &
  TableOptions & { stack?: boolean; sticky?: boolean; navigation?: string; urlPart?: string };

/** The options that say which records a table has. Under others, row 1 is another record, unless a key tells. */
export const collectionOf = ({ rows, load, src, server, rowsPath, rowKey }: TableOptions): unknown[] => [
  rows && (rowKey ?? rows),
  load,
  src,
  server,
  rowsPath,
];
