import type { CSSResultGroup } from 'lit';
import { isOnServer } from '../../browser/server-render.js';
import type { Dialect } from '../../core/dialects.js';
import { extentRules } from '../../core/position.js';
import {
  callback,
  flag,
  names,
  nonEmptyText,
  oneOf,
  type Rule,
  text,
  when,
  whole,
} from '../../core/rules.js';
import { dialectRule } from '../../core/settings.js';
import type { CellReading, CellRenderer } from '../../core/types.js';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { option } from '../option.js';
import { FeaturesController } from './features-controller.js';
import { Notices } from './notices.js';
import type { Load, ReloadOptions, TableOptions } from './options.js';
import { sourceKindOf } from './parts.js';
import { type AllRowsOptions, type ColumnReading, Reading, type TableColumn } from './reading.js';
import { RefreshController } from './refresh-controller.js';
import { SourceController } from './source-controller.js';
import type { ListCell } from '../../sources/source.js';
import { styles } from './styles.js';

/** The most that a timer can wait. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const seconds: Rule = {
  allowed: 'a number of seconds',
  read: (value) =>
    Number(value) >= 0 && Number(value) * 1000 <= LONGEST_TIMEOUT ? Number(value) : undefined,
};

/** `querySelector` throws for a selector that is not valid. A server has none to ask. */
const selector = when(
  'a CSS selector',
  (value) => isOnServer() || !new DocumentFragment().querySelector(value as string),
);

const renderers = when('an object of functions', (value) =>
  Object.values(value as object).every((cell) => typeof cell === 'function'),
);

/**
 * Puts rows behind the pagers, headers and filters inside it: its own markup, an array, or a server.
 *
 * @slot - The table or list, with its pagers and filters.
 * @slot loading - Shown while there are no rows yet, and some are on their way.
 * @slot empty - Shown when there are no rows.
 * @slot error - Shown when rows could not be loaded. The default names the cause and offers a retry.
 * @csspart loading - The box of the loading state.
 * @csspart empty - The box of the empty state.
 * @csspart error - The box of the error.
 * @csspart retry - The retry button.
 * @tablecssprop [--x-pager-sticky-top=0px] - How far from the top a `sticky` header stays, to clear a bar of the site's.
 * @tablecssprop --x-pager-sticky-background - The background of a `sticky` header. It is white, or near black under light text.
 */
export class XTable extends ListElement implements TableOptions {
  static override styles: CSSResultGroup = styles;

  static {
    // A page that arrives changes what the table shows, so a second update is by design.
    this.disableWarning?.('change-in-update');
  }

  /** Turns every plain header into a sort link. `data-sortable="false"` on a header opts out. */
  @option(flag) sortable?: boolean;

  /** With `x-pager.css` or `table.css`: in a narrow container, each row is a card whose cells are labelled by their headers. */
  @option(flag) stack?: boolean;

  /** With `x-pager.css` or `table.css`: the header stays in view while the rows scroll. */
  @option(flag) sticky?: boolean;

  /** A selector for repeated elements to page in place of table rows. Their `data-*` are the fields. */
  @option(selector) items?: string;

  /** `tbody` moves each `<tbody>` as one item. */
  @option(oneOf(['tbody'])) group?: 'tbody';

  /** `split` repeats a cell that spans rows in each of them, so that they sort one by one. */
  @option(oneOf(['split'])) spans?: 'split';

  /** `none` turns off the guesses about rows, headers and parts of cells. Your own marks still count. */
  @option(oneOf(['none'])) guess?: 'none';

  /** An array to page. It is never changed. After you change it in place, call `reload()`. */
  @option(when('an array', Array.isArray)) rows?: readonly unknown[];

  /** Says that your own code is getting the `rows`. The table shows that it is loading, and not "No results". */
  @option(flag) pending?: boolean;

  /** The URL of a JSON or CSV file, or with `server` of a JSON API. */
  @option(nonEmptyText) src?: string;

  /** The server pages the list: as a JSON API with `src`, else as its own HTML. */
  @option(flag) server?: boolean;

  /** How the API spells state and shapes its reply: a dialect's name, or a dialect of your own. @default default */
  @option(dialectRule) srcDialect?: string | Dialect;

  /** Where the reply holds its rows, as in `data.items`. */
  @option(text) rowsPath?: string;

  /** Where the reply holds its total, as in `meta.count`. */
  @option(nonEmptyText) totalPath?: string;

  /** Gets each page from anywhere: `(state, { signal }) => Promise<{ rows, total }>`. */
  @option(callback) load?: Load;

  /** Replaces `fetch`, to add tokens or headers. */
  @option(callback) fetcher?: (url: string, init: RequestInit) => Promise<Response>;

  /** Milliseconds that a server may stay silent before the request fails. @default 30000 */
  @option(whole(1, LONGEST_TIMEOUT, 30_000)) timeout?: number;

  /** The field that identifies a row. It ends every order that is sent to an API, so that ties cannot repeat or skip rows. */
  @option(nonEmptyText) rowKey?: string;

  /** Seconds after which the rows are loaded again, quietly. It waits for the last load, and while the tab is hidden. */
  @option(seconds) refresh?: number;

  /** Render functions by field: `(value, row) => text, a node or a Lit template`. */
  @option(renderers) cells?: Record<string, CellRenderer>;

  /** The fields that a search looks in. By default it looks in every column. */
  @option(names) searchFields?: string | string[];

  /** Whether a row must hold all the words of a search, or any. @default all */
  @option(oneOf(['all', 'any'], 'all')) match?: 'all' | 'any';

  /** The number of rows in the whole list. */
  @option(extentRules.total) total?: number;

  /** The number of pages, where the number of rows is not known. */
  @option(extentRules.pages) pages?: number;

  /** With no total: there is a page after this one. */
  @option(extentRules.hasNext) hasNext?: boolean;

  /** The cursor of the next page. */
  @option(extentRules.nextCursor) nextCursor?: string;

  /** The cursor of the page before. */
  @option(extentRules.prevCursor) prevCursor?: string;

  /** @internal */
  protected override readonly listController: ListController = new ListController(this, {
    kind: 'table',
    getsRows: () => sourceKindOf(this).rowsFrom !== 'page',
    canShowAll: () => this.hasAllRows && !this.#loads.isLong,
    status: () => (this.pending ? 'pending' : this.#loads.status),
    // No rows so far are no page to tell of.
    shown: () => (this.pending && !this.#loads.shown?.page.rows?.length ? undefined : this.#loads.shown),
    position: () => this.#loads.position,
    lastPage: () => this.#loads.lastPage,
    hasField: (field) => this.isOnServer || this.#table.hasField(field),
    willMove: (reveal) => this.#table.viewport.expectPage(reveal),
    // To ask again for a page that failed is to retry it.
    askedAgain: () => this.error && this.#table.retry(),
  });

  #table: SourceController = new SourceController(this, this.listController, this.localizeController);
  #loads = this.#table.loads;
  #notices: Notices = new Notices(this.#table);
  #reading: Reading = new Reading(this.#table);

  constructor() {
    super();
    new FeaturesController(this.#table);
    new RefreshController(this.#table);
  }

  /** @internal The table as its sources and features see it, for the tools. */
  get sourceController(): SourceController {
    return this.#table;
  }

  /** True while a page is on its way. It is reflected as an attribute. */
  get loading(): boolean {
    return this.#loads.status === 'pending';
  }

  /** Why the last load failed, until one succeeds. */
  get error(): Error | undefined {
    return this.#loads.error;
  }

  /** The reply that the rows on screen came in, parsed: the JSON of an API or a file, or what `load` returned. */
  get reply(): unknown {
    return this.#loads.shown?.page.reply;
  }

  /** The field and label of each column, in the order shown. */
  get columns(): TableColumn[] {
    return this.#table.columns.all.map(({ field, label }) => ({ field, label }));
  }

  /** The rows on screen: your own objects, or for markup each item's first element. */
  get pageRows(): unknown[] {
    return this.#reading.pageRows;
  }

  /** How many rows match the search and filters, where that is known. */
  get matchCount(): number | undefined {
    return this.#loads.position?.total;
  }

  /** True where all the rows are in the browser, and false where a server pages them. */
  get hasAllRows(): boolean {
    return sourceKindOf(this).rowsFrom === 'browser';
  }

  /** A number that changes whenever the rows may hold other values. Paging, sorting and filtering in the browser keep it. */
  get rowsVersion(): number {
    return this.#loads.version;
  }

  /**
   * Every row that matches, in the present order, or under the `search`, `filters` or `sort` that you give. From a
   * server it walks the pages, and refuses a list of over 100,000 rows, or one whose pages repeat or skip a row.
   */
  allRows<Row = unknown>(options: AllRowsOptions = {}): Promise<Row[]> {
    return this.#reading.allRows(options) as Promise<Row[]>;
  }

  /** What a row's cell sorts by, and what it shows. In a column of amounts, `$1,200` has the value 1200. */
  readCell(row: unknown, field: string): CellReading {
    return this.#reading.readCell(row, field);
  }

  /** @internal Every cell of a field in a row, as it was given. */
  readLines(row: unknown, field: string): ListCell[][] {
    return this.#reading.readLines(row, field);
  }

  /** The values by which a filter can choose a row: one for most cells, several for a list of tags, none for a blank. */
  readValues(row: unknown, field: string): string[] {
    return this.#reading.readValues(row, field);
  }

  /** For each value, how many rows a filter on it would leave, under the search and the other fields' filters. */
  countMatches(field: string, values: string[]): number[] {
    return this.#reading.countMatches(field, values);
  }

  /** A column's header, type, order and format, by its field or its place in `columns`. */
  readColumn(column: string | number): ColumnReading {
    return this.#reading.readColumn(column);
  }

  /** Draws the cells of data under one header cell with a function, in place of `cells`. With none, it takes that back. */
  drawColumn(header: Element, renderer?: CellRenderer): void {
    const { renderers } = this.#table.columns;
    if (renderer) renderers.set(header, renderer);
    else renderers.delete(header);
    this.requestUpdate();
  }

  /** Asks the source again for the current page, and draws it afresh. With `quiet`, the reader sees only what changed. */
  reload(options?: ReloadOptions): void {
    if (options?.quiet) this.#table.refresh();
    else this.#table.reload();
  }

  /**
   * Goes to the page that holds a row that is in the browser: one of your objects, or any element of a row of
   * markup. It resolves to whether the row is shown, which it is not if the search or a filter leaves it out.
   */
  showRow(row: unknown): Promise<boolean> {
    return this.#table.showRow(row);
  }

  protected override render(): unknown {
    return this.#notices.render();
  }
}
