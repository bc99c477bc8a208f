import type { ListState } from '../../core/types.js';
import type { RowOptions } from '../../rows/row-options.js';
import type { PageRequest, Shown, Source } from '../../sources/source.js';
import type { EditsController } from '../controllers/edits-controller.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import type { Columns } from './columns.js';
import type { TableHost } from './options.js';
import type { Viewport } from './viewport.js';

/** A table, as its source, view and features see it. */
export interface Table {
  readonly host: TableHost;
  readonly list: ListController;
  readonly localize: LocalizeController;
  readonly columns: Columns;
  readonly edits: EditsController;
  readonly viewport: Viewport;
  /** There is none before the first update, or while the entry that holds it is not loaded. */
  readonly source?: Source;
  /** The page on screen. */
  readonly shown: Shown | undefined;
  /** How rows are compared and searched. It is the same object for as long as no option changes. */
  readonly options: RowOptions;
  /** The URL whose rows were in the page when the source was made. */
  readonly drawnHref: string;
  /** Asks the source again, at the next update. */
  outdate(reason: 'reload' | 'edit'): void;
  /** Asks the source again quietly, after any load that is under way. */
  refresh(): void;
  /** The rows on screen hold other values now, though no page has arrived. */
  rowsEdited(): void;
  requestFor(state: ListState, signal: AbortSignal): PageRequest;
  /** Goes to the page that holds a row, and tells whether the row is then on screen. */
  showRow(row: unknown, options?: { replace?: boolean }): Promise<boolean>;
}
