// What a header's `data-format` can ask for.
import { memo } from '../../core/memo.js';
import { excerpt } from '../../core/text.js';
import { warn } from '../../core/warn.js';
import { type Series, readSeries } from '../../values/series.js';
import { textOf } from '../../rows/fields.js';
import { withNotation } from '../../values/numbers/digits.js';
import type { Records } from '../../sources/source.js';
import { writeDate, writeDateTime } from './format-date.js';
import { currencyWriter, decimalsWriter, percentWriter, writeNumber } from './format-number.js';
import type { FormatContext, Writer } from './format-writer.js';

const CHOICES = 'number, number:2, percent, percent:1, currency:EUR, date or datetime';

const withNoDetail = (write: Writer) => (detail?: string) => (detail === undefined ? write : undefined);

/** Each gets what follows the colon, and gives no writer if that is not valid. */
const FORMATS = new Map<string, (detail?: string) => Writer | undefined>([
  ['number', (decimals) => (decimals === undefined ? writeNumber : decimalsWriter(decimals))],
  ['percent', percentWriter],
  ['currency', currencyWriter],
  ['date', withNoDetail(writeDate)],
  ['datetime', withNoDetail(writeDateTime)],
]);

const writerOf = memo((format: string): Writer | undefined => {
  const [name, detail] = format.split(/:(.*)/s).map((part) => part.trim());
  return FORMATS.get(name)?.(detail);
});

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
