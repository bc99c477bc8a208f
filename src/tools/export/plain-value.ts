/** A number or a date in the form that any spreadsheet reads. */
export interface PlainValue {
  /** `-1200.50`, `12.5%` or `2024-03-01 18:05`. */
  plain: string;
  /** The currency or the time zone that the cell shows, and `plain` leaves out. */
  unit?: string;
}

/** Makes the function that turns a language's own digits into ASCII: `١٢٫٥` gives `12.5`. */
export function asciiDigits(lang: string): (text: string) => string {
  const own = [...(9876543210).toLocaleString(lang, { useGrouping: false })].reverse();
  const ascii = new Map(own.map((digit, at) => [digit, String(at)]));
  ascii.set('٫', '.').set('٬', ',').set('٪', '%').set('−', '-');
  // Marks of direction are not seen, and all spaces are alike.
  const plainSign = (sign: string): string => (/\s/.test(sign) ? ' ' : sign.replace(/\p{Cf}/u, ''));
  return (text) => text.replace(/[^ -~]/gu, (sign) => ascii.get(sign) ?? plainSign(sign)).trim();
}
