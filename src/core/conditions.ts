import type { ListState } from './types.js';

/** How a filter compares a field with its values. */
export type FilterKind = 'contains' | 'equals' | 'oneOf' | 'atLeast' | 'atMost';

/** One filter, with its meaning spelled out. */
export interface Condition {
  /** The filter's name in `filters`, such as `price_min`. */
  name: string;
  /** The field that it tests, such as `price`. */
  field: string;
  kind: FilterKind;
  /** A user's text. Only `oneOf` has more than one. */
  values: string[];
}

/** `price_min` gives the field `price` and the end `min`. */
const RANGE_NAME = /^(.+)_(min|max)$/;

function conditionOf(name: string, values: string[], contains: string[]): Condition {
  const [, field, end] = RANGE_NAME.exec(name) ?? [];
  if (end) return { name, field, kind: end === 'min' ? 'atLeast' : 'atMost', values };
  if (values.length > 1) return { name, field: name, kind: 'oneOf', values };
  return { name, field: name, kind: contains.includes(name) ? 'contains' : 'equals', values };
}

/** `contains` names the filters that are typed in. */
export const conditionsOf = (filters: ListState['filters'], contains: string[] = []): Condition[] =>
  Object.entries(filters).map(([name, values]) => conditionOf(name, values, contains));
