import { langOf } from '../../browser/lang.js';
import { fullDialect } from '../../core/settings.js';
import { warn } from '../../core/warn.js';
import { apiSource } from '../../sources/api/json-api.js';
import { arraySource } from '../../sources/rows/source.js';
import { readFile } from '../../sources/file/read-file.js';
import { inTime } from '../../sources/http/http.js';
import { markupSource } from '../../sources/markup/source.js';
import { serverHtmlSource, unreachableHtmlSource } from '../../sources/html/source.js';
import { serverSource } from '../../sources/api/paging/page-finder.js';
import type { Source } from './source.js';
import { withStack } from '../../features/more/api-pages.js';
import { withHtmlStack } from '../../features/more/html-pages.js';
import type { Columns } from './columns.js';
import type { TableHost, TableOptions } from './options.js';

/** The options that say which records a table has. Under others, row 1 is another record. */
export const collectionOf = ({ rows, load, src, server, rowsPath }: TableOptions): unknown[] => [
  rows,
  load,
  src,
  server,
  rowsPath,
];

/** The options that a source is made from. */
export function sourceInputs(table: TableHost): unknown[] {
  const { items, group, spans, guess, sortable, srcDialect, totalPath, urlPart } = table;
  // A template may write the same dialect as a new object each time that it renders. A named one may load late.
  const dialect = JSON.stringify([srcDialect, fullDialect(srcDialect)]);
  return [...collectionOf(table), items, group, spans, guess, sortable, totalPath, dialect, urlPart];
}

function warnOfTwoSources(table: TableHost): void {
  const given: string[] = (['load', 'rows', 'src', 'items'] as const).filter((name) => table[name]);
  if (table.server && table.rows) given.push('server');
  if (given.length < 2) return;
  warn(table, `<x-table> takes one source of rows; got ${given.join(' and ')}. It uses ${given[0]}.`);
}

/** The source that a table's options ask for. `drawnHref` is the URL whose rows are in the page. */
export function chooseSource(table: TableHost, columns: Columns, drawnHref: string): Source {
  const { load, rows, src, server } = table;
  const fields = (): string[] => columns.authorFields;
  warnOfTwoSources(table);
  if (load) {
    return withStack(serverSource((state, options) => inTime(load(state, options), table, options.signal)));
  }
  if (rows) return arraySource(() => rows, fields, table.guess);
  if (src && server) {
    const api = apiSource(table, () => ({
      columns: fields(),
      headers: columns.all.map(({ field, header }) => ({ field, cell: header })),
      searchFields: table.searchFields as string[] | undefined,
    }));
    return withStack(api);
  }
  if (src) {
    const { guess } = table;
    return arraySource(
      (signal) => readFile(table, () => ({ fields: fields(), lang: langOf(table), guess }), signal),
      fields,
      guess,
    );
  }
  if (!server) return markupSource(table);
  if (table.urlPart === 'hash') return unreachableHtmlSource();
  const prepare = (fresh: Element): void => columns.addSortLinks(fresh);
  return withHtmlStack(serverHtmlSource(table, drawnHref, prepare), table, drawnHref, prepare);
}

/** False where the server draws the rows into the page. */
export const getsRows = ({ server, src, load, rows }: TableHost): boolean =>
  !server || Boolean(src ?? load ?? rows);

/** All the rows are in the browser. */
export const hasLocalRows = ({ server, load, rows }: TableHost): boolean =>
  !load && (rows !== undefined || !server);
