import type { ListState } from './types.js';

/** How a filter compares a field with its values. */
export type FilterKind = 'contains' | 'equals' | 'oneOf' | 'atLeast' | 'atMost';

/** What a field holds, as far as a request needs to know. */
export type FieldType = 'text' | 'number' | 'date' | 'boolean' | 'guid';

/** One filter, with its meaning spelled out. */
export interface Condition {
  /** The filter's name in `filters`, such as `price_min`. */
  name: string;
  /** The field that it tests, such as `price`. */
  field: string;
  /** How the field is compared with the values. */
  kind: FilterKind;
  /** A user's text. A row passes if it fits any one of them. The end of a range has one. */
  values: string[];
  /** What the field holds, where a control or a column tells. The values may be any text all the same. */
  type?: FieldType;
}

/** What is known of a list's filters and fields. */
export interface FilterHints {
  /** The filters that are typed in. */
  contains?: string[];
  /** The filters that offer a choice of several values. */
  several?: string[];
  /** Fields that the rows are known to have. */
  fields?: string[];
  /** Types by a field's name, or else by a filter's. */
  types?: Record<string, string | undefined>;
}

/** `price_min` gives the field `price` and the end `min`. */
const RANGE_NAME = /^(.+)_(min|max)$/;

const FIELD_TYPES: unknown[] = ['text', 'number', 'date', 'boolean', 'guid'];

function kindOf(name: string, values: string[], type: FieldType | undefined, hints: FilterHints): FilterKind {
  // A database looks for a part only of text.
  if (hints.contains?.includes(name) && (type ?? 'text') === 'text') return 'contains';
  return values.length > 1 || hints.several?.includes(name) ? 'oneOf' : 'equals';
}

function conditionOf(name: string, values: string[], hints: FilterHints): Condition {
  // A field that is really called `price_min` comes before the range of `price`.
  const [, field = name, end] = (!hints.fields?.includes(name) && RANGE_NAME.exec(name)) || [];
  const types = [hints.types?.[field], hints.types?.[name]];
  const type = types.find((given): given is FieldType => FIELD_TYPES.includes(given));
  const condition = { name, field, ...(type && { type }) };
  if (end) return { ...condition, kind: end === 'min' ? 'atLeast' : 'atMost', values: [values[0].trim()] };

  const kind = kindOf(name, values, type, hints);
  return {
    ...condition,
    kind,
    values: hints.contains?.includes(name) ? values.map((value) => value.trim()) : values,
  };
}

/** The filters that are in force. A blank value is none. */
export function conditionsOf(filters: ListState['filters'], hints: FilterHints = {}): Condition[] {
  return Object.entries(filters).flatMap(([name, given]) => {
    const values = [...new Set(given.map(String))].filter((value) => value.trim() !== '');
    return values.length > 0 ? conditionOf(name, values, hints) : [];
  });
}
