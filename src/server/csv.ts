import { validLang } from '../core/labels.js';
import {
  BYTE_ORDER_MARK,
  type CsvFormat,
  csvFormat,
  csvLine,
  textField,
  valueField,
} from '../values/formats/csv-format.js';

type Lines = Iterable<readonly unknown[]> | AsyncIterable<readonly unknown[]>;

/** So many characters are sent at a time. */
const PART_LENGTH = 64_000;

const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

const hasJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof (value as { toJSON?: unknown } | null)?.toJSON === 'function';

function fieldOf(value: unknown, format: CsvFormat): string {
  if (typeof value === 'bigint' || Number.isFinite(value)) return valueField(String(value), format);
  // A date, or a database's own decimal or id, says how it is written.
  const plain = hasJson(value) ? value.toJSON() : value;
  if (hasJson(value) && DECIMAL.test(String(plain))) return valueField(String(plain), format);
  const isStructured = typeof plain === 'object' && plain !== null;
  return textField(isStructured ? JSON.stringify(plain) : String(plain ?? ''), format);
}

async function* partsOf(lines: Lines, format: CsvFormat): AsyncGenerator<string, void> {
  let text = BYTE_ORDER_MARK;
  for await (const line of lines) {
    const fields = line.map((value) => fieldOf(value, format));
    text += csvLine(fields, format);
    if (text.length < PART_LENGTH) continue;
    yield text;
    text = '';
  }
  yield text;
}

/**
 * A CSV file as the body of a response, for a spreadsheet in the language `lang`. Each line is an array of values, and
 * is asked for only as the file is sent. Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
export function csvStream(lines: Lines, { lang }: { lang?: string } = {}): ReadableStream<Uint8Array> {
  const parts = partsOf(lines, csvFormat(validLang(lang), ''));
  const encoder = new TextEncoder();
  return new ReadableStream({
    async pull(stream): Promise<void> {
      const part = await parts.next();
      if (part.done) stream.close();
      else stream.enqueue(encoder.encode(part.value));
    },
    // The database's cursor is closed when the reader gives up.
    async cancel(): Promise<void> {
      await parts.return();
    },
  });
}
