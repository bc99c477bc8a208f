import { keepFocus } from '../../browser/focus.js';
import { reloadAt } from '../../browser/location.js';
import { clickedLink, isParsing } from '../../browser/tree.js';
import { extentRules, locate } from '../../core/position.js';
import { warn } from '../../core/warn.js';
import { resolve } from '../../core/rules.js';
import { type UrlFormat, urlFormatOf } from '../../core/settings.js';
import { declaredSort } from '../../core/sort-terms.js';
import { sameJson } from '../../core/equal.js';
import type { ListState, Position } from '../../core/types.js';
import { collatorOf } from '../../rows/collate.js';
import type { RowOptions } from '../../rows/row-index.js';
import { dataTable, type Header, headersIn } from '../../sources/markup/headers.js';
import { recordsOf } from '../../sources/records.js';
import type { PageResult, Source } from '../../sources/source.js';
import { isEdit } from '../edits.js';
import { emit } from '../events.js';
import { ListElement } from '../list-element.js';
import { members, refresh, rerender } from '../members.js';
import { changeTest } from './change-test.js';
import { isListLink } from './list-link.js';
import { Loader } from './loader.js';
import { ensureColumns, MADE } from './made-table.js';
import { type Peer, rowOptions, sourceFor, sourceInputs, type TableOptions, tableRules } from './options.js';
import { RowDrawer } from './row-drawer.js';
import { addSortLinks } from './sort-links.js';
import { adoptRowStyles, styles } from './styles.js';
import { renderFrame, revealTop } from './views.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the options into the class
export interface XTable extends TableOptions {}

const PRINTING = ['beforeprint', 'afterprint'];

/**
 * Puts rows behind the pagers, headers and filters inside it: its own markup, an array, or a server.
 *
 * @slot - The table or list, with its pagers and filters.
 * @slot empty - Shown when there are no rows.
 * @slot error - Shown when rows could not be loaded. The default names the cause and offers a retry.
 * @csspart empty - The box of the empty state.
 * @csspart error - The box of the error.
 * @csspart retry - The retry button.
 */
export class XTable extends ListElement {
  static override styles = styles;

  static {
    // A page that arrives changes what the table shows, so a second update is by design.
    this.disableWarning?.('change-in-update');
    this.accept(tableRules);
  }

  /** Why the last load failed, until one succeeds. */
  error?: Error;
  /** @internal The page on screen, and the state that it stands for. */
  shown?: { state: ListState; page: PageResult };

  #source?: Source;
  #options: RowOptions = {};
  #loader = new Loader(this);
  #drawer = new RowDrawer();
  #observer?: MutationObserver;
  #changed = { source: changeTest(), options: changeTest(), state: changeTest(), look: changeTest() };
  /** Why the page must be asked for again, though the state is the same. */
  #stale?: 'reload' | 'edit';
  /** The URL that the server drew the first rows for. */
  #firstHref?: string;
  /** The top of the list is to come into view with the next page. */
  #reveals = false;

  /** True while a page is on its way. It is reflected as an attribute. */
  get loading(): boolean {
    return this.hasAttribute('loading');
  }

  /** Asks the source again for the current page. */
  reload(): void {
    this.#source?.reset();
    this.#stale = 'reload';
    this.requestUpdate();
  }

  /** @internal One of the list's elements was used. Asking again for a page that failed is a retry. */
  used(element: Element, href: string, click?: Event): void {
    if (href !== this.href) this.#reveals = !!click || element.localName === 'x-pager';
    else if (this.error) this.reload();
  }

  /** @internal While a page is on its way, Previous and Next count from that page. */
  turn(rel: string): Partial<ListState> | undefined {
    const step = this.loading && { prev: -1, next: 1 }[rel];
    const pages = this.position?.pages;
    return step && pages ? { page: Math.min(this.state.page + step, pages) } : undefined;
  }

  /** @internal A size on one of its pagers serves a table that has none. */
  override get ownFormat(): UrlFormat {
    return this.derive('ownFormat', () => {
      const pager = [...members].find((member) => member.own.pageSize && member.table === this);
      return urlFormatOf(this.own, { pageSize: pager?.pageSize });
    });
  }

  /** @internal */
  get getsRows(): boolean {
    return !this.server || !!(this.src ?? this.load ?? this.rows);
  }

  /** @internal A table in a cell of another has no parameters of its own unless it is given a prefix. */
  get defaultNavigation(): string {
    return !this.own.paramPrefix && this.parentElement?.closest('x-table')
      ? 'none'
      : this.getsRows
        ? 'push'
        : 'link';
  }

  /** @internal */
  get position(): Position | undefined {
    const position =
      this.shown && locate(this.shown.state, { ...resolve(extentRules, this.own), ...this.shown.page });
    // Over the server's HTML, the total may be on the pager.
    return this.getsRows || (position?.pages ?? position?.nextCursor) !== undefined ? position : undefined;
  }

  /** @internal */
  override lastPage(): number {
    // One row of markup may be a placeholder, with the real rows still to come.
    const isWaiting = this.loading || !this.shown || (this.#source!.edited && this.shown.page.total === 1);
    return isWaiting ? Infinity : (this.position?.pages ?? (this.getsRows ? Infinity : 0));
  }

  /** @internal Whether a sort field from the URL is one that this list has. */
  canSort(field: string): boolean {
    const columns = this.#columns;
    const declared = this.derive('declared', () => [
      ...columns,
      ...(this.peers as Peer[]).flatMap((peer) => peer.sortsBy ?? []),
      ...declaredSort(this.defaultSort, this.format).map((term) => term.field),
    ]);
    return !this.getsRows || declared.includes(field) || (this.#source?.has?.(field) ?? !columns[0]);
  }

  override connectedCallback(): void {
    super.connectedCallback();

    this.#observer ??= new MutationObserver((changes) => this.#notice(changes));
    this.#notice(this.#observer.takeRecords());
    this.#watch();
    this.addEventListener('click', this.#handleClick);
    for (const type of PRINTING) addEventListener(type, this.#handlePrint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of PRINTING) removeEventListener(type, this.#handlePrint);
    if (this.#loader.abort()) this.reload();
  }

  protected override render(): unknown {
    return renderFrame(this);
  }

  protected override updated(): void {
    this.#firstHref ??= this.href;
    if (this.isConnected) adoptRowStyles(this, isParsing());
    if (!this.isConnected || isParsing()) return;
    this.#notice(this.#observer!.takeRecords());
    this.#addSortLinks();

    const changed = this.#changed;
    if (changed.source(sourceInputs(this))) {
      this.#source?.reset();
      this.#source = sourceFor(
        this,
        this.shown ? this.href : this.#firstHref,
        () => this.#columns,
        () => this.#observer!.disconnect(),
      );
      this.#stale = 'reload';
      // A page's first collator takes about a frame to make, so it is made before the first sort asks.
      if (this.#source.isLocal) setTimeout(collatorOf, 0, this.voice.lang);
    }
    const options = rowOptions(this, this.peers, this.#columns);
    if (changed.options([JSON.stringify(options), ...Object.values(options.compare!)])) {
      this.#options = options;
      if (this.#source!.isLocal) this.#stale = 'reload';
    }

    const { state, getsRows, shown } = this;
    const isSettled = shown && !this.loading && !this.error;
    const looksNew = changed.look([this.cells, options.lang, String(this.#columns)]);
    // After the URL was corrected to the page on screen, there is nothing to ask.
    const hasMoved =
      changed.state([getsRows ? JSON.stringify(state) : this.href]) &&
      !(getsRows && isSettled && sameJson(state, shown.state));
    if (hasMoved || this.#stale) this.#load(state, !hasMoved && this.#stale === 'edit');
    else if (looksNew && isSettled && !this.#source!.show) this.#show(shown.page);
    else if (isSettled && (this.#source!.isLocal || !getsRows)) this.correctPage(false);
  }

  get #headers(): Header[] {
    return this.derive('headers', () => (this.items ? [] : headersIn(this, this.sortable)));
  }

  /** The fields that the author's headers name. */
  get #columns(): string[] {
    return this.#headers[0]?.cell.closest(`[${MADE}]`) ? [] : this.#headers.map((header) => header.field);
  }

  #load(state: ListState, isAfterEdit: boolean): void {
    const source = this.#source!;
    const { href, shown: before, getsRows } = this;
    this.#stale = undefined;

    const show = (answer: PageResult): void => {
      // With no rows there is no last page, so a deep link stays as it is.
      const page = source.isLocal && !answer.total ? { ...answer, page: state.page } : answer;
      this.#show(page);
      this.shown = { state: getsRows ? { ...state, page: page.page!, cursor: page.cursor } : state, page };
    };
    void this.#loader.ask(source, { state, href, options: this.#options }, show, async (error) => {
      this.error = error;
      rerender();
      if (!error) this.#settle(state, !before);
      const total = this.shown?.page.total ?? this.total;
      await this.updateComplete;
      if (error) emit(this, 'load-error', { error });
      // A listener may write into the table. That edit must not call it again without end.
      else if (!isAfterEdit || total !== before?.page.total) emit(this, 'rows-load', { total });

      // Where the server's HTML could not be swapped in, the browser follows the link.
      if (error && !getsRows && this.navigation !== 'none') {
        warn(this, error.message);
        reloadAt(href);
      }
    });
  }

  #show(page: PageResult): void {
    const source = this.#source!;
    keepFocus(this, () => {
      if (source.show) return source.show(page);
      const all = source.records?.();
      const records = all ?? recordsOf(page.rows!, this.#columns);
      if (ensureColumns(this, records, !!all)) refresh();
      const { cells, voice } = this;
      this.#drawer.draw(dataTable(this)!, page.rows!, {
        headers: this.#headers,
        records,
        all: all?.rows,
        cells,
        lang: voice.lang,
      });
    });
    this.#addSortLinks();
  }

  /** After a page is shown: the URL, the scroll position and the focus are brought into line with it. */
  #settle(asked: ListState, isFirst: boolean): void {
    const { page, cursor } = this.shown!.state;
    if (this.#source!.isLocal || !this.getsRows) this.correctPage(isFirst);
    else if (this.shown!.page.rows!.length && !sameJson([page, cursor], [asked.page, asked.cursor]))
      this.correct({ page, cursor }, isFirst);

    if (this.#reveals) revealTop(this);
    this.#reveals = false;
    // The retry button has focus, and is about to go.
    if (this.shadowRoot!.activeElement) {
      this.tabIndex = -1;
      this.focus({ preventScroll: true });
    }
  }

  /** It also drops the record of the table's own changes to the markup. */
  #addSortLinks(): void {
    this.derive('sortLinks', () => addSortLinks(this, this));
    this.#watch();
  }

  /** Listens for a script's edits from here on. */
  #watch(): void {
    this.#observer!.takeRecords();
    this.#observer!.observe(this, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  #notice(changes: MutationRecord[]): void {
    const edits = changes.filter((change) => isEdit(change, this));
    if (!edits[0]) return;
    if (this.#source?.edited) {
      this.#source.edited(edits);
      this.#stale ??= 'edit';
    }
    refresh();
  }

  #handlePrint = ({ type }: Event): void => {
    this.#source?.print?.(type === PRINTING[0]);
    this.#watch();
  };

  /** The server's own plain links to other pages of this list need no reload either. */
  #handleClick(click: MouseEvent): void {
    const link = !this.getsRows && this.navigation !== 'link' && clickedLink(click);
    if (link && isListLink(link, this.href, this.format)) this.go(link.href, { click });
  }
}
