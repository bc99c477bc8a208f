// A total that is wrong would give page links that lead nowhere, or hide rows. So it is an error.
import { excerpt, toWhole } from '../../../core/text.js';
import type { Page } from '../../../core/types.js';

type NumberedPage = Page & { page: number };

export function wrongTotal(total: unknown, { rows, page }: NumberedPage): Error {
  const shown = typeof total === 'bigint' ? total : JSON.stringify(total);
  return new Error(`The total is wrong: got ${excerpt(shown)}, with ${rows.length} rows on page ${page}.`);
}

/** A reply's total as a number: `45` and `'45'` give 45, and `null` gives none. `'many'` and `-1` throw. */
export function readTotal({ total, rows }: Page, page: number): number | undefined {
  if (total === undefined || total === null) return undefined;
  const whole = toWhole(total);
  if (whole === undefined) throw wrongTotal(total, { rows, page });
  return whole;
}

/** Throws if a page contradicts its own total. */
export function checkTotal(reply: NumberedPage, pageSize: number): void {
  const { rows, page, total, hasNext } = reply;
  if (total === undefined) return;
  const rowsSoFar = (page - 1) * pageSize + rows.length;
  const hasTooManyRows = rowsSoFar > total;
  const isEmptyTooSoon = rows.length === 0 && rowsSoFar < total;
  const endsTooSoon = hasNext === false && page * pageSize < total;
  if (hasTooManyRows || isEmptyTooSoon || endsTooSoon) throw wrongTotal(total, reply);
}
