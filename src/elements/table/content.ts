import { holdFocus } from '../../browser/focus.js';
import { restoreScroll } from '../../browser/scroll-memory.js';
import { isParsing } from '../../browser/tree.js';
import { derived } from '../../core/derived.js';
import { sameItems } from '../../core/equal.js';
import { fullDialect } from '../../core/settings.js';
import type { ListState } from '../../core/types.js';
import type { Series } from '../../values/series.js';
import { dataTable, type Column } from '../../columns/column.js';
import { recordsOf } from '../../rows/records/records.js';
import type { PageResult, Records, Source } from './source.js';
import { EditsController } from '../controllers/edits-controller.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import type { Look } from '../../views/drawn/cell-content.js';
import { collectionOf } from './choose-source.js';
import { Columns } from './columns.js';
import { type DataCells, dataCells } from '../../sources/rows/data-cells.js';
import { formatterOf } from '../../columns/format.js';
import { isEdit } from './is-edit.js';
import { ensureColumns } from '../../views/drawn/made-table.js';
import type { TableHost } from './options.js';
import { RowDrawer } from '../../views/drawn/row-drawer.js';

/** Printing lays out every row at once, and more than this would freeze the page. */
const MOST_PRINTED = 10_000;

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
  /** On paper, it says how many rows are left out. */
  #printNote?: HTMLElement;

  #cellsOf = derived(
    () => this.#lookInputs(),
    () => {
      const look = this.#currentLook();
      return (records: Records): DataCells => dataCells(this.#host, records, look);
    },
  );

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
      // The parser would report every node of a long table, and the rows are not read before it ends.
      isPaused: isParsing,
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

  /** Reads the cells of data as they would now be drawn. */
  get cellsOf(): (records: Records) => DataCells {
    return this.#cellsOf();
  }

  /** The element that holds the rows or cards. */
  get container(): Element | null | undefined {
    const { items } = this.#host;
    return items ? this.#host.querySelector(items)?.parentElement : dataTable(this.#host)?.tBodies[0];
  }

  /** Writes values as a header's `data-format` asks, if it has one. */
  formatterOf(
    { header }: Column,
    column: () => Series,
    isAllText: boolean,
  ): ((value: unknown) => string) | undefined {
    return formatterOf(header, { lang: this.#localize.lang, column, isAllText });
  }

  /** The record of a drawn row, given any node within it. Anything else is given back as it is. */
  recordFor(row: unknown): unknown {
    return (row instanceof Node ? this.#drawer.rowAround(row) : undefined) ?? row;
  }

  /** The element of one of the rows that a source gave, by its place on screen. */
  elementAt(place: number, source: Source, { rows = [] }: PageResult): HTMLElement | undefined {
    if (place >= rows.length) return undefined;
    return source.show ? (rows[place] as HTMLElement) : this.#drawer.nodeAt(place);
  }

  /** Shows every matching row for the printer, or the page again. */
  print(source: Source, state: ListState, isPrinting: boolean): void {
    const page = source.index?.()?.page(isPrinting ? { ...state, page: 1, pageSize: MOST_PRINTED } : state);
    this.edits.unobserved(() => {
      this.#printNote?.remove();
      if (!page) return source.print?.(isPrinting);
      this.#draw(source, page.rows, false);
      if (!isPrinting || !page.hasNext) return;
      this.#printNote = document.createElement('p');
      this.#printNote.textContent = this.#localize.localizer.label('rowsOf', page);
      dataTable(this.#host)?.before(this.#printNote);
    });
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
    const cameAfterPage = !source.show || (page.isCumulative && !source.isLocal);
    if (cameAfterPage) restoreScroll();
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

    const look = this.#currentLook();
    const drawing = { rows, records, isLocal, collection: collectionOf(this.#host), look };
    const table = dataTable(this.#host);
    const { hasNewLook } = this;
    this.#look = this.#lookInputs();
    if (table) this.#drawer.draw(table, { ...drawing, isAfresh: isAfresh || hasNewLook });
  }

  #currentLook(): Look {
    const { htmlKey } = fullDialect(this.#host.srcDialect);
    const { all: columns, renderers } = this.columns;
    return { columns, renderers, cells: this.#host.cells ?? {}, lang: this.#localize.lang, htmlKey };
  }

  #lookInputs(): unknown[] {
    const columns = this.columns.all.flatMap(({ header, field, span, format, isHidden }) => [
      header,
      field,
      span,
      format,
      isHidden,
      this.columns.renderers.get(header),
    ]);
    return [this.#host.cells, this.#localize.lang, ...columns];
  }
}
