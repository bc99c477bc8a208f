// A key is a value's name in the data. A field is its column's name in the URL. Most often they are the same.
import { squeeze } from './text-rows.js';
import { uniqueFields } from '../fields.js';
import { warn } from '../../core/warn.js';

/** In a sort, a comma parts the terms, a leading minus reverses one, and spaces at the ends are dropped. */
const UNFIT_FOR_SORT = /,|^[-\s]|\s$/;

/** A field of its own for each key: `name`, `Price, $` and `Price, €` give `name`, `price` and `price-2`. */
export function fieldsForKeys(keys: string[]): string[] {
  return uniqueFields(keys.map((key) => ({ label: key, field: UNFIT_FOR_SORT.test(key) ? '' : key })));
}

/** The fields that an author's headers would get if their texts were these keys. */
const fieldsAsHeaders = (keys: string[]): string[] => uniqueFields(keys.map((label) => ({ label })));

/**
 * Finds which of the keys a field stands for, and gives its index. `columns` are the fields of the author's
 * headers, if there are any. A header that fits several keys is reported, once for `owner`.
 */
export function keyFinder(
  keys: string[],
  columns: string[],
  owner: object,
): (field: string) => number | undefined {
  const hasHeaders = columns.length > 0;
  const exact = indexesOf(keys);
  const squeezed = indexesOf(keys.map(squeeze));
  const numbered = indexesOf(hasHeaders ? fieldsAsHeaders(keys) : fieldsForKeys(keys));

  function findLoosely(field: string): number | undefined {
    const name = squeeze(field);
    if (!name) return undefined;
    const [index, rival] = squeezed.get(name) ?? [];
    if (rival !== undefined && columns.includes(field)) {
      const both = `"${keys[index]}" and "${keys[rival]}"`;
      warn(owner, `The column "${field}" fits the keys ${both}, and shows the first. Set data-field.`);
    }
    return index;
  }

  return (field) => {
    if (exact.has(field)) return exact.get(field)?.[0];
    const byNumbering = numbered.get(field)?.[0];
    // The fields of a made table come from the keys, so there the numbering is certain.
    return hasHeaders ? (findLoosely(field) ?? byNumbering) : (byNumbering ?? findLoosely(field));
  };
}

/** `a`, `b`, `a` gives a → 0, 2 and b → 1. */
function indexesOf(names: string[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    const earlier = indexes.get(name);
    if (earlier) earlier.push(index);
    else indexes.set(name, [index]);
  }
  return indexes;
}
