import type { ColumnReading } from '../../elements/table/reading.js';
import type { XTable } from '../../elements/table/table.js';
import { type CsvFormat, textField, valueField } from './csv-format.js';
import { dateReader } from './plain-date.js';
import { numberReader } from './plain-number.js';
import { asciiDigits, type PlainValue } from './plain-value.js';

/** Makes the function that gives a cell's number or date, if that says all that its text does. */
function valueReader(
  column: ColumnReading,
  lang: string,
): (value: unknown, text: string) => PlainValue | undefined {
  const [readNumber, readDate, toAscii] = [numberReader(column, lang), dateReader(lang), asciiDigits(lang)];
  return (value, text) => {
    if (value instanceof Date) return readDate(Number(value), toAscii(text));
    // A column that `cells` works out has a text, and no value.
    if (value === undefined) return readNumber(NaN, text, toAscii(text));
    if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
    const ascii = toAscii(text);
    return readNumber(value, text, ascii) ?? readDate(Number(value), ascii);
  };
}

/** Whether an item of markup has further rows, which move with its first. */
const hasSeveralRows = (row: unknown, table: XTable): boolean =>
  row instanceof Element && (table.group === 'tbody' || row.querySelector(':scope > [rowspan]') !== null);

/** One column of the file. All its cells are read before any is written, since one may change how the others are. */
export class FileColumn {
  readonly column: ColumnReading;
  /** What each row shows. */
  readonly texts: string[] = [];

  #table: XTable;
  #readValue: ReturnType<typeof valueReader>;
  #values: (PlainValue | undefined)[] = [];
  #units = new Set<string>();

  constructor(table: XTable, column: ColumnReading, lang: string) {
    this.column = column;
    this.#table = table;
    this.#readValue = valueReader(column, lang);
  }

  read(row: unknown): void {
    const { field } = this.column;
    const lines = hasSeveralRows(row, this.#table) ? this.#table.readValues(row, field) : [];
    if (lines.some((line) => line !== lines[0])) return this.#add(lines.join('\n'));
    const { value, text } = this.#table.readCell(row, field);
    this.#add(text, this.#readValue(value, text));
  }

  /** `$5` and `€5` would both become 5, so where the units differ the cells keep them. */
  fieldAt(index: number, format: CsvFormat): string {
    const value = this.#values[index];
    const needsUnit = value?.unit && this.#units.size > 1;
    return value && !needsUnit ? valueField(value.plain, format) : textField(this.texts[index], format);
  }

  #add(text: string, value?: PlainValue): void {
    this.texts.push(text);
    this.#values.push(value);
    if (value?.unit) this.#units.add(value.unit);
  }
}
