// Rows in, a file out. Each step yields the share of all the work that is done, and can be paused there.
import { langOf } from '../../browser/lang.js';
import type { XTable } from '../../elements/table/table.js';
import { BYTE_ORDER_MARK, type CsvFormat, csvLine, textField } from './csv-format.js';
import { FileColumn } from './file-column.js';
import { type ExportedRows, holdsControls, shownColumn } from './shown-columns.js';

/** Reading the cells is about this share of the work, and writing them the rest. */
const READING = 0.8;
/** So many characters are encoded at a time. */
const PART_LENGTH = 250_000;

const NO_COLUMNS = 'The table has no columns to save. It needs a header row, and a column that is shown.';

function* readColumns(table: XTable, exported: ExportedRows): Generator<number, FileColumn[]> {
  const { rows } = exported;
  const { length } = table.columns;
  const columns: FileColumn[] = [];
  for (let index = 0; index < length; index++) {
    const shown = shownColumn(table, index);
    yield (READING * index) / length;
    if (!shown) continue;

    const column = new FileColumn(table, shown.column, langOf(table));
    for (const [at, row] of rows.entries()) {
      column.read(row);
      yield (READING * (index + at / rows.length / 2)) / length;
    }
    for (const at of rows.keys()) {
      column.convert(at);
      yield (READING * (index + (1 + at / rows.length) / 2)) / length;
    }
    if (!holdsControls(table, shown, column.texts, exported)) columns.push(column);
  }
  return columns;
}

export function* makeFile(table: XTable, exported: ExportedRows, format: CsvFormat): Generator<number, Blob> {
  const { rows } = exported;
  const columns = yield* readColumns(table, exported);
  if (columns.length === 0) throw new Error(NO_COLUMNS);

  const parts: Blob[] = [];
  const labels = columns.map(({ column }) => textField(column.label, format));
  let text = BYTE_ORDER_MARK + csvLine(labels, format);
  for (let at = 0; at < rows.length; at++) {
    const fields = columns.map((column) => column.fieldAt(at, format));
    text += csvLine(fields, format);
    if (text.length > PART_LENGTH) {
      parts.push(new Blob([text]));
      text = '';
    }
    yield READING + ((1 - READING) * at) / rows.length;
  }
  const type = format.separator === '\t' ? 'text/tab-separated-values' : 'text/csv';
  return new Blob([...parts, text], { type: `${type};charset=utf-8` });
}
