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
