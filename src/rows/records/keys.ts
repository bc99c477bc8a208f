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

/**
 * Finds which of the keys a field stands for. `columns` are the fields of the author's headers, if there are any.
 * A header that fits several keys is reported, once for `owner`.
 */
export function keyFinder(
  keys: string[],
  columns: string[],
  owner: object,
): (field: string) => string | undefined {
  const hasHeaders = columns.length > 0;
  const squeezed = keys.map(squeeze);
  // The fields that the headers would get if their texts were the keys.
  const numbered = hasHeaders ? uniqueFields(keys.map((label) => ({ label }))) : fieldsForKeys(keys);

  function findLoosely(field: string): string | undefined {
    const name = squeeze(field);
    const [key, rival] = keys.filter((_, at) => name && squeezed[at] === name);
    if (rival !== undefined && columns.includes(field)) {
      warn(
        owner,
        `The column "${field}" fits the keys "${key}" and "${rival}", and shows the first. Set data-field.`,
      );
    }
    return key;
  }

  return (field) => {
    if (keys.includes(field)) return field;
    const byNumbering: string | undefined = keys[numbered.indexOf(field)];
    // The fields of a made table come from the keys, so there the numbering is certain.
    return hasHeaders ? (findLoosely(field) ?? byNumbering) : (byNumbering ?? findLoosely(field));
  };
}
