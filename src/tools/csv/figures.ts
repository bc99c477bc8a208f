// Names are words, and much data is figures. That tells a row of names from a row of data.
import type { Line } from './lines.js';

type Kind = 'blank' | 'number' | 'date' | 'word';

const NO_VALUE = /^([-–—?.]*|n\/?a|nan|null|none)$/i;
const DATE = /^\d{1,4}([-/.])\d\d?\1\d{1,4}\b/;
const NUMBER = /^[-+−(\p{Sc} ]*\d[\d.,'\s]*[%)\p{Sc}]?$/u;
const YEAR = /^(19|20)\d\d$/;
const COLUMNS_JUDGED = 100;

function kindOf(cell = ''): Kind {
  const text = cell.trim();
  if (DATE.test(text)) return 'date';
  if (NUMBER.test(text)) return 'number';
  return NO_VALUE.test(text) ? 'blank' : 'word';
}

/** A cell of a line, above a column that is mostly numbers or mostly dates. */
interface Top {
  text: string;
  isLikeColumn: boolean;
}

function topsOfFigures({ cells }: Line, below: Line[]): Top[] {
  return cells.slice(0, COLUMNS_JUDGED).flatMap((cell, index) => {
    const values = below.map((line) => line.cells[index] ?? '').filter((value) => kindOf(value) !== 'blank');
    const isMostly = (test: (value: string) => boolean): boolean =>
      values.filter(test).length > values.length / 2;
    const figure = (['number', 'date'] as const).find((it) => isMostly((value) => kindOf(value) === it));
    const [text, kind] = [cell.trim(), kindOf(cell)];
    if (!figure || kind === 'blank') return [];
    const isYearAboveAmounts = YEAR.test(text) && !isMostly((value) => /^\s*[12]\d{3}\s*$/.test(value));
    return { text, isLikeColumn: kind === figure && !isYearAboveAmounts };
  });
}

/** `1, 2, 3` name the months of a year, or the questions of a test. */
const countsUp = (tops: Top[]): boolean =>
  tops.length > 2 && tops.every(({ text }, index) => Number(text) === Number(tops[0].text) + index);

/** `people` above `709000`. */
export function isSurelyNames(line: Line, below: Line[]): boolean {
  const tops = topsOfFigures(line, below);
  return tops.length > 0 && tops.every(({ isLikeColumn }) => !isLikeColumn);
}

/** `Oslo, 709000` above `Bern, 134000`, but not `City, 2023, 2024`. */
export function isSurelyData(line: Line, below: Line[]): boolean {
  const tops = topsOfFigures(line, below);
  return tops.length > 0 && tops.every(({ isLikeColumn }) => isLikeColumn) && !countsUp(tops);
}
