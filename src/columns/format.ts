// A header's `data-format`.
import { memo, weakMemo } from '../core/memo.js';
import { excerpt } from '../core/text.js';
import { warn } from '../core/warn.js';
import type { Records } from '../rows/records/records.js';
import { isTimestamp } from '../values/dates/shown-time.js';
import { writeDate, writeDateTime } from '../values/formats/date-formats.js';
import {
  currencyWriter,
  decimalsWriter,
  writeNumber,
  writePercent,
} from '../values/formats/number-formats.js';
import type { FormatColumn, FormatContext, Writer } from '../values/formats/writer.js';
import { withNotation } from '../values/numbers/digits.js';
import { hasDigit, plain } from '../values/reader.js';
import { textOf } from '../values/text-of.js';

const CHOICES = 'number, number:2, percent, percent:1, currency:EUR, date or datetime';

/** Each has its writer alone, and makes one from what follows a colon if that is valid. */
const FORMATS = new Map<string, { write?: Writer; withDetail?(detail: string): Writer | undefined }>([
  ['number', { write: writeNumber, withDetail: decimalsWriter }],
  ['percent', { write: writePercent, withDetail: (decimals) => decimalsWriter(decimals, 'percent') }],
  ['currency', { withDetail: currencyWriter }],
  ['date', { write: writeDate }],
  ['datetime', { write: writeDateTime }],
]);

const writerOf = memo((format: string): Writer | undefined => {
  const [name, detail] = format.split(/:(.*)/s).map((part) => part.trim());
  const { write, withDetail } = FORMATS.get(name) ?? {};
  return detail === undefined ? write : withDetail?.(detail);
});

/** A format says what its column holds, so no kind is detected. A table over an API then needs no code for that. */
function readColumn(records: Records, field: string, lang: string): FormatColumn {
  const values = records.rows.map(records.getter(field));
  const texts = values.filter((value) => !isTimestamp(value)).map((value) => plain(textOf(value).trim()));
  return {
    keys: values.map((value) => Number(isTimestamp(value) ? value : textOf(value)) || undefined),
    texts: texts.filter(hasDigit),
    lang: withNotation(lang, records.notation),
  };
}

const columnsOf = weakMemo((records: Records) =>
  memo((lang: string) => memo((field: string) => readColumn(records, field, lang))),
);

/** What a format needs to write a field of some records. */
export const formatContext = (records: Records, field: string, lang: string): FormatContext => ({
  lang,
  isAllText: Boolean(records.notation),
  column: () => columnsOf(records)(lang)(field),
});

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
