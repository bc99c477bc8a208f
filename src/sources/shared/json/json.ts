import { attempt } from '../../../core/attempt.js';
import { excerpt } from '../../../core/text.js';
import { getter } from '../../../rows/fields.js';

/** How many of a reply's keys a message lists. */
const KEYS_IN_MESSAGE = 9;

/** Parses JSON or JSON Lines. Integers too long for a number keep their digits, as text. */
export function parseJson(raw: string): unknown {
  if (/^\s*</.test(raw)) throw new Error('HTML came where JSON was expected. Is it a login or error page?');
  const text = quoteLongIntegers(raw);
  try {
    return JSON.parse(text);
  } catch (cause) {
    return parseAsLines(text, cause as Error);
  }
}

/** A value that starts with 16 digits. Every shorter integer fits in a number. */
const LONG_VALUE = /[:,[]\s*-?\d{16}/;
/** An escape, a quote, or a whole number that long. A pattern for a whole string would overflow on a long one. */
const TOKEN = /\\.|"|(?<![-+.\deE])-?\d{16}\d*(?![-+.\deE])/g;

/** Puts in quotes each integer that a number would round: `[9100000000000000003]` gives `["9100000000000000003"]`. */
function quoteLongIntegers(json: string): string {
  if (!LONG_VALUE.test(json)) return json;
  let quoted = '';
  let copiedTo = 0;
  let isInString = false;
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    if (token === '"') {
      isInString = !isInString;
    } else if (!isInString && Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER) {
      quoted += `${json.slice(copiedTo, index)}"${token}"`;
      copiedTo = index + token.length;
    }
  }
  return quoted + json.slice(copiedTo);
}

/** The second try for a text that is not one JSON value. `cause` is why the first failed. */
function parseAsLines(text: string, cause: Error): unknown[] {
  const invalid = (reason: string): Error => new Error(`The reply is not valid JSON: ${reason}`, { cause });

  const content = text.trim();
  if (!content) throw invalid('it is empty');
  const isOneLine = !content.includes('\n') && !content.includes('\r');
  if (isOneLine) throw invalid(cause.message);

  const { rows, brokenLine } = readLines(text);
  // Indented JSON breaks at its first line, `[`, before any row.
  const isJsonLines = typeof rows.find(Boolean) === 'object';
  if (!isJsonLines) throw invalid(cause.message);
  if (brokenLine) throw invalid(`line ${brokenLine} is broken`);
  return rows;
}

/** One value from each line that is not blank. It stops at the first broken line, since a failed parse is slow. */
function readLines(text: string): { rows: unknown[]; brokenLine?: number } {
  const rows: unknown[] = [];
  let lineNumber = 0;
  for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    lineNumber++;
    if (!line.trim()) continue;
    const row = attempt((): unknown => JSON.parse(line));
    if (row === undefined) return { rows, brokenLine: lineNumber };
    rows.push(row);
  }
  return { rows };
}

/** The value at the first of several paths that a reply has: `pick(reply, 'total meta.total')`. */
export function pick(reply: unknown, paths = ''): unknown {
  return paths
    .split(' ')
    .filter(Boolean)
    .map((path) => getter(path)(reply))
    .find((value) => value !== undefined);
}

/** The rows at a path. The empty path is the reply itself. */
export function rowsAt(reply: unknown, path: string): unknown[] {
  // A space may be part of one key, or stand between two paths.
  const rows = getter(path)(reply) ?? pick(reply, path);
  if (Array.isArray(rows)) return rows;
  const place = path ? ` at "${excerpt(path)}"` : '';
  throw new Error(`Expected an array of rows${place}; got ${describe(reply)}. Set rows-path.`);
}

/** `an array`, `the keys items, count` or `null`. */
function describe(reply: unknown): string {
  if (Array.isArray(reply)) return 'an array';
  if (typeof reply !== 'object' || reply === null) return String(reply);
  return `the keys ${Object.keys(reply).slice(0, KEYS_IN_MESSAGE).join(', ')}`;
}
