import { excerpt } from '../../core/text.js';
import { warn } from '../../core/warn.js';
import { findTotals } from '../../guesses/totals.js';
import type { FileRows, TextFile } from '../../sources/file-readers.js';
import { withNotation } from '../../values/numbers/digits.js';
import { plainText } from './cells.js';
import { isFilled, type Line, lineNumber, reachOf, readLines } from './lines.js';
import { beginsWithNames, namesAField, uniqueNames } from './names.js';
import { decimalMarkOf } from './numbers.js';
import { SAMPLE_SIZE } from './separator.js';
import { prepareText } from './text.js';
import { countTitles } from './titles.js';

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
function checkWidths([names, ...rows]: Line[], text: string): void {
  const named = reachOf(names);
  const long = rows.find((row) => row.cells.length > names.cells.length && reachOf(row) > named);
  if (!long) return;
  const [line, namesLine] = [long, names].map(({ start }) => lineNumber(text, start));
  throw new Error(
    `The row on line ${line} of the file has ${reachOf(long)} cells, but line ${namesLine} names ${named}. ` +
      'Put quotes around a cell that holds the separator, or name every column.',
  );
}

/** The cells of a table's lines, without the empty columns at its right. */
function cellsOf(table: Line[]): string[][] {
  const width = table.reduce((widest, line) => Math.max(widest, reachOf(line)), 0);
  // Spaces belong to a cell, unless the first line shows that they only line the columns up.
  const isPadded = table[0].cells.some((cell) => cell !== cell.trim());
  const textOf = isPadded ? (cell: string): string => plainText(cell.trim()) : plainText;
  return table.map(({ cells }) => cells.slice(0, width).map(textOf));
}

/** Leaves out the rows that add up others, since they would be counted twice. `lines` ends with those of the rows. */
function withoutTotals(rows: string[][], lines: Line[], text: string, lang: string): string[][] {
  const totals = findTotals({ rows, lang, textAt: (cells, column) => cells[column] });
  if (totals.size === 0) return rows;
  const first = rows.findIndex((cells) => totals.has(cells));
  const line = lines.at(first - rows.length)!;
  const others = totals.size > 1 ? `, as are ${totals.size - 1} more of the totals` : '';
  warn(
    line,
    `Line ${lineNumber(text, line.start)} of a CSV file, "${excerpt(rows[first].filter(isFilled).join(', '))}", ` +
      `adds up other rows, so it is left out${others}. Take it out of the file and use <x-total>. ` +
      'If it is data, set guess="none".',
  );
  return rows.filter((cells) => !totals.has(cells));
}

/** Reads CSV or TSV. Each cell stays text. */
export function readCsv({ text: raw, fields, maxRows, lang = 'en', guess }: TextFile): FileRows {
  const { text, separator } = prepareText(raw);
  const lines = soundLines(text, separator, maxRows + SAMPLE_SIZE + 1);
  if (lines.length === 0) throw new Error('The file has only empty cells.');

  const table = lines.slice(countTitles(lines.slice(0, SAMPLE_SIZE), fields));
  const hasNames = beginsWithNames(table.slice(0, SAMPLE_SIZE), fields);
  if (table.length - Number(hasNames) > maxRows) {
    throw new Error(
      `The file has more than the ${maxRows} rows that a browser can page. Page them with "server".`,
    );
  }
  if (hasNames) checkWidths(table, text);

  let rows = cellsOf(table);
  const names = hasNames ? uniqueNames(rows.shift()!) : [];
  const decimalMark = decimalMarkOf(rows.slice(0, SAMPLE_SIZE), separator);
  if (guess !== 'none') rows = withoutTotals(rows, table, text, withNotation(lang, { decimalMark }));

  // Under headers that use none of the names, the values go in order.
  const areKeyed = hasNames && (fields.length === 0 || namesAField(names, fields));
  if (!areKeyed) return { names: [], rows, decimalMark };
  const keyed = (cells: string[]): object =>
    Object.fromEntries(cells.map((cell, index) => [names[index], cell]));
  return { names, rows: rows.map(keyed), decimalMark };
}
