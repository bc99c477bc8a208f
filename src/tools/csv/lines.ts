import { isFilled } from '../../guesses/header-row.js';
import type { TextRow } from '../../rows/records/text-rows.js';
import { parse, type QuoteError } from './papa.js';

/** A row of the file that is not empty. A quoted line break does not end it. */
export interface Line extends TextRow {
  /** Where in the text it begins. */
  start: number;
  error?: QuoteError;
}

/** The number that an editor shows for a place in the text. */
export const lineNumber = (text: string, index: number): number => text.slice(0, index).split('\n').length;

/** Up to `limit` lines of a text whose line ends are all `\n`. One with a broken quote is the last. */
export function readLines(
  text: string,
  separator: string,
  limit: number,
  { quotesAreText = false } = {},
): Line[] {
  const lines: Line[] = [];
  let start = 0;
  let followsEmptyRow = false;
  parse(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: quotesAreText,
    step({ data: cells, errors: [error], meta }, parser) {
      const isEmpty = !error && !cells.some(isFilled);
      if (!isEmpty) lines.push({ cells, start, followsEmptyRow, error });
      followsEmptyRow = isEmpty;
      start = meta.cursor;
      if (error || lines.length === limit) parser.abort();
    },
  });
  return lines;
}

/** The cells that are quoted as they should be, each with the separator or line end before it. */
export function quotedCells(separator: string): RegExp {
  const edge = `[\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\n]`;
  return new RegExp(`(^|${edge}) *("[^"]*(?:""[^"]*)*")(?= *${edge})`, 'g');
}

/** `a, "b, c"` gives `a,"b, c"`, since only a quote that comes first opens a cell. */
export function closeUpQuotes(text: string, separator: string): string {
  if (!text.includes(`${separator} `) || !text.includes(' "')) return text;
  return text.replace(quotedCells(separator), '$1$2');
}
