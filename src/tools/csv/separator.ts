import { warn } from '../../core/warn.js';
import { hasNamesOverFigures, isProse, isSplit, usualWidth } from '../../guesses/header-row.js';
import { closeUpQuotes, type Line, lineNumber, quotedCells, readLines } from './lines.js';
import { amountWith } from './numbers.js';

/** How many lines decide a file's layout. */
export const SAMPLE_SIZE = 100;
const SAMPLE_LENGTH = 1_000_000;
/** Of two that fit as well, the earlier wins. Commas are also found in the cells of a file with semicolons. */
export const SEPARATORS = ['\t', ';', ',', '|'];
/** ASCII's unit separator, which no text holds. It leaves each line as one cell. */
const NO_SEPARATOR = '\x1f';

interface Trial {
  separator: string;
  lines: Line[];
  fit: number;
}

/** A broken quote must not hide the lines after it. Where most lines have one, the separator is the wrong one. */
function sampleOf(text: string, separator: string): Line[] {
  const lines = readLines(closeUpQuotes(text, separator), separator, SAMPLE_SIZE);
  if (!lines.at(-1)?.error) return lines;
  const unquoted = text.replace(quotedCells(separator), '$1quoted');
  const loose = readLines(unquoted, separator, SAMPLE_SIZE, { quotesAreText: true });
  const broken = loose.filter(({ cells }) => cells.some((cell) => cell.startsWith('"')));
  return broken.length > loose.length / 2 ? lines : loose;
}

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

const hasDecimalComma = (cell: string): boolean => amountWith(cell, ',') !== undefined;

/** Under a first line of one cell: whether the marks further down are only part of the text. */
function isOneColumn({ lines, separator }: Trial, mayGuess: boolean): boolean {
  const table = tableIn(lines);
  if (table.length === 0) return true;
  if (isSplit(lines[0]) || table[0].followsEmptyRow || (mayGuess && hasNamesOverFigures(table))) return false;
  const split = table.filter(isSplit);
  const areFew = usualWidth(table) === 1 || split.length <= lines.length / 3;
  return areFew || split.every((line) => isProse(line) || hasDecimalComma(line.cells.join(separator)));
}

/** `a;b,c` above `x;y,z` has two columns either way. No cell holds a tab, so that has no rival. */
function warnOfRival(best: Trial, trials: Trial[], text: string): void {
  const isRival = ({ separator, lines, fit }: Trial): boolean =>
    separator !== best.separator &&
    fit === best.fit &&
    lines.every((line) => line.cells.length === lines[0].cells.length && !isProse(line)) &&
    lines[0].cells.length >= usualWidth(best.lines) &&
    !best.lines.some(({ cells }) => cells.some(hasDecimalComma));
  const rival = best.separator === '\t' ? undefined : trials.find(isRival);
  if (!rival) return;
  warn(
    best,
    `From line ${lineNumber(text, rival.lines[0].start)}, a CSV file can be split at "${best.separator}" or at ` +
      `"${rival.separator}". It is split at "${best.separator}". To choose, add a first line such as sep=${rival.separator}`,
  );
}

/** The mark that parts a text's cells. A row of names under a title shows that there is more than one column. */
export function findSeparator(text: string, mayGuess: boolean): string {
  const start = text.slice(0, SAMPLE_LENGTH);
  const trials = SEPARATORS.map((separator): Trial => {
    const lines = sampleOf(start, separator);
    return { separator, lines, fit: fitOf(lines) };
  });
  const best = trials.reduce((one, other) => (other.fit > one.fit ? other : one));
  if (isOneColumn(best, mayGuess)) return NO_SEPARATOR;
  warnOfRival(best, trials, start);
  return best.separator;
}
