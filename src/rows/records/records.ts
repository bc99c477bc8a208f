import { checkLength } from '../../core/all-rows.js';
import { memo } from '../../core/memo.js';
import { warn } from '../../core/warn.js';
import { getter, type Getter, textOf, uniqueFields } from '../fields.js';
import type { Notation } from '../../values/numbers/digits.js';
import { keyFinder } from './keys.js';
import { isOpaque, isPlainObject, itemsOf, keyReader, keysOf, type Shape, shapeOf } from './shapes.js';

type Rows = readonly unknown[];

/** Rows of data, and how to get at their fields. */
export interface Records {
  rows: readonly unknown[];
  /** Set where the rows come from a file that has only text. */
  notation?: Notation;
  /** The keys of all the rows: one for each column of a table with no headers. */
  fields(): string[];
  /** Reads one field. The empty field is the whole row, which is what a search reads where there are no headers. */
  getter(field: string): Getter;
}

/** The key of a row that is its own one value, in a table with no headers. */
const VALUE_KEY = 'value';

/** A value that is worked out when it is first needed. Most of these take a pass over all the rows. */
const lazy = <T>(make: () => T): (() => T) => memo<void, T>(make);

/** A key for each place in a `list` row: its name, or else `column-3`. */
function listKeysOf(rows: Rows, names: Rows = []): string[] {
  const labels = names.map(textOf);
  let width = labels.length;
  for (const row of rows) if (shapeOf(row) === 'list') width = Math.max(width, itemsOf(row).length);
  const places = Array.from({ length: width }, (_, at) => {
    const label = labels[at] ?? '';
    return { label, field: labels.indexOf(label) === at ? label : '' };
  });
  return uniqueFields(places);
}

/**
 * Each row is read by its own shape, so shapes may be mixed. `columns` are the headers' fields, and `names` those of
 * the places in rows that are arrays.
 */
export function recordsOf(rows: Rows, columns: string[], names?: Rows): Records {
  checkLength(rows.length);
  const first = rows.find((row) => shapeOf(row) !== 'blank');
  if (isOpaque(first)) {
    const kind = (first as object).constructor?.name || 'class';
    warn(rows, `A row is a ${kind}, with no values to read. Give objects, arrays or Maps as rows.`);
  }

  const keys = lazy(() => keysOf(rows));
  const listKeys = lazy(() => listKeysOf(rows, names));
  const fields = lazy(() => {
    const singleKeys = rows.some((row) => shapeOf(row) === 'single') ? [VALUE_KEY] : [];
    return [...new Set([...listKeys(), ...keys().shown, ...singleKeys])];
  });
  const findKey = lazy(() => keyFinder([...new Set([...fields(), ...keys().all])], columns, rows));
  const findHeader = lazy(() => keyFinder(columns, columns, rows));

  /** Where a field is in a `list` row, or -1: under its name, or with no names in the order of the headers. */
  function placeOf(field: string): number {
    const [places, find] = !names && columns.length > 0 ? [columns, findHeader] : [listKeys(), findKey];
    return places.indexOf(find()(field)!);
  }

  const readersByShape: Record<Shape, (field: string) => Getter> = {
    keyed(field) {
      const read = keyReader(field);
      // Where the first row has the field as it is written, the other rows need no look.
      const isExact = shapeOf(first) === 'keyed' && read(first) !== undefined;
      return isExact ? read : keyReader(findKey()(field) ?? field);
    },
    list(field) {
      // `data-field="2"` is the third value, and `data-field="2.name"` a path from it.
      const readByIndex: Getter = /^\d+(\.|$)/.test(field) ? getter(field) : () => undefined;
      const isIndex = !names && shapeOf(first) === 'list' && readByIndex(itemsOf(first)) !== undefined;
      const place = isIndex ? -1 : placeOf(field);
      return (row) => (place < 0 ? readByIndex(itemsOf(row)) : itemsOf(row)[place]);
    },
    single(field) {
      // In a list of such rows alone, every field is the value. Among other rows it goes in one column.
      const isShown = field === (columns[0] ?? VALUE_KEY) || fields().every((key) => key === VALUE_KEY);
      return (row) => (isShown ? row : undefined);
    },
    blank: () => () => undefined,
  };

  const keyReaders = lazy(() => keys().shown.map(keyReader));
  /** The values of a Map, a Set or a class with getters are not properties that a search would find. */
  function readWhole(row: unknown): unknown {
    const shape = shapeOf(row);
    if (shape === 'list') return itemsOf(row);
    return shape !== 'keyed' || isPlainObject(row) ? row : keyReaders().map((read) => read(row));
  }

  function getterOf(field: string): Getter {
    if (!field) return readWhole;
    const readers: Partial<Record<Shape, Getter>> = {};
    const readAny: Getter = (row) => {
      const shape = shapeOf(row);
      return (readers[shape] ??= readersByShape[shape](field))(row);
    };
    // The usual case takes one step, since a sort or a search reads every row.
    const readPlain: Getter = (row) =>
      row?.constructor === Object ? (row as Record<string, unknown>)[field] : readAny(row);
    const isOwnKey = !field.includes('.') && !(field in Object.prototype);
    return isOwnKey && first?.constructor === Object && readPlain(first) !== undefined ? readPlain : readAny;
  }

  return { rows, fields, getter: memo(getterOf) };
}
