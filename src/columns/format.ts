// A header's `data-format`.
import { excerpt } from '../core/text.js';
import { warn } from '../core/warn.js';
import { type Series, readSeries } from '../values/series.js';
import { textOf } from '../values/text-of.js';
import { withNotation } from '../values/numbers/digits.js';
import type { Records } from '../rows/records/records.js';
import { writerOf } from '../values/formats/formats.js';
import type { FormatContext } from '../values/formats/writer.js';

const CHOICES = 'number, number:2, percent, percent:1, currency:EUR, date or datetime';

const columnsOf = new WeakMap<Records, Map<string, Series>>();

/** A field of all the records, read as dates or as numbers. */
export function typedColumn(records: Records, field: string, lang: string, type: 'date' | 'number'): Series {
  const columns = columnsOf.get(records) ?? new Map<string, Series>();
  const key = `${lang} ${type} ${field}`;
  const column =
    columns.get(key) ??
    readSeries(records.rows, records.getter(field), withNotation(lang, records.notation), type);
  columnsOf.set(records, columns.set(key, column));
  return column;
}

/** Writes values as a header's `data-format` asks. One that does not fit, or has a unit, is shown as it is. */
export function formatterOf(
  header: HTMLElement,
  context: FormatContext,
): ((value: unknown) => string) | undefined {
  const { format } = header.dataset;
  if (!format) return undefined;
  const write = writerOf(format);
  if (write) return (value) => write(value, context) ?? textOf(value);
  warn(
    header,
    `data-format must be ${CHOICES}, with 0 to 20 decimals or an ISO 4217 currency code; got "${excerpt(format)}". ` +
      'The values are shown as they are.',
  );
  return undefined;
}
