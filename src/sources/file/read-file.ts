import { type Dialect, dialects } from '../../core/dialects.js';
import { fullDialect } from '../../core/settings.js';
import { warn } from '../../core/warn.js';
import { isCsv } from './format.js';
import { csvReader, type TextFile } from './readers.js';
import { getText, type Network } from '../http/http.js';
import { parseJson, rowsAt } from '../json/json.js';
import { ColumnNames } from '../rows/name-row.js';
import { extentOf, flatten } from '../json/reply.js';
import { MOST_ROWS } from '../../elements/table/source.js';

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

/** An array in a file, and the keys that lead to it. */
interface FoundArray {
  path: string[];
  items: unknown[];
}

/** How deep in a file its rows are looked for. */
const MAX_DEPTH = 3;
const USUAL_ROWS_KEY = /(^|\.)(data|rows|items|results|records|value|content)$/;

/** Fetches all the rows of a file. `table` gives what a reader of CSV needs to know of the table. */
export async function readFile(
  options: JsonOptions,
  table: () => Pick<TextFile, 'fields' | 'lang' | 'guess'>,
  signal: AbortSignal,
): Promise<unknown[]> {
  const src = options.src!;
  const url = new URL(src, document.baseURI);
  const { text, headers } = await getText(url, { signal }, options);
  if (isCsv(url, headers, text)) {
    const read = await csvReader(options, signal);
    const { names, rows, decimalMark } = read({ text, ...table(), maxRows: MOST_ROWS });
    return [new ColumnNames(names, { decimalMark }), ...rows];
  }

  const reply = parseJson(text);
  const rows = isOneJsonLine(reply, src, headers) ? [reply] : rowsIn(reply, options.rowsPath);
  if (isOnePageOfMany(reply, headers, rows.length)) {
    warn(options, `${src} says that it is one page of many. Add "server" to page it there.`);
  }
  return flatten(rows, fullDialect(options.srcDialect).values);
}

/** JSON Lines of one line are also one JSON object, so only the file's name or type tells. */
function isOneJsonLine(reply: unknown, src: string, headers: Headers): boolean {
  const nameAndType = `${src} ${headers.get('content-type')}`;
  return !Array.isArray(reply) && /jsonl|ndjson/.test(nameAndType);
}

/** Whether any dialect reads in the reply that there are more rows. */
function isOnePageOfMany(reply: unknown, headers: Headers, rowCount: number): boolean {
  return Object.keys(dialects).some((name) => {
    const { total = 0, hasNext } = extentOf(reply, headers, fullDialect(name));
    // One dialect's key for the total, such as `items`, may hold the rows of a file.
    return hasNext || (typeof total !== 'object' && total > rowCount);
  });
}

function rowsIn(reply: unknown, rowsPath?: string): unknown[] {
  if (rowsPath) return rowsAt(reply, rowsPath);
  const rows = findRows(reply);
  // Some exports keep the names beside the values: { "columns": ["name"], "data": [["Oslo"]] }.
  const { columns } = reply as { columns?: unknown };
  const hasNames = Array.isArray(rows[0]) && Array.isArray(columns) && typeof columns[0] === 'string';
  return hasNames ? [new ColumnNames(columns), ...rows] : rows;
}

/** The array that a file is, or the one array of rows that it wraps. */
function findRows(reply: unknown): unknown[] {
  let arrays = arraysIn(reply, []);
  arrays = prefer(arrays, ({ items }) => typeof items[0] === 'object');
  arrays = prefer(arrays, ({ path }) => USUAL_ROWS_KEY.test(path.join('.')));
  if (arrays.length > 1) {
    const [first, second] = arrays.map(({ path }) => path.join('.'));
    throw new Error(`The file has several arrays: ${first}, ${second}… Set rows-path.`);
  }
  // With no array at all, `rowsAt` says what the file holds.
  return arrays[0]?.items ?? rowsAt(reply, '');
}

function arraysIn(value: unknown, path: string[]): FoundArray[] {
  if (Array.isArray(value)) return [{ path, items: value }];
  if (typeof value !== 'object' || value === null || path.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => arraysIn(inner, [...path, key]));
}

/** Those that pass a test, or all if none does. */
function prefer<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}
