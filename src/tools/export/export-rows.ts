import { isFiltered } from '../../core/is-filtered.js';
import type { XTable } from '../../elements/table/table.js';
import type { XSelection } from '../selection/selection.js';
import { everyRow } from '../shared/table.js';
import { csvFormat } from '../../values/formats/csv-format.js';
import { holdRows } from './held-rows.js';
import { makeFile } from './make-file.js';

export interface ExportOptions {
  filename: string;
  /** The language of the spreadsheet. */
  lang: string;
  /** Its rows are saved in place of those that match. */
  selection?: XSelection;
  /** Aborts when the export is cancelled, or has ended. */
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
async function wholeListOf(table: XTable, rows: unknown[], signal: AbortSignal): Promise<unknown[]> {
  if (!isFiltered(table.state) && rows.length === (table.matchCount ?? rows.length)) return rows;
  return table.hasAllRows ? everyRow(table, signal) : [];
}

/** Saves a table's rows, and gives their number. Where it rejects, nothing is saved. */
export async function exportRows(table: XTable, options: ExportOptions): Promise<number> {
  const { filename, lang, selection, signal } = options;
  const getting = table.hasAllRows ? GETTING.fromBrowser : GETTING.fromServer;
  const held = await holdRows(table, signal);

  function proceed(share?: number): void {
    signal.throwIfAborted();
    held.check();
    options.onProgress(share);
  }
  const onProgress = (count: number, total?: number): void =>
    proceed(total ? (getting * count) / total : undefined);

  const rows = await (selection?.selectedRows({ signal }) ?? table.allRows({ signal, onProgress }));
  const wholeList = await wholeListOf(table, rows, signal);
  proceed(getting);
  const onPause = (share: number): void => proceed(getting + (1 - getting) * share);
  const file = await makeFile(table, { rows, wholeList }, held, csvFormat(lang, filename), onPause);
  download(file, filename);
  return rows.length;
}
