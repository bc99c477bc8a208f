import type { FileRows, TextFile } from '../../index.js';
import { plainText, uniqueNames } from './cells.js';
import { findHead, namesAField } from './header.js';
import { closeUpQuotes, type Line, lineNumber, reachOf, readLines } from './lines.js';
import { findSeparator, SAMPLE_SIZE } from './separator.js';

/** Excel's note of the separator. A spreadsheet that saves the file again may quote it or pad it. */
const SEPARATOR_LINE = /^("?)sep=([^\n"])\1[,;\t ]*(?=\n)/i;
/** How a workbook or another ZIP archive begins, and a PDF. */
const BINARY_START = /^(PK\p{Cc}{2}|%PDF-)/u;
const CONTROL = /[^\P{Cc}\t\n\r]/gu;

function checkIsText(text: string): void {
  const start = text.slice(0, 1000);
  const controls = start.match(CONTROL)?.length ?? 0;
  if (BINARY_START.test(start) || controls > 4 + start.length / 20) {
    throw new Error('The file is not text. If it is an Excel workbook or an archive, save its rows as CSV.');
  }
}

/** Every line ends in `\n`. Byte-order marks go, and so does the mark that DOS put at a file's end. */
function tidy(text: string): string {
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return `${text.slice(0, end)}\n`.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** The lines of a file whose quotes are in order. */
function soundLines(text: string, separator: string, limit: number): Line[] {
  const lines = readLines(text, separator, { limit });
  const error = lines.at(-1)?.error;
  if (!error) return lines;

  // Many programs write tabs and never quote, so `"Weird Al" Yankovic` is a cell as it stands.
  if (separator === '\t' && error.code === 'InvalidQuotes' && !/(^|[\t\n])"[^"]*"[\t\n]/.test(text)) {
    return readLines(text, separator, { limit, quotesAreText: true });
  }
  const fault = error.code === 'MissingQuotes' ? 'is never closed' : 'is not closed at the end of its cell';
  const line = lineNumber(text, error.index);
  throw new Error(`The quote on line ${line} of the file ${fault}. Within quotes, write a quote as "".`);
}

/** A row with values past the names has most often a separator in a cell, which shifts the cells after it. */
function checkWidths(rows: Line[], names: Line, text: string): void {
  const named = reachOf(names);
  const long = rows.find((row) => row.cells.length > names.cells.length && reachOf(row) > named);
  if (!long) return;
  const [line, namesLine] = [long, names].map(({ start }) => lineNumber(text, start));
  throw new Error(
    `The row on line ${line} of the file has ${reachOf(long)} cells, but line ${namesLine} names ${named}. ` +
      'Put quotes around a cell that holds the separator, or name every column.',
  );
}

/** Reads CSV or TSV. Each cell stays text. */
export function readCsv({ text: raw, fields, maxRows }: TextFile): FileRows {
  checkIsText(raw);
  const whole = tidy(raw);
  // The line stays as an empty one, so that the others keep their numbers.
  const body = whole.replace(SEPARATOR_LINE, '');
  const separator = SEPARATOR_LINE.exec(whole)?.[2] ?? findSeparator(body);
  const text = closeUpQuotes(body, separator);

  const lines = soundLines(text, separator, maxRows + SAMPLE_SIZE + 1);
  if (lines.length === 0) throw new Error('The file is empty.');
  const sample = lines.slice(0, SAMPLE_SIZE);
  const head = findHead(sample, fields);
  const rows = lines.slice(head.firstRow);
  if (rows.length > maxRows) {
    throw new Error(
      `The file has more than the ${maxRows} rows that a browser can page. Page them with "server".`,
    );
  }
  if (head.names) checkWidths(rows, head.names, text);

  const width = lines
    .slice(head.names ? head.firstRow - 1 : head.firstRow)
    .reduce((most, line) => Math.max(most, reachOf(line)), 0);
  const isPadded = (head.names ?? rows[0]).cells.some((cell) => cell !== cell.trim());
  const values = rows.map(({ cells }) =>
    cells.slice(0, width).map((cell) => plainText(isPadded ? cell.trim() : cell)),
  );
  if (!head.names) return { names: [], rows: values };

  const given = head.names.cells;
  const names = uniqueNames(Array.from({ length: width }, (_, index) => plainText(given[index].trim())));
  const goInOrder = fields.length > 0 && !namesAField(names, fields);
  if (goInOrder) return { names: [], rows: values };
  return {
    names,
    rows: values.map((cells) => Object.fromEntries(cells.map((cell, index) => [names[index], cell]))),
  };
}
