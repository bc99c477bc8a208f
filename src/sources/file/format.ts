// Tells CSV from JSON. Servers often mislabel files, so a file's content can overrule its name and type.
import { attempt } from '../../core/attempt.js';
import { parseJson } from '../shared/json/json.js';

const CSV_TYPE = /csv|tsv|(comma|tab)-separated/i;
const CSV_NAME = /\.(csv|tsv|tab)$/i;
const JSON_NAME = /\.(\w*json|jsonl)$/i;
/** Types that say nothing of a format. Windows calls a CSV file an Excel one. */
const VAGUE_TYPE = /^$|text\/plain|octet-stream|download|excel|spreadsheet/i;

const HTML_START = /^\s*<([!?]|(html|head|body|meta|title|script|div|h1|p|br|table)\b)/i;
/** `[{`, `{"` or `[1`, but not the name `[id]`. */
const JSON_START = /^\s*(\[\s*([[\]{"\d-]|$)|\{\s*(["}]|\w+\s*:|$))/;
/** `{"name":` after a comment or in a script. Within CSV, its quotes would be doubled. */
const JSON_KEY = /^[^\t]*\{\s*"\w+"\s*:/;

function isJson(text: string): boolean {
  if (JSON_START.test(text)) return true;
  return /^\s*(null\s*)*[[{]/.test(text.slice(0, 100)) && attempt(() => parseJson(text)) !== undefined;
}

/** It takes a separator or a second line. `null` and `Not found` are no table. The reader explains a workbook. */
function looksLikeCsv(text: string): boolean {
  const start = text.slice(0, 10_000).trim();
  return /[,;|\t\r\n\0]/.test(start) && !start.startsWith('<') && !JSON_KEY.test(start);
}

/** Whether a file is CSV or TSV. It throws where a web page came in the place of one. */
export function isCsv(url: URL, headers: Headers, text: string): boolean {
  const type = headers.get('content-type') ?? '';
  const hasName = !/^(blob|data):/.test(url.protocol);
  const name = hasName ? url.pathname : '';
  if (isJson(text)) return false;

  if (CSV_TYPE.test(type) || CSV_NAME.test(name)) {
    const isPage = HTML_START.test(text) || (/html/i.test(type) && /^\s*</.test(text));
    if (isPage) throw new Error('HTML came where CSV was expected. Is it a login or error page?');
    return true;
  }
  if (/json/i.test(type) || JSON_NAME.test(name)) return false;
  return (!hasName || VAGUE_TYPE.test(type)) && looksLikeCsv(text);
}
