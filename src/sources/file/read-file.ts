import { MOST_ROWS } from '../../core/all-rows.js';
import { replyDialects } from '../../core/reply-dialects.js';
import { fullDialect } from '../../core/settings.js';
import { warn } from '../../core/warn.js';
import { isCsv } from './format.js';
import { csvReader } from './readers.js';
import { getText } from '../shared/http/http.js';
import { parseJson, rowsAt } from '../shared/json/json.js';
import { ColumnNames } from '../rows/name-row.js';
import { extentOf, flatten } from '../shared/json/reply.js';
import type { Table } from '../../elements/table/context.js';

/** An array in a file, and the keys that lead to it. */
interface FoundArray {
  path: string[];
  items: unknown[];
}

/** How deep in a file its rows are looked for. */
const MAX_DEPTH = 3;
const USUAL_ROWS_KEY = /(^|\.)(data|rows|items|results|records|value|content)$/;

/** Fetches all the rows of a file, and gives them with the JSON that held them. */
export async function readFile(
  { host: options, columns, localize }: Table,
  signal: AbortSignal,
): Promise<{ rows: unknown[]; reply?: unknown }> {
  const src = options.src!;
  const url = new URL(src, document.baseURI);
  const { text, headers } = await getText(url, { signal }, options);
  if (isCsv(url, headers, text)) {
    const read = await csvReader(options, signal);
    const table = { fields: columns.authorFields, lang: localize.lang, guess: options.guess };
    const { names, rows, decimalMark } = read({ text, ...table, maxRows: MOST_ROWS });
    return { rows: [new ColumnNames(names, { decimalMark }), ...rows] };
  }

  const reply = parseJson(text);
  const rows = isOneJsonLine(reply, src, headers) ? [reply] : rowsIn(reply, options.rowsPath);
  if (isOnePageOfMany(reply, headers, rows.length)) {
    warn(options, `${src} says that it is one page of many. Add "server" to page it there.`);
  }
  return { rows: flatten(rows, fullDialect(options.srcDialect).values), reply };
}

/** JSON Lines of one line are also one JSON object, so only the file's name or type tells. */
function isOneJsonLine(reply: unknown, src: string, headers: Headers): boolean {
  const nameAndType = `${src} ${headers.get('content-type')}`;
  return !Array.isArray(reply) && /jsonl|ndjson/.test(nameAndType);
}

/** Whether any dialect reads in the reply that there are more rows. */
function isOnePageOfMany(reply: unknown, headers: Headers, rowCount: number): boolean {
  return Object.keys(replyDialects).some((name) => {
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
