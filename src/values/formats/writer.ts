import type { Series } from '../series.js';

/** Only its whole column can tell the month of `03/04/2020`, or whether `1,250` is over a thousand. */
export type FormatColumn = Pick<Series, 'keys' | 'texts' | 'lang'>;

/** What it takes to write a value, beside the value. */
export interface FormatContext {
  lang: string;
  /** The values come from a file that has only text, so each number is written as its column is. */
  isAllText?: boolean;
  column(): FormatColumn;
}

/** Writes a value in one format, or gives undefined for a blank and for a value that does not fit. */
export type Writer = (value: unknown, context: FormatContext) => string | undefined;
