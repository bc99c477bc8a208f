import { type Dialect, dialects } from '../core/dialects.js';
import { warn } from '../core/warn.js';
import { fullDialect } from '../core/settings.js';
import { getText, type Network } from './http.js';
import { parseJson, rowsAt } from './json.js';
import { extentOf, flatten } from './reply.js';

/** Where a table's JSON is, and where in it the rows are. */
export interface JsonOptions extends Network {
  /** The URL of a JSON file, or with `server` of a JSON API. */
  src?: string;
  /** How the API spells state and shapes its reply: a dialect's name, or a dialect of your own. @default default */
  srcDialect?: string | Dialect;
  /** Where the reply holds its rows, as in `data.items`. */
  rowsPath?: string;
  /** Where the reply holds its total, as in `meta.count`. */
  totalPath?: string;
}

/** The paths of the arrays that an object wraps, down to three levels. */
function arrayPaths(value: unknown, depth = 3): [path: string, rows: unknown[]][] {
  if (Array.isArray(value)) return [['', value]];
  return depth && value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) =>
        arrayPaths(inner, depth - 1).map(([path, rows]): [string, unknown[]] => [
          path ? `${key}.${path}` : key,
          rows,
        ]),
      )
    : [];
}

/** The rows of a file: the array that it is, or the one array of rows that it wraps. */
function findRows(reply: unknown): unknown[] {
  let found = arrayPaths(reply);
  const narrowTo = (test: (entry: (typeof found)[0]) => unknown): void => {
    if (found.some(test)) found = found.filter(test);
  };
  narrowTo(([, rows]) => typeof rows[0] === 'object');
  narrowTo(([path]) => /(^|\.)(data|rows|items|results|records|value|content)$/.test(path));
  if (found[1])
    throw new Error(`The file has several arrays: ${found[0][0]}, ${found[1][0]}… Set rows-path.`);
  const rows = found[0]?.[1] ?? rowsAt(reply, '');
  // Some exports keep the names of the columns beside arrays of values.
  const names = (reply as { columns?: unknown[] }).columns;
  return Array.isArray(rows[0]) && typeof names?.[0] === 'string' ? [names, ...rows] : rows;
}

export async function readFile(options: JsonOptions, signal: AbortSignal): Promise<unknown[]> {
  const [text, headers] = await getText(new URL(options.src!, document.baseURI), { signal }, options);
  const reply = parseJson(text);
  // JSON Lines of one line are also one JSON object, so only the name tells.
  const isLines = /jsonl|ndjson/.test(options.src! + headers.get('content-type'));
  const rows =
    isLines && !Array.isArray(reply)
      ? [reply]
      : options.rowsPath
        ? rowsAt(reply, options.rowsPath)
        : findRows(reply);
  const extents = Object.keys(dialects).map((name) => extentOf(reply, headers, fullDialect(name)));
  if (extents.some(({ total, hasNext }) => hasNext || total! > rows.length)) {
    warn(options, `${options.src} says that it is one page of many. Add "server" to page it there.`);
  }
  return flatten(rows, fullDialect(options.srcDialect).values);
}
