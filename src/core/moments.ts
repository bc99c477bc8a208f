// For the dialects whose servers keep every time in UTC.
import type { Condition } from './conditions.js';

const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?$/;

/** A filter's date and time in UTC, as `2024-03-01T09:00:00.000Z`. One with no zone is the reader's own. */
export function inUtc(value: string, { kind, type }: Condition): string | undefined {
  const isDate = type ? type === 'date' : kind === 'atLeast' || kind === 'atMost';
  return (isDate && MOMENT.test(value) && new Date(value).toJSON()) || undefined;
}
