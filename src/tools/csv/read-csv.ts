import { placesOfFields } from '../../rows/records/text-rows.js';
import { excerpt } from '../../core/text.js';
import { warn } from '../../core/warn.js';
import { findHeaderRow, type HeaderRow, isFilled, isSplit, reachOf } from '../../guesses/header-row.js';
import { findTotals } from '../../guesses/totals.js';
import type { FileRows, TextFile } from '../../sources/file/readers.js';
import { withNotation } from '../../values/numbers/digits.js';
import { closeUpQuotes, type Line, lineNumber, readLines } from './lines.js';
import { decimalMarkOf } from './numbers.js';
import { findSeparator, SAMPLE_SIZE, SEPARATORS } from './separator.js';
import { plainText, prepareText } from './text.js';

const FIRST_LINE: HeaderRow = { titles: 0, hasNames: true };
const TAKEN_FOR_TITLE =
  'is taken for a title or a header, so it is not among the rows. If it is data, put a line of names above it.';

/** The lines of a file whose quotes are in order. */
function soundLines(text: string, separator: string, limit: number): Line[] {
  const lines = readLines(text, separator, limit);
  const error = lines.at(-1)?.error;
  if (!error) return lines;

  // Many programs write tabs and never quote, so `"Weird Al" Yankovic` is a cell as it stands.
  if (separator === '\t' && error.code === 'InvalidQuotes' && !/(^|[\t\n])"[^"]*"[\t\n]/.test(text)) {
    return readLines(text, separator, limit, { quotesAreText: true });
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

/** Says how a line was read that could be read in another way. */
function warnOfLine(line: Line, text: string, reading: string): void {
  const words = excerpt(line.cells.filter(isFilled).join(', '));
  warn(line, `Line ${lineNumber(text, line.start)} of a CSV file, "${words}", ${reading}`);
}

/** `Oslo;5;7` in a file of commas is a short row, or a row from another file. */
function warnOfStraySeparator([first, ...rows]: Line[], text: string): void {
  if (!isSplit(first)) return;
  for (const row of rows.filter((line) => !isSplit(line))) {
    const [cell] = row.cells;
    const mark = SEPARATORS.find(
      (it) => cell.split(it).length === first.cells.length && !cell.includes(`${it} `),
    );
    if (!mark) continue;
    const reading = `has "${mark}" between its cells, so it is read as one. Use one separator throughout.`;
    return warnOfLine(row, text, reading);
  }
}

/** `Name`, `Name` and an empty name give `Name`, `Name 2` and `column-3`. */
function uniqueNames(names: string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((given, index) => {
    const base = given || `column-${index + 1}`;
    let count = (counts.get(base) ?? 0) + 1;
    const numbered = (): string => (count > 1 ? `${base} ${count}` : base);
    while (numbered() !== given && taken.has(numbered())) count++;
    counts.set(base, count);
    taken.add(numbered());
    return numbered();
  });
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
  const line = lines.at(rows.findIndex((cells) => totals.has(cells)) - rows.length)!;
  const others = totals.size > 1 ? `, as are ${totals.size - 1} more of the totals` : '';
  const advice = 'Take it out of the file and use <x-total>. If it is data, set guess="none".';
  warnOfLine(line, text, `adds up other rows, so it is left out${others}. ${advice}`);
  return rows.filter((cells) => !totals.has(cells));
}

/** Reads CSV or TSV. Each cell stays text. */
export function readCsv({ text: raw, fields, maxRows, lang = 'en', guess }: TextFile): FileRows {
  const mayGuess = guess !== 'none';
  const file = prepareText(raw);
  const separator = file.separator ?? findSeparator(file.text, mayGuess);
  const text = closeUpQuotes(file.text, separator);
  const lines = soundLines(text, separator, maxRows + SAMPLE_SIZE + 1);
  if (lines.length === 0) throw new Error('The file has only empty cells.');

  const { titles, hasNames, doubtful } = mayGuess
    ? findHeaderRow(lines.slice(0, SAMPLE_SIZE), fields)
    : FIRST_LINE;
  const table = lines.slice(titles);
  if (table.length - Number(hasNames) > maxRows) {
    throw new Error(
      `The file has more than the ${maxRows} rows that a browser can page. Page them with "server".`,
    );
  }
  if (hasNames) checkWidths(table, text);
  if (doubtful !== undefined) warnOfLine(lines[doubtful], text, TAKEN_FOR_TITLE);
  warnOfStraySeparator(table, text);

  let rows = cellsOf(table);
  const names = hasNames ? uniqueNames(rows.shift()!) : [];
  const decimalMark = decimalMarkOf(rows.slice(0, SAMPLE_SIZE), separator);
  if (mayGuess) rows = withoutTotals(rows, table, text, withNotation(lang, { decimalMark }));

  // Under headers that use none of the names, the values go in order.
  const areKeyed = hasNames && (fields.length === 0 || placesOfFields(names, fields).length > 0);
  if (!areKeyed) return { names: [], rows, decimalMark };
  const keyed = (cells: string[]): object =>
    Object.fromEntries(cells.map((cell, index) => [names[index], cell]));
  return { names, rows: rows.map(keyed), decimalMark };
}
