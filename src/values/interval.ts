// Ranges in brackets, as pandas, R and PostgreSQL print them. A range sorts by its start.
import { MAX_VALUE_LENGTH, readInfinity } from './reader.js';

/** French writes an open end with the bracket turned outwards: `]0; 10[`. */
const BRACKETED = /^[[(\]]([^[\]()]+)[[)\]]$/;
/** The surest first, since a bound may hold a comma or a dash: `[0,5; 1,5)`, `[1,000, 2,000)`. */
const SEPARATORS = [';', ', ', /\.\.+| to /, /(?<=\d) ?[-–] ?/, ','];
/** `-1.5`, `$10`, `2024-03-01 09:00`, `inf`, or nothing for an open end. `(5 March, 2024)` is no range. */
const isBound = (text: string): boolean =>
  text === '' || readInfinity(text) !== undefined || (/^\P{L}*\d/u.test(text) && !/\p{L}{3}/u.test(text));

/** `(1,200)` is an accountant's negative number. */
const isNegativeAmount = (text: string, separator: string | RegExp): boolean =>
  separator === ',' && /^\([^,]+,\d[^,:-]*\)$/.test(text);

/** `(0, 10]` gives `0`, and `(,5)` gives `-inf`. Any other text is given back as it is. */
export function intervalStart(text: string): string {
  const opensWithBracket = text[0] === '(' || text[0] === '[' || text[0] === ']';
  const inside = opensWithBracket && text.length <= MAX_VALUE_LENGTH && BRACKETED.exec(text)?.[1];
  if (!inside) return text;

  for (const separator of SEPARATORS) {
    const bounds = inside.split(separator).map((bound) => bound.replaceAll('"', '').trim());
    const isInterval = bounds.length === 2 && bounds.some(Boolean) && bounds.every(isBound);
    if (isInterval && !isNegativeAmount(text, separator)) return bounds[0] || '-inf';
  }
  return text;
}
