import { isSurelyNames } from './figures.js';
import { closeUpQuotes, isProse, isSplit, type Line, readLines, usualWidth } from './lines.js';

/** How many lines decide a file's layout. */
export const SAMPLE_SIZE = 100;
const SAMPLE_LENGTH = 1_000_000;
/** Of two that fit as well, the earlier wins. Commas are also found in the cells of a file with semicolons. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** ASCII's unit separator, which no text holds. It leaves each line as one cell. */
const NO_SEPARATOR = '\x1f';
const DECIMAL_COMMA = /^[^\d,]{0,4}\d[\d. ]*,\d+[^\d,]{0,4}$/;

/** The lines from the first that is split. Those before it may be titles. */
function tableIn(lines: Line[]): Line[] {
  const start = lines.findIndex(isSplit);
  return start < 0 ? [] : lines.slice(start).filter((line) => !line.error || isSplit(line));
}

/** Lines that are split count for a separator. Whole lines among them count against it, and for more. */
function fitOf(lines: Line[]): number {
  const table = tableIn(lines);
  if (table.length === 0) return -Infinity;
  const split = table.filter(isSplit).length;
  return split - 2 * (table.length - split);
}

/** Under a first line of one cell: whether the marks further down are only part of the text. */
function isOneColumn(lines: Line[], separator: string): boolean {
  const table = tableIn(lines);
  if (table.length === 0) return true;
  if (isSplit(lines[0]) || table[0].followsEmptyRow || isSurelyNames(table[0], table.slice(1))) return false;
  const split = table.filter(isSplit);
  const isText = (line: Line): boolean => isProse(line) || DECIMAL_COMMA.test(line.cells.join(separator));
  const areFew = usualWidth(table) === 1 || split.length <= lines.length / 3;
  return areFew || split.every(isText);
}

/** The mark that parts a text's cells. */
export function findSeparator(text: string): string {
  const start = text.slice(0, SAMPLE_LENGTH);
  const trials = SEPARATORS.map((separator) => {
    const lines = readLines(closeUpQuotes(start, separator), separator, { limit: SAMPLE_SIZE });
    return { separator, lines, fit: fitOf(lines) };
  });
  const { separator, lines } = trials.reduce((best, trial) => (trial.fit > best.fit ? trial : best));
  return isOneColumn(lines, separator) ? NO_SEPARATOR : separator;
}
