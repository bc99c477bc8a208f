import { isDirectiveResult } from 'lit/directive-helpers.js';
import { attempt } from '../../core/attempt.js';

const hash = (text: string): string =>
  [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)!) >>> 0, 0).toString(36);

/** A directive works out its own value in the browser. A link is a path on the server, and a whole URL here. */
function comparable(_key: string, value: unknown): unknown {
  if (typeof value !== 'string') return isDirectiveResult(value) ? undefined : value;
  const origin = globalThis.location?.origin;
  return value.startsWith(`${origin}/`) ? value.slice(origin.length) : value;
}

/** A short text that is the same for two results of `render()` if they draw the same. Some values have none. */
export const fingerprint = (rendered: unknown): string | undefined =>
  attempt(() => hash(JSON.stringify([rendered], comparable)));
