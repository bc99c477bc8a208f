// The library reads JSON itself. The reader of CSV comes with the tools, before or after a table needs it.
import { hasLoaded } from '../../browser/tree.js';
import { changed, shared } from '../../core/shared.js';
import type { Network } from '../../elements/table/options.js';
import type { Notation } from '../../values/numbers/digits.js';
import { inTime } from '../shared/http/http.js';

/** A file that a table has fetched and decoded. */
export interface TextFile {
  /** The content of the file. */
  text: string;
  /** The fields of the table's own headers. There are none where the table makes its columns from the file. */
  fields: string[];
  /** The most rows that a table takes. A reader need not go on past them. */
  maxRows: number;
  /** The language of the table. */
  lang?: string;
  /** The table's `guess`. With `none`, the first line is the header and every other line is data. */
  guess?: 'none';
}

/** What a file holds. */
export interface FileRows extends Notation {
  /** The names of its columns, in their order. */
  names: string[];
  /** Objects with those names as keys, or arrays of values. */
  rows: unknown[];
}

/** Turns a file into rows. What it throws is the table's `error`. */
export type RowsReader = (file: TextFile) => FileRows;

interface Readers {
  csv?: RowsReader;
  /** Called when a reader is added. */
  waiting: Set<() => void>;
}

const scope = shared as typeof shared & { readers?: Readers };
const readers = (scope.readers ??= { waiting: new Set() });

/** Sets the function that reads CSV and TSV files for every `<x-table src>`. Tables that lacked it load again. */
export function addFileReader(format: 'csv', reader: RowsReader): void {
  if (format !== 'csv' || typeof reader !== 'function') {
    throw new TypeError('x-pager: addFileReader takes "csv" and a function.');
  }
  readers.csv = reader;
  for (const wake of readers.waiting) wake();
  changed();
}

export class MissingReader extends Error {}

export const hasCsvReader = (): boolean => readers.csv !== undefined;

/** It waits for a reader while the page's scripts are still on their way. */
export async function csvReader(network: Network, signal: AbortSignal): Promise<RowsReader> {
  if (!readers.csv && !hasLoaded()) {
    const addedOrLoaded = new Promise<void>((wake) => {
      readers.waiting.add(wake);
      addEventListener('load', () => wake());
    });
    await inTime(addedOrLoaded, network, signal).catch(() => undefined);
  }
  signal.throwIfAborted();
  if (readers.csv) return readers.csv;
  throw new MissingReader(
    "A CSV file needs the tools. Add import 'x-pager/tools', or a script tag for dist/x-pager.tools.min.js. 'x-pager/tools/csv' is the reader alone.",
  );
}
