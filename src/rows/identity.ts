// How to know a row again when it comes as another object, or as another element.
import { attempt } from '../core/attempt.js';
import { getter, textOf } from './fields.js';

/** JSON has no big integers, and shows nothing of a Map or Set. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** A value's content as text. One that refers to itself has no JSON. */
export const fingerprint = (value: unknown): string =>
  `${typeof value} ${attempt(() => JSON.stringify(value, spellOut))} ${textOf(value)}`;

/** A row's `row-key` or `id` as text, if it has one. That of `<tr id="t7">` is its `id` too. */
export function idOf(row: unknown, rowKey = 'id'): string | undefined {
  const id = attempt(() => getter(rowKey)(row)) ?? '';
  return id === '' ? undefined : `id ${fingerprint(id)}`;
}
