import { parse, type QuoteError } from './papa.js';

/** A row of the file that is not empty. A quoted line break does not end it. */
export interface Line {
  cells: string[];
  /** Where in the text it begins. */
  start: number;
  followsEmptyRow: boolean;
  error?: QuoteError;
}

interface LineOptions {
  /** How many lines to read at most. */
  limit: number;
  quotesAreText?: boolean;
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

export const isSplit = ({ cells }: Line): boolean => cells.length > 1;

/** `Smith, John`: a space follows each separator, as in a sentence. */
export const isProse = (line: Line): boolean =>
  isSplit(line) && line.cells.slice(1).every((cell) => cell.startsWith(' '));

/** How many cells a line has, without the empty ones at its end. */
export const reachOf = ({ cells }: Line): number => cells.findLastIndex(isFilled) + 1;

/** The number that an editor shows for a place in the text. */
export function lineNumber(text: string, index: number): number {
  let number = 1;
  for (let at = 0; at < index; at++) if (text[at] === '\n') number++;
  return number;
}

/** The lines of a text whose line ends are all `\n`. One with a broken quote is the last. */
export function readLines(text: string, separator: string, options: LineOptions): Line[] {
  const lines: Line[] = [];
  let start = 0;
  let followsEmptyRow = false;
  parse(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: options.quotesAreText ?? false,
    step({ data: cells, errors: [error], meta }, parser) {
      const isEmpty = !error && !cells.some(isFilled);
      if (!isEmpty) lines.push({ cells, start, followsEmptyRow, error });
      followsEmptyRow = isEmpty;
      start = meta.cursor;
      if (error || lines.length === options.limit) parser.abort();
    },
  });
  return lines;
}

/** `a, "b, c"` gives `a,"b, c"`, since only a quote that comes first opens a cell. */
export function closeUpQuotes(text: string, separator: string): string {
  if (!text.includes(`${separator} `) || !text.includes(' "')) return text;
  const edge = `[\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\n]`;
  const quotedCell = new RegExp(`(^|${edge}) *("[^"]*(?:""[^"]*)*")(?= *${edge})`, 'g');
  return text.replace(quotedCell, '$1$2');
}

/** The number of cells that most lines have. Of two as common, the later counts, since titles come first. */
export function usualWidth(lines: Line[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of lines) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}
