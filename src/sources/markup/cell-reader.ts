// The one reading of a cell, which sorting, search and filters share.
import type { CellReading } from '../../core/types.js';
import { cellValue } from './cell-value.js';
import { cellText } from './cell.js';

export interface CellReader {
  read(cell?: Element): CellReading;
  /** What a search reads. */
  searched(cell?: Element): string;
}

/** A reader for the cells of one table. It may keep what it learns of the page's styles, so make one for each reading. */
export function cellReader(host: Element): CellReader {
  void host;
  return { read: (cell) => ({ value: cellValue(cell), text: cellText(cell) }), searched: cellText };
}
