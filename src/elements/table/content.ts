import { holdFocus } from '../../browser/focus.js';
import { sameItems } from '../../core/equal.js';
import { dataTable } from '../../sources/markup/headers.js';
import { recordsOf } from '../../sources/records.js';
import type { PageResult, Source } from '../../sources/source.js';
import { EditsController } from '../controllers/edits-controller.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import { collectionOf } from './choose-source.js';
import { Columns } from './columns.js';
import { isEdit } from './is-edit.js';
import { ensureColumns } from './made-table.js';
import type { TableHost } from './options.js';
import { RowDrawer } from './row-drawer.js';

/** The markup within a table. It makes the table's own changes to that, and tells them from a script's edits. */
export class Content {
  readonly columns: Columns;
  readonly edits: EditsController;

  #host: TableHost;
  #list: ListController;
  #localize: LocalizeController;
  #drawer = new RowDrawer();
  /** What the rows of data were last drawn with, whether or not that went well. */
  #look: unknown[] = [];

  constructor(
    host: TableHost,
    list: ListController,
    localize: LocalizeController,
    onEdit: (edits: MutationRecord[]) => void,
  ) {
    this.#host = host;
    this.#list = list;
    this.#localize = localize;
    this.columns = new Columns(host, list, localize);
    this.edits = new EditsController(host, {
      observe: { subtree: true, childList: true, characterData: true, attributes: true },
      isEdit: (change) => isEdit(change, host),
      onEdit,
    });
  }

  /** Whether rows of data would now be drawn otherwise than they were. */
  get hasNewLook(): boolean {
    return !sameItems(this.#look, this.#lookInputs());
  }

  /** Whether a search or a filter hides some rows of markup. */
  get hasFilteredRows(): boolean {
    return this.#host.querySelector('[data-x-hidden=filter]') !== null;
  }

  /** Takes in the latest edits, and gives new headers their links. */
  prepare(): void {
    this.edits.catchUp();
    if (this.columns.lackSortLinks) this.edits.unobserved(() => this.columns.addSortLinks());
  }

  /** Takes away the rows of data that were drawn, also those in a copy of the table. */
  removeDrawnRows(): void {
    this.edits.unobserved(() => this.#drawer.release(dataTable(this.#host)));
  }

  /** Puts a page on screen. `isAfresh` says that it is more than a turn of the page. */
  show(source: Source, page: PageResult, isAfresh: boolean): void {
    const restoreFocus = holdFocus(this.#host);
    this.edits.unobserved(() => {
      if (source.show) source.show(page);
      else this.#draw(source, page.rows ?? [], isAfresh);
    });
    // A server's HTML may have brought other headers.
    if (source.show && !source.isLocal) this.#list.changed();
    restoreFocus();
  }

  #draw(source: Source, rows: readonly unknown[], isAfresh: boolean): void {
    const all = source.records?.();
    const isLocal = all !== undefined;
    const records = all ?? recordsOf(rows, this.columns.authorFields);
    if (ensureColumns(this.#host, records, isLocal)) {
      this.#list.changed();
      this.columns.addSortLinks();
    }

    const look = { headers: this.columns.headers, cells: this.#host.cells ?? {}, lang: this.#localize.lang };
    const drawing = { rows, records, isLocal, collection: collectionOf(this.#host), look };
    const table = dataTable(this.#host);
    const { hasNewLook } = this;
    this.#look = this.#lookInputs();
    if (table) this.#drawer.draw(table, { ...drawing, isAfresh: isAfresh || hasNewLook });
  }

  #lookInputs(): unknown[] {
    const headers = this.columns.headers.flatMap(({ cell, field, span }) => [
      cell,
      field,
      span,
      cell.dataset.format,
    ]);
    return [this.#host.cells, this.#localize.lang, ...headers];
  }
}
