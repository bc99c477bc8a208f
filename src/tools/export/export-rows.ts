import type { XTable } from '../../elements/table/table.js';
import type { XSelection } from '../selection/selection.js';
import { changeGuard } from './change-guard.js';
import { csvFormat } from './csv-format.js';
import { makeFile } from './make-file.js';
import { runInSlices } from './time-slices.js';

export interface ExportOptions {
  filename: string;
  /** The language of the spreadsheet. */
  lang: string;
  /** Its rows are saved in place of those that match. */
  selection?: XSelection;
  signal: AbortSignal;
  /** Gets the share of the work that is done, where that is known. */
  onProgress(share?: number): void;
}

/** The share of the time that it takes to get the rows. */
const GETTING = { fromBrowser: 0.3, fromServer: 0.9 };
/** Time for the browser to start saving, which it does not report. */
const URL_LIFETIME = 60_000;

function download(file: Blob, filename: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}

/** A server is not asked for more than the export needs. */
async function wholeListOf(table: XTable, rows: unknown[], { signal }: ExportOptions): Promise<unknown[]> {
  const { search, filters } = table.state;
  if (!search && Object.keys(filters).length === 0 && rows.length === (table.matchCount ?? rows.length))
    return rows;
  return table.hasAllRows ? table.allRows({ search: '', filters: {}, sort: [], signal }) : [];
}

/** Saves a table's rows, and gives their number. Where it rejects, nothing is saved. */
export async function exportRows(table: XTable, options: ExportOptions): Promise<number> {
  const { filename, lang, selection, signal } = options;
  const getting = table.hasAllRows ? GETTING.fromBrowser : GETTING.fromServer;
  const checkRows = changeGuard(table);

  function proceed(share?: number): void {
    signal.throwIfAborted();
    checkRows();
    options.onProgress(share);
  }
  const onProgress = (count: number, total?: number): void =>
    proceed(total ? (getting * count) / total : undefined);

  const rows = await (selection?.selectedRows({ signal }) ?? table.allRows({ signal, onProgress }));
  const wholeList = await wholeListOf(table, rows, options);
  proceed(getting);
  const work = makeFile(table, { rows, wholeList }, csvFormat(lang, filename));
  const file = await runInSlices(work, (share) => proceed(getting + (1 - getting) * share));
  download(file, filename);
  return rows.length;
}
