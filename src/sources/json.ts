import { attempt } from '../core/attempt.js';
import { getter } from '../rows/fields.js';

/** Parses JSON or JSON Lines. Integers too long for a number keep their digits, as text. */
export function parseJson(raw: string): unknown {
  if (/^\s*</.test(raw)) throw new Error('HTML came where JSON was expected. Is it a login or error page?');
  const text = /[:,[]\s*-?\d{16}/.test(raw)
    ? raw.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[-+.\deE]*/g, (token) =>
        /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token,
      )
    : raw;
  try {
    return JSON.parse(text);
  } catch (cause) {
    const lines = text.split(/\r?\n|\r/);
    const rows = lines.map((line) => attempt((): unknown => JSON.parse(line)));
    const bad = lines.findIndex((line, at) => line.trim() && rows[at] === undefined);
    const isLines =
      typeof rows.find(Boolean) === 'object' && rows.findIndex(Boolean) < (bad < 0 ? Infinity : bad);
    if (isLines && bad < 0) return rows.filter((row) => row !== undefined);
    const reason = isLines
      ? `line ${bad + 1} is broken`
      : text.trim()
        ? (cause as Error).message
        : 'it is empty';
    throw new Error(`The reply is not valid JSON: ${reason}`, { cause });
  }
}

/** The value at the first of several paths, parted by spaces, that a reply has. */
export const pick = (reply: unknown, paths?: string): unknown =>
  paths
    ?.split(' ')
    .map((path) => (path ? getter(path)(reply) : undefined))
    .find((value) => value !== undefined);

/** The rows at a path. The empty path is the reply itself. */
export function rowsAt(reply: unknown, path: string): unknown[] {
  const rows = path ? (getter(path)(reply) ?? pick(reply, path)) : reply;
  if (Array.isArray(rows)) return rows;
  const shape = Array.isArray(reply)
    ? 'an array'
    : reply && typeof reply === 'object'
      ? `the keys ${Object.keys(reply).slice(0, 9).join(', ')}`
      : String(reply);
  throw new Error(`Expected an array of rows${path && ` at "${path}"`}; got ${shape}. Set rows-path.`);
}
