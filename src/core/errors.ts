// The rule for a user's function that throws. One that gives rows fails the page, with `namingErrors`.
// One that only gives words or a look is replaced by the default, with `orElse`.
import { attempt } from './attempt.js';
import { warn } from './warn.js';

/** The words for anything that can be thrown: `'denied'`, `{ message: 'denied' }`, a `Response`, `{ code: 7 }`. */
function messageOf(thrown: unknown): string {
  if (typeof thrown !== 'object' || thrown === null) return String(thrown ?? 'No reason was given.');
  const { message, error, status, statusText = '' } = thrown as Record<string, unknown>;
  const words = [message, error, (error as Error | undefined)?.message];
  const given = words.find((text): text is string => typeof text === 'string' && text !== '');
  if (given) return given;
  if (typeof status === 'number') return `HTTP ${status} ${statusText}`.trim();
  const text = attempt(() => String(thrown));
  if (text && !text.includes('[object ')) return text;
  return attempt(() => JSON.stringify(thrown).slice(0, 200)) ?? 'No reason was given.';
}

/** An `Error` is passed on as it is. Anything else becomes the `cause` of one. */
export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(messageOf(thrown), { cause: thrown });

/** The error for a user's function that threw: `cells.price threw: …`. */
export const userError = (name: string, thrown: unknown): Error =>
  new Error(`${name} threw: ${messageOf(thrown)}`, { cause: thrown });

/** Calls a user's function. If it throws, the error names it. */
export function namingErrors<T>(name: string, call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    throw userError(name, thrown);
  }
}

/** Calls the user's function `user`. If it throws, the developer is told once, and `fallback` stands in. */
export function orElse<T>(name: string, user: object, call: () => T, fallback: () => T): T {
  try {
    return call();
  } catch (thrown) {
    warn(user, `${userError(name, thrown).message} The default is used.`);
    return fallback();
  }
}
