// Rows in, a file out. The work yields after each cell and each line, and can be paused there.
import { langOf } from '../../browser/lang.js';
import type { CellReading } from '../../core/types.js';
import type { XTable } from '../../elements/table/table.js';
import { saysNoValue } from '../../values/placeholders.js';
import {
  BYTE_ORDER_MARK,
  type CsvFormat,
  csvLine,
  textField,
  valueField,
} from '../../values/formats/csv-format.js';
import type { CellReader, HeldRows } from './held-rows.js';
import { cellSaver, type Saved } from './plain-values.js';
import { type ExportedRows, holdsControls, type ShownColumn, shownColumns } from './shown-columns.js';
import { runInSlices } from './time-slices.js';

/** So many characters are encoded at a time. */
const PART_LENGTH = 250_000;

/** Each cell is read, converted and then written, since one cell may change how the others are saved. */
const PASSES = 3;

const NO_COLUMNS = 'The table has no columns to save. It needs a header row, and a column that is shown.';

/** Stands for the value of several cells that are saved as one. */
const SEVERAL = Symbol();

/** Rows that move as one give a line each. Cells under one wide header are parted by spaces. */
function joined(lines: CellReading[][]): CellReading {
  const [[first, ...beside], ...below] = lines;
  if (![...beside, ...below.flat()].some(({ text }) => text)) return first;
  const texts = lines.map((cells) => cells.flatMap(({ text }) => text || []).join(' '));
  return { value: SEVERAL, text: texts.join('\n').trimEnd() };
}

/** A column's fields, with its header's first. A column of controls has none. */
function* fieldsOf(
  table: XTable,
  reader: CellReader,
  shown: ShownColumn,
  exported: ExportedRows,
  format: CsvFormat,
): Generator<void, string[] | undefined> {
  const column = reader.readColumn(shown.place);
  const cells: CellReading[] = [];
  for (const row of exported.rows) {
    yield;
    cells.push(joined(reader.readLines(row, column.field)));
  }
  const texts = cells.map(({ text }) => text);
  if (holdsControls(table, shown, texts, exported)) return undefined;

  const save = cellSaver(column, texts, langOf(table));
  const saved: Saved[] = [];
  const units = new Set<unknown>();
  let hasValues = column.type !== 'text';
  for (const cell of cells) {
    yield;
    const one = cell.value === SEVERAL ? cell.text : save(cell);
    saved.push(one);
    if (typeof one === 'string') continue;
    hasValues = true;
    if (one.unit !== undefined && one.unit !== '') units.add(one.unit);
  }

  const fields = [textField(column.label, format)];
  for (const [at, one] of saved.entries()) {
    yield;
    // A spreadsheet cannot add up a dash.
    if (typeof one === 'string') fields.push(hasValues && saysNoValue(one) ? '' : textField(one, format));
    // `$5` and `€5` would both become 5, so where the units differ the cells keep them.
    else if (units.size > 1 && units.has(one.unit)) fields.push(textField(texts[at], format));
    else fields.push(valueField(one.plain, format));
  }
  return fields;
}

/** `onPause` gets the share of the work that is done, and stops the work by throwing. */
export function makeFile(
  table: XTable,
  exported: ExportedRows,
  held: HeldRows,
  format: CsvFormat,
  onPause: (share: number) => void,
): Promise<Blob> {
  const shown = shownColumns(table);
  const lineCount = exported.rows.length + 1;

  function* write(): Generator<void, Blob> {
    const columns: string[][] = [];
    for (const column of shown) {
      const fields = yield* fieldsOf(table, held.reader, column, exported, format);
      if (fields) columns.push(fields);
    }
    if (columns.length === 0) throw new Error(NO_COLUMNS);

    const parts: Blob[] = [];
    let text = BYTE_ORDER_MARK;
    for (let at = 0; at < lineCount; at++) {
      yield;
      const fields = columns.map((column) => column[at]);
      text += csvLine(fields, format);
      if (text.length < PART_LENGTH) continue;
      parts.push(new Blob([text]));
      text = '';
    }
    const type = format.separator === '\t' ? 'text/tab-separated-values' : 'text/csv';
    return new Blob([...parts, text], { type: `${type};charset=utf-8` });
  }

  const stepCount = lineCount * (shown.length * PASSES + 1);
  return runInSlices(held.around(exported.rows, write()), (stepsDone) =>
    onPause(Math.min(1, stepsDone / stepCount)),
  );
}
