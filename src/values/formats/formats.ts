// What a header's `data-format` can ask for.
import { memo } from '../../core/memo.js';
import { writeDate, writeDateTime } from './date-formats.js';
import { currencyWriter, decimalsWriter, percentWriter, writeNumber } from './number-formats.js';
import type { Writer } from './writer.js';

const withNoDetail = (write: Writer) => (detail?: string) => (detail === undefined ? write : undefined);

/** Each gets what follows the colon, and gives no writer if that is not valid. */
const FORMATS = new Map<string, (detail?: string) => Writer | undefined>([
  ['number', (decimals) => (decimals === undefined ? writeNumber : decimalsWriter(decimals))],
  ['percent', percentWriter],
  ['currency', currencyWriter],
  ['date', withNoDetail(writeDate)],
  ['datetime', withNoDetail(writeDateTime)],
]);

export const writerOf = memo((format: string): Writer | undefined => {
  const [name, detail] = format.split(/:(.*)/s).map((part) => part.trim());
  return FORMATS.get(name)?.(detail);
});
