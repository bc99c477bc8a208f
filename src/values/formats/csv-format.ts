// CSV as a spreadsheet in one language expects it.
import { marksOf } from '../numbers/digits.js';

export interface CsvFormat {
  separator: string;
  decimalMark: string;
}

/** Without it, Excel reads UTF-8 as the system's own encoding. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** These may write a decimal point, and yet Windows parts their lists with semicolons. */
const SEMICOLON_LOCALES = /^(ar|es(?!-MX|-US)|fa|fil|ga|ha|ig|lo|ml|mn|ms|mt|my|ps|sw|te|ur|yo)-|-(CH|LI)$/;

/** A text that a spreadsheet would run. One that starts with apostrophes is guarded too, so a reader can undo it. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[-=+@＝＋－＠])/;

/** Any separator is quoted, not only the file's own, so that a program which guesses it is not misled. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$|^sep=/i;

export function csvFormat(lang: string, filename: string): CsvFormat {
  const decimalMark = marksOf(lang).decimal === ',' ? ',' : '.';
  if (/\.tsv$/i.test(filename)) return { separator: '\t', decimalMark };
  const { language, region = '' } = new Intl.Locale(lang);
  const hasSemicolons = decimalMark === ',' || SEMICOLON_LOCALES.test(`${language}-${region}`);
  return { separator: hasSemicolons ? ';' : ',', decimalMark };
}

/** A number or a date, from its form with a decimal point. */
export const valueField = (value: string, { decimalMark }: CsvFormat): string =>
  value.replace('.', decimalMark);

/** A text that no spreadsheet runs: `=1+1` gives `'=1+1`. `-5` stays as it is. */
export function textField(text: string, { decimalMark }: CsvFormat): string {
  const isFormula = FORMULA.test(text) && !/^-\d+$/.test(text.replace(decimalMark, ''));
  const safe = isFormula ? `'${text}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A lone empty field is quoted, since an empty line is no row. */
export const csvLine = (fields: string[], { separator }: CsvFormat): string =>
  `${fields.join(separator) || '""'}\r\n`;
