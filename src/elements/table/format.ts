import { memo } from '../../core/memo.js';
import { type Column, readColumn } from '../../rows/column.js';
import { textOf } from '../../rows/fields.js';
import { isInstant } from '../../rows/shown-time.js';
import type { Records } from '../../sources/source.js';

const numberFormat = memo((lang: string) => new Intl.NumberFormat(lang, { maximumFractionDigits: 12 }));

const dateFormat = memo((lang: string) =>
  memo((timeZone?: string) => new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeZone })),
);

const dateColumns = new WeakMap<Records, (field: string) => Column>();

/** A field of all the records, read as dates. */
export function dateColumn(records: Records, field: string, lang: string): Column {
  const read = (name: string): Column => readColumn(records.rows, records.getter(name), lang, 'date');
  const columns = dateColumns.get(records) ?? memo(read);
  dateColumns.set(records, columns);
  return columns(field);
}

/** A whole number goes as a `BigInt`, so that a long one keeps every digit. */
function formatNumber(text: string, lang: string): string | undefined {
  if (/^-?\d+$/.test(text)) return numberFormat(lang).format(BigInt(text));
  return /^-?\d+\.\d+$/.test(text) ? numberFormat(lang).format(Number(text)) : undefined;
}

/** The time that a value stands for, or NaN. Only its whole column can tell the month of 03/04/2020. */
function timeOf(value: unknown, text: string, lang: string, column: () => Column): number {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) return Number(value);
  const startsWithYear = /^\d{4}/.test(text);
  const key = startsWithYear ? readColumn([text], String, lang, 'date').keys[0] : column().keyOf(text);
  return typeof key === 'number' ? key : NaN;
}

function formatDate(value: unknown, text: string, lang: string, column: () => Column): string | undefined {
  const date = new Date(timeOf(value, text, lang, column));
  if (Number.isNaN(date.getTime())) return undefined;
  const timeZone = isInstant(value, date.getTime()) ? undefined : 'UTC';
  return dateFormat(lang)(timeZone).format(date);
}

/** A value as its header's `data-format` asks. One that does not fit, or has a unit, is shown as it is. */
export function formatted(
  value: unknown,
  format: string | undefined,
  lang: string,
  column: () => Column,
): string {
  const text = textOf(value);
  if (format === 'number') return formatNumber(text, lang) ?? text;
  if (format === 'date' && text) return formatDate(value, text, lang, column) ?? text;
  return text;
}
