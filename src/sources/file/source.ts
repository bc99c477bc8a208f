// A JSON or CSV file as a source. It is fetched once, and paged as an array is.
import type { ListState } from '../../core/types.js';
import { addPart } from '../../elements/table/parts.js';
import type { Table } from '../../elements/table/context.js';
import { RowsSource } from '../rows/rows-source.js';
import { readFile } from './read-file.js';
import { hasCsvReader, MissingReader } from './readers.js';

class FileSource extends RowsSource {
  #lackedReader = false;

  constructor(table: Table) {
    super(table, async (signal) => {
      try {
        const { rows, reply } = await readFile(table, signal);
        this.reply = reply;
        return rows;
      } catch (error) {
        this.#lackedReader ||= error instanceof MissingReader;
        throw error;
      }
    });
  }

  /** A file that failed for want of a reader is asked for again when that comes. */
  override keyOf(state: ListState): string {
    return super.keyOf(state) + (this.#lackedReader && hasCsvReader() ? ' with a reader' : '');
  }
}

addPart('file', (table) => new FileSource(table));
