// What a server says of a failure: why, and when to try again.
import { toWhole } from '../../../core/text.js';
import { pick } from '../json/json.js';

const LONGEST = 300;

/** Where servers explain a failure, the most telling first. */
const PLACES = [
  'detail',
  'detail.0.msg',
  'message',
  'error.message',
  'error.message.value',
  'error_description',
  'error',
  'errors.0.detail',
  'errors.0.message',
  'errors.0.title',
  'errors.0',
  'hydra:description',
  'title',
];

const isWords = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** `{ "pop": ["Enter a number."] }` gives `pop: Enter a number.` */
function fieldError(errors: unknown): string | undefined {
  const entries = Object.entries(errors ?? {});
  const [field, words] = entries.find(([, list]) => Array.isArray(list) && isWords(list[0])) ?? [];
  return field && `${field}: ${(words as string[])[0]}`;
}

/** What the JSON of a failure says of it, as one short line. */
export function serverWords(failure: unknown): string | undefined {
  const given = [failure, pick(failure, '0'), ...PLACES.map((path) => pick(failure, path))];
  const words = given.find(isWords) ?? fieldError(pick(failure, 'errors') ?? failure);
  const line = words?.replace(/\s+/g, ' ').trim();
  return line && line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}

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
