import type { CellReading } from '../../core/types.js';
import type { ColumnReading } from '../../elements/table/reading.js';
import type { XTable } from '../../elements/table/table.js';
import { saysNoValue } from '../../values/placeholders.js';
import { type CsvFormat, textField, valueField } from './csv-format.js';
import { cellSaver, type Saved } from './plain-values.js';

/** Stands for the value of several cells that are saved as one. */
const SEVERAL = Symbol();

/** Rows that move as one give a line each. Cells under one wide header are parted by spaces. */
function joined(lines: CellReading[][]): CellReading {
  const [[first, ...beside], ...below] = lines;
  if (![...beside, ...below.flat()].some(({ text }) => text)) return first;
  const texts = lines.map((cells) => cells.flatMap(({ text }) => text || []).join(' '));
  return { value: SEVERAL, text: texts.join('\n').trimEnd() };
}

/** One column of the file. It is read, then converted, then written, since one cell may change how the others are. */
export class FileColumn {
  readonly column: ColumnReading;
  /** What each row shows. */
  readonly texts: string[] = [];

  #table: XTable;
  #lang: string;
  #values: unknown[] = [];
  #save?: (cell: CellReading) => Saved;
  #saved: Saved[] = [];
  #units = new Set<unknown>();
  #hasValues: boolean;

  constructor(table: XTable, column: ColumnReading, lang: string) {
    this.column = column;
    this.#table = table;
    this.#lang = lang;
    this.#hasValues = column.type !== 'text';
  }

  read(row: unknown): void {
    const { value, text } = joined(this.#table.readLines(row, this.column.field));
    this.#values.push(value);
    this.texts.push(text);
  }

  convert(index: number): void {
    const [value, text] = [this.#values[index], this.texts[index]];
    this.#save ??= cellSaver(this.column, this.texts, this.#lang);
    const saved = value === SEVERAL ? text : this.#save({ value, text });
    this.#saved[index] = saved;
    if (typeof saved === 'string') return;
    this.#hasValues = true;
    if (saved.unit !== undefined && saved.unit !== '') this.#units.add(saved.unit);
  }

  fieldAt(index: number, format: CsvFormat): string {
    const saved = this.#saved[index];
    // A spreadsheet cannot add up a dash.
    if (typeof saved === 'string')
      return this.#hasValues && saysNoValue(saved) ? '' : textField(saved, format);
    // `$5` and `€5` would both become 5, so where the units differ the cells keep them.
    const needsUnit = this.#units.size > 1 && this.#units.has(saved.unit);
    return needsUnit ? textField(this.texts[index], format) : valueField(saved.plain, format);
  }
}
