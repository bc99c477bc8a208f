// The build puts Papa Parse itself into this module: see scripts/bundle-papa.js.
import Papa from 'papaparse';

export interface QuoteError {
  code: 'MissingQuotes' | 'InvalidQuotes';
  /** Where in the text the quoted cell begins. */
  index: number;
}

interface Step {
  data: string[];
  errors: QuoteError[];
  /** `cursor` is where in the text the next row begins. */
  meta: { cursor: number };
}

interface Config {
  delimiter: string;
  newline: string;
  /** Splits at every separator, and takes quotes for text. */
  fastMode: boolean;
  step(row: Step, parser: { abort(): void }): void;
}

export const parse: (text: string, config: Config) => void = Papa.parse;
