import type { Compare, ValueType } from '../core/types.js';
import type { Getter } from './fields.js';
import type { Notation } from '../values/numbers/digits.js';

/** How rows are compared and searched. */
export interface RowOptions {
  /** The language of the text. @default en */
  lang?: string;
  /** The fields that a search looks in. By default it looks in the whole row. */
  searchFields?: string[];
  /** Whether a row must hold all the words of a search, or any. @default all */
  match?: 'all' | 'any';
  /** The fields whose filters match by "contains". The others match by equality. */
  contains?: string[];
  /** Types by field, in place of detection. */
  types?: Record<string, ValueType>;
  /** Orders by field, in place of the built-in one. */
  compare?: Record<string, Compare>;
}

/** How to get at rows that are not plain objects. */
export interface RowAccess<Row> {
  notation?: Notation;
  value?: (field: string) => Getter<Row>;
  /** What a field shows. A cell of several values gives an array. */
  text?: (field: string) => Getter<Row>;
  /** What a search reads. By default that is the text. */
  searched?: (field: string) => Getter<Row>;
  /** Rows sort within their group, and groups keep this order. */
  group?: (row: Row) => number;
}

/** A field's entry in an option such as `types`. A field named `constructor` has none unless it is given one. */
export function optionFor<T>(byField: Record<string, T> | undefined, field: string): T | undefined {
  return byField && Object.hasOwn(byField, field) ? byField[field] : undefined;
}
