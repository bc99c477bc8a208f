import type { CellRenderer, Extent } from '../../core/types.js';
import type { JsonOptions } from '../../sources/file/read-file.js';
import type { MarkupOptions } from '../../sources/markup/source.js';
import type { Load } from '../../sources/api/paging/page-finder.js';
import type { Host } from '../controllers/list-controller.js';

/** Where a table's rows come from, and how they are drawn and searched. */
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

/** A table, as its controllers see it. */
export type TableHost = Host & TableOptions & { navigation?: string; searchParam?: string; urlPart?: string };
