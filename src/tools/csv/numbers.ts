// What a whole file tells of its numbers. The cells themselves are read by the table.

/** `12,5` and `0,125`, but not `1,250`, which may be over a thousand. */
const DECIMAL_COMMA = /^-?(\d[\d. ]*,(\d\d?|\d{4,})|0,\d+)\s?[%\p{Sc}]?$/u;
const DECIMAL_POINT = /^-?\p{Sc}?(\d[\d, ']*\.(\d\d?|\d{4,})|0\.\d+)%?$/u;

/** The decimal mark of a file whose numbers agree on one. Without a sign, a file of commas has points. */
export function decimalMarkOf(rows: string[][], separator: string): ',' | '.' | undefined {
  const has = (number: RegExp): boolean => rows.some((cells) => cells.some((cell) => number.test(cell)));
  const [hasCommas, hasPoints] = [has(DECIMAL_COMMA), has(DECIMAL_POINT)];
  if (hasCommas) return hasPoints ? undefined : ',';
  return hasPoints || separator === ',' ? '.' : undefined;
}
