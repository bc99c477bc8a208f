import { memo } from '../../core/memo.js';
import { type Column, readColumn } from '../../rows/column.js';
import { textOf } from '../../rows/fields.js';
import type { Records } from '../../sources/source.js';

const formats = memo((lang: string) => ({
  number: new Intl.NumberFormat(lang, { maximumFractionDigits: 12 }),
  date: memo((timeZone?: string) => new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeZone })),
}));

const dateColumns = new WeakMap<Records, (field: string) => Column>();

/** A field of all the records, read as dates. */
export function dateColumn(records: Records, field: string, lang: string): Column {
  const read = (name: string): Column => readColumn(records.rows, records.getter(name), lang, 'date');
  return dateColumns.set(records, dateColumns.get(records) ?? memo(read)).get(records)!(field);
}

/**
 * A value as its header's `data-format` asks. One that does not fit, or has a unit, is shown as it is.
 * Only its whole `column` can tell the month of 03/04/2020.
 */
export function formatted(
  value: unknown,
  format: string | undefined,
  lang: string,
  column: () => Column,
): string {
  const text = textOf(value);
  if (format === 'number' && /^-?\d+(\.\d+)?$/.test(text))
    return formats(lang).number.format(/\./.test(text) ? Number(text) : BigInt(text));
  if (format !== 'date' || !text) return text;

  const isText = typeof value === 'string';
  const key = !isText
    ? Number(value)
    : /^\d{4}/.test(text)
      ? readColumn([text], String, lang, format).keys[0]
      : column().keyOf(text);
  const date = new Date(typeof key === 'number' ? key : NaN);
  // A date with no zone is that same day everywhere.
  const isInstant = isText ? /:.*(z|[-+]\d+:?\d+)$/i.test(text) : +date % 864e5;
  return isNaN(+date)
    ? text
    : formats(lang)
        .date(isInstant ? undefined : 'UTC')
        .format(date);
}
