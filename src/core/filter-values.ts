import { attempt } from './attempt.js';
import type { Dialect } from './dialects.js';
import { fill, unfill } from './text.js';

/** The part of a URL's format that spells filters. */
export type FilterFormat = Required<Dialect> & { paramPrefix?: string };

/** `Paris, TX` gives `"Paris, TX"`. */
export const quote = (text: string): string => JSON.stringify(text);

/** The reverse of `quote`. Text that is not in quotes stays as it is. */
export function unquote(text: string): string {
  if (!text.startsWith('"')) return text;
  return attempt((): string => JSON.parse(text)) || text;
}

/** The parameter that holds a field's filter. */
export const filterName = (field: string, { filterParam, nest }: FilterFormat): string =>
  fill(filterParam, field.replaceAll('.', nest));

/** The field that an author means by a name: a plain field, or its parameter with or without the list's prefix. */
export function fieldOfName(name: string, { filterParam, paramPrefix = '', nest }: FilterFormat): string {
  const field = unfill(filterParam, name) ?? unfill(filterParam, paramPrefix + name) ?? name;
  return field.replaceAll(nest, '.');
}

/** An item in quotes, or all up to the next comma. */
const LIST_ITEM = /"(?:\\.|[^"\\])*"|[^,]+/g;

/** `in.(Oslo,"Paris, TX")` gives `Oslo` and `Paris, TX`. */
function parseValue(value: string, { equals, anyOf, quoted }: FilterFormat): string[] {
  const items = anyOf && unfill(anyOf, value);
  if (!items) return [unfill(equals, value) ?? ''];
  return quoted ? (items.match(LIST_ITEM) ?? []).map(unquote) : items.split(',');
}

/** The chosen values, from those of a filter's parameter. */
export const parseFilter = (values: string[], format: FilterFormat): string[] =>
  values.flatMap((value) => parseValue(value, format)).filter(Boolean);

/** The reverse of `parseFilter`. */
export function formatFilter(values: string[], { equals, anyOf, quoted }: FilterFormat): string[] {
  const chosen = values.map(String).filter(Boolean);
  if (!anyOf || chosen.length < 2) return chosen.map((value) => fill(equals, value));
  const items = chosen.map((value) => (quoted && /\W/.test(value) ? quote(value) : value));
  return [fill(anyOf, items.join(','))];
}
