import { checkLength } from '../../core/all-rows.js';
import { memo } from '../../core/memo.js';
import { warn } from '../../core/warn.js';
import { getter, type Getter, textOf, uniqueFields } from '../fields.js';
import type { Notation } from '../../values/numbers/digits.js';
import { keyFinder } from './keys.js';
import { isOpaque, isPlainObject, itemsOf, keyReader, keysOf, shapeOf } from './shapes.js';

type Rows = readonly unknown[];

/** Rows of data, and how to get at their fields. */
export interface Records {
  rows: readonly unknown[];
  /** Set where the rows come from a file that has only text. */
  notation?: Notation;
  fields(): string[];
  getter(field: string): (row: unknown) => unknown;
}

/** The key of a row that is its own one value, in a table with no headers. */
const VALUE_KEY = 'value';

/** `columns` are the headers' fields, and `names` those of the places in rows that are arrays. */
export function recordsOf(rows: Rows, columns: string[], names?: Rows): Records {
  checkLength(rows.length);
  return new RowRecords(rows, columns, names);
}

/** A value that is worked out when it is first needed. Most of these take a pass over all the rows. */
const lazy = <T>(make: () => T): (() => T) => memo<void, T>(make);

/** Reads fields from rows of any shape. Each row is read by its own shape, so shapes may be mixed. */
class RowRecords implements Records {
  readonly rows: Rows;
  readonly #columns: string[];
  readonly #names?: Rows;
  readonly #first: unknown;

  constructor(rows: Rows, columns: string[], names?: Rows) {
    this.rows = rows;
    this.#columns = columns;
    this.#names = names;
    this.#first = rows.find((row) => shapeOf(row) !== 'blank');
    if (isOpaque(this.#first)) {
      const kind = (this.#first as object).constructor?.name || 'class';
      warn(rows, `A row is a ${kind}, with no values to read. Give objects, arrays or Maps as rows.`);
    }
  }

  /** The keys of all the rows: one for each column of a table with no headers. */
  readonly fields = lazy((): string[] => {
    const singleKeys = this.rows.some((row) => shapeOf(row) === 'single') ? [VALUE_KEY] : [];
    return [...new Set([...this.#listKeys(), ...this.#keys().shown, ...singleKeys])];
  });

  /** Reads one field. The empty field is the whole row, which is what a search reads where there are no headers. */
  readonly getter = (field: string): Getter => {
    if (!field) return this.#wholeRowReader();
    const readAny = this.#anyShapeReader(field);
    if (!this.#isPlainKey(field)) return readAny;
    // The usual case takes one step, since a sort or a search reads every row.
    return (row) => (row?.constructor === Object ? (row as Record<string, unknown>)[field] : readAny(row));
  };

  /** Whether the first row is a plain object with this very key, which is no path and nothing that all objects have. */
  #isPlainKey(field: string): boolean {
    const first = this.#first as Record<string, unknown> | undefined;
    const isOwn = first?.constructor === Object && first[field] !== undefined;
    return isOwn && !field.includes('.') && !(field in Object.prototype);
  }

  #anyShapeReader(field: string): Getter {
    let readKeyed: Getter | undefined;
    let readList: Getter | undefined;
    let readSingle: Getter | undefined;
    return (row) => {
      switch (shapeOf(row)) {
        case 'keyed':
          readKeyed ??= this.#keyedReader(field);
          return readKeyed(row);
        case 'list':
          readList ??= this.#listReader(field);
          return readList(itemsOf(row));
        case 'single':
          readSingle ??= this.#singleReader(field);
          return readSingle(row);
        case 'blank':
          return undefined;
      }
    };
  }

  readonly #keys = lazy(() => keysOf(this.rows));

  /** A key for each place in a `list` row: its name, or else `column-3`. */
  readonly #listKeys = lazy((): string[] => {
    const names = this.#names?.map((name) => textOf(name)) ?? [];
    let width = names.length;
    for (const row of this.rows) {
      if (shapeOf(row) === 'list') width = Math.max(width, itemsOf(row).length);
    }
    const seen = new Set<string>();
    const places = Array.from({ length: width }, (_, index) => {
      const label = names[index] ?? '';
      const isRepeat = seen.has(label);
      seen.add(label);
      return { label, field: isRepeat ? '' : label };
    });
    return uniqueFields(places);
  });

  /** Gives the key that a field stands for, in rows of any shape. */
  readonly #keyFinder = lazy((): ((field: string) => string | undefined) => {
    const keys = [...new Set([...this.fields(), ...this.#keys().all])];
    const findIndex = keyFinder(keys, this.#columns, this.rows);
    return (field) => {
      const index = findIndex(field);
      return index === undefined ? undefined : keys[index];
    };
  });

  #keyedReader(field: string): Getter {
    const read = keyReader(field);
    // Where the first row has the field as it is written, the other rows need no look.
    const isExact = shapeOf(this.#first) === 'keyed' && read(this.#first) !== undefined;
    return isExact ? read : keyReader(this.#keyFinder()(field) ?? field);
  }

  #listReader(field: string): Getter {
    // `data-field="2"` is the third value, and `data-field="2.name"` a path from it.
    const readByIndex: Getter = /^\d+(\.|$)/.test(field) ? getter(field) : () => undefined;
    const firstItems = shapeOf(this.#first) === 'list' ? itemsOf(this.#first) : [];
    const isIndex = !this.#names && readByIndex(firstItems) !== undefined;
    const place = isIndex ? undefined : this.#placeOf(field);
    return place === undefined ? readByIndex : (items) => (items as Rows)[place];
  }

  /** Where a field is in a `list` row: under its name, or with no names in the order of the headers. */
  #placeOf(field: string): number | undefined {
    if (!this.#names && this.#columns.length > 0) return this.#headerFinder()(field);
    const key = this.#keyFinder()(field);
    const place = key === undefined ? -1 : this.#listKeys().indexOf(key);
    return place === -1 ? undefined : place;
  }

  readonly #headerFinder = lazy(() => keyFinder(this.#columns, this.#columns, this.rows));

  /** In a list of such rows alone, every field is the value. Among other rows it goes in one column. */
  #singleReader(field: string): Getter {
    const ownColumn = this.#columns[0] ?? VALUE_KEY;
    const isShown = field === ownColumn || this.fields().every((key) => key === VALUE_KEY);
    return (row) => (isShown ? row : undefined);
  }

  /** The values of a Map, a Set or a class with getters are not properties that a search would find. */
  #wholeRowReader(): Getter {
    const readers = lazy(() => this.#keys().shown.map(keyReader));
    return (row) => {
      const shape = shapeOf(row);
      if (shape === 'list') return itemsOf(row);
      if (shape !== 'keyed' || isPlainObject(row)) return row;
      return readers().map((read) => read(row));
    };
  }
}
