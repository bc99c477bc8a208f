import { toWhole } from '../../../core/text.js';

/** Too many requests, and service unavailable. */
const BUSY_STATUSES = [429, 503];

/** The seconds for which a busy server asks to be left alone. It may name a number or a date. */
export function secondsToWait({ status, headers }: Response): number | undefined {
  const stated = BUSY_STATUSES.includes(status) ? headers?.get?.('retry-after') : undefined;
  if (!stated) return undefined;
  // `Date.parse` would also make a date of `-1`.
  const isDate = /\d:\d\d:\d/.test(stated);
  if (!isDate) return toWhole(stated);
  // The reader's clock may be wrong.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const seconds = Math.ceil((Date.parse(stated) - now) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
