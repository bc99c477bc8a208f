import { memo } from '../core/memo.js';
import { getter, slug, textOf, uniqueFields } from '../rows/fields.js';
import { checkLength, type Records } from './source.js';

/** `Unit price`, `unit_price` and `unitPrice` are one name. */
const squeeze = (name: unknown): string => slug(textOf(name)).replaceAll('-', '');

/** Gives names to the values of objects, of arrays, or of arrays under a row of names. `columns` are the headers' fields. */
export function recordsOf(given: readonly unknown[], columns: string[]): Records {
  checkLength(given.length);
  const first = given.find((row) => row != null);
  let rows = given;
  let keys: () => string[];

  if (Array.isArray(first)) {
    const hasNames = columns[0]
      ? first.some(
          (name) =>
            squeeze(name) && columns.some((column) => squeeze(column) === squeeze(name) && /\D/.test(column)),
        )
      : first.every((name) => typeof name === 'string' && !/^[-\d., ]+$/.test(name));
    if (hasNames) rows = given.slice(1);
    keys = () =>
      hasNames || !columns[0]
        ? uniqueFields(
            first.map((name, at) => ({
              label: hasNames ? textOf(name) : '',
              field: hasNames && first.indexOf(name) === at ? textOf(name) : '',
            })),
          )
        : columns;
  } else {
    keys = () => {
      const found = new Set<string>();
      for (const row of rows) if (typeof row === 'object') for (const key in row) found.add(key);
      return typeof first === 'object' || first === undefined ? [...found] : ['value'];
    };
  }

  const fields = memo<void, string[]>(keys);
  return {
    rows,
    fields,
    getter: memo((field) => {
      const get = getter(field);
      if (!field || (get(first) !== undefined && typeof first === 'object')) return get;
      if (typeof first !== 'object') return getter('');
      let at = fields().indexOf(field);
      if (at < 0) at = fields().findIndex((key) => squeeze(key) === squeeze(field));
      return at < 0 ? get : getter(Array.isArray(first) ? String(at) : fields()[at]);
    }),
  };
}
