import { html, nothing, type TemplateResult } from 'lit';
import { keepFocus } from '../../browser/focus.js';
import { reloadAt } from '../../browser/location.js';
import { clickedLink, isParsing } from '../../browser/tree.js';
import { extentRules, locate } from '../../core/position.js';
import { parseState } from '../../core/read-state.js';
import { complain, resolve } from '../../core/rules.js';
import { declaredSort } from '../../core/sort-terms.js';
import { changeUrl } from '../../core/state-url.js';
import { same } from '../../core/text.js';
import type { ListState, Position } from '../../core/types.js';
import type { RowOptions } from '../../rows/row-index.js';
import { type Header, headerRows, readHeaders } from '../../sources/markup/headers.js';
import { recordsOf } from '../../sources/records.js';
import type { Answer, Source } from '../../sources/source.js';
import { emit } from '../events.js';
import { ListElement } from '../list-element.js';
import { refresh } from '../members.js';
import { type Peer, rowOptions, sourceFor, type TableOptions, tableRules } from './options.js';
import { ensureColumns, MADE } from './made-table.js';
import { RowDrawer } from './row-drawer.js';
import { addSortLinks } from './sort-links.js';
import { adoptRowStyles, styles } from './styles.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the options into the class
export interface XTable extends TableOptions {}

/** Past this many rows, a sort or search may take 100 ms, so the busy state is painted first. */
const MANY_ROWS = 150_000;

const PRINTING = ['beforeprint', 'afterprint'];

const sameRows = (a: Answer | undefined, b: Answer): boolean =>
  a?.total === b.total && a?.rows?.length === b.rows?.length;

const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A hidden tab paints no frames.
    setTimeout(resolve, document.hidden ? 0 : 500);
  });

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
  shown?: { state: ListState; page: Answer };

  #source?: Source;
  #options: RowOptions = {};
  #request?: AbortController;
  #wasSlow = false;
  #mostRows = 0;
  /** The URL that the server drew the first rows for. */
  #firstHref?: string;
  #isEdited = false;
  /** The top of the list is to come into view with the next page. */
  #reveals = false;
  #drawer = new RowDrawer();
  #observer?: MutationObserver;
  /** What each step last ran on. */
  #inputs: Record<string, unknown[] | undefined> = {};

  constructor() {
    super();
    this.addEventListener('click', this.#handleClick);
  }

  /** True while a page is on its way. It is reflected as an attribute. */
  get loading(): boolean {
    return this.hasAttribute('loading');
  }

  /** Asks the source again for the current page. */
  reload(): void {
    this.#source?.reset?.();
    this.#inputs.load = undefined;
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
    return this.loading || !this.shown ? Infinity : (this.position?.pages ?? (this.getsRows ? Infinity : 0));
  }

  /** @internal Whether a sort field from the URL is one that this list has. */
  canSort(field: string): boolean {
    const columns = this.#columns;
    const declared = [
      ...columns,
      ...(this.peers as Peer[]).flatMap((peer) => peer.sortsBy ?? []),
      ...declaredSort(this.defaultSort, this.spelling).map((term) => term.field),
    ];
    return !this.getsRows || declared.includes(field) || (this.#source?.has?.(field) ?? !columns[0]);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptRowStyles(this);
    this.#observer ??= new MutationObserver((changes) => this.#notice(changes));
    this.#observer.observe(this, { subtree: true, childList: true, characterData: true, attributes: true });
    for (const type of PRINTING) addEventListener(type, this.#handlePrint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of PRINTING) removeEventListener(type, this.#handlePrint);
    if (this.#request) {
      this.#request.abort();
      this.reload();
    }
  }

  protected override updated(): void {
    this.#firstHref ??= this.href;
    this.toggleAttribute('data-x-parsing', isParsing());
    if (!this.isConnected || isParsing()) return;
    this.#notice(this.#observer!.takeRecords());

    const { rows, src, server, load, items, group, sortable, srcDialect, rowsPath, totalPath } = this;
    if (
      this.#changed(
        'source',
        rows,
        src,
        server,
        load,
        items,
        group,
        sortable,
        JSON.stringify(srcDialect),
        rowsPath,
        totalPath,
      )
    ) {
      this.#source?.reset?.();
      this.#source = sourceFor(this, this.shown ? this.href : this.#firstHref, () => this.#columns);
    }
    const options = rowOptions(this, this.peers, this.#columns);
    if (this.#changed('options', JSON.stringify(options), ...Object.values(options.compare!)))
      this.#options = options;

    const { state, getsRows } = this;
    const isNew = this.#changed('load', this.#source, this.#source!.has && this.#options);
    const hasMoved = this.#changed('state', getsRows ? JSON.stringify(state) : this.href);
    const looksNew = this.#changed('look', this.cells, options.lang, String(this.#columns));
    // After the URL was corrected to the page on screen, there is nothing to ask.
    if (isNew || (hasMoved && (this.loading || this.error || !getsRows || !same(state, this.shown?.state)))) {
      void this.#load(state);
    } else if (looksNew && !this.#source!.show && this.shown && !this.loading && !this.error) {
      this.#show(this.shown.page);
    }
  }

  protected override render(): TemplateResult {
    const { error, shown, voice } = this;
    const isEmpty = !error && shown?.page.rows?.length === 0;
    return html`<div hidden></div>
      ${
        error
          ? html`<div part="error" role="alert">
              <slot name="error"
                >${voice.say('error')} ${error.message}
                <button part="retry" @click=${this.reload}>${voice.say('retry')}</button></slot
              >
            </div>`
          : nothing
      }<slot
      ></slot>${isEmpty ? html`<slot part="empty" name="empty">${voice.say('empty')}</slot>` : nothing}`;
  }

  get #headers(): Header[] {
    return this.derive('headers', () => {
      const table = !this.items && this.querySelector('table');
      return table ? readHeaders(headerRows(table, this.sortable)) : [];
    });
  }

  /** The fields that the author's headers name. */
  get #columns(): string[] {
    return this.#headers.flatMap(({ field, cell }) =>
      cell.closest('table')!.hasAttribute(MADE) ? [] : field,
    );
  }

  /** Whether a step's inputs differ from those that it last had. */
  #changed(step: string, ...inputs: unknown[]): boolean {
    const last = this.#inputs[step];
    this.#inputs[step] = inputs;
    return last?.length !== inputs.length || inputs.some((input, at) => input !== last[at]);
  }

  async #load(state: ListState): Promise<void> {
    const source = this.#source!;
    const { href, shown: before, getsRows } = this;
    const isEdit = this.#isEdited && same(state.page, before?.state.page);
    this.#isEdited = false;
    this.#request?.abort();
    const request = (this.#request = new AbortController());
    const { signal } = request;

    try {
      this.#addSortLinks();
      if (source.has && this.#isSlow(state)) {
        this.#setLoading(true);
        await painted();
        signal.throwIfAborted();
      }
      const started = performance.now();
      let page = source.load({ state, href, options: this.#options, signal });
      this.#wasSlow ||= !!before && performance.now() - started > 100;
      if (page instanceof Promise) {
        this.#setLoading(true);
        page = await page;
        signal.throwIfAborted();
      }
      // With no rows there is no last page, so a deep link stays as it is.
      if (source.has && !page.total) page = { ...page, page: state.page };
      this.#show(page);
      this.shown = { state: getsRows ? { ...state, page: page.page!, cursor: page.cursor } : state, page };
      this.#mostRows = Math.max(this.#mostRows, page.total ?? 0);
      this.error = undefined;
    } catch (error) {
      if (signal.aborted) return;
      request.abort();
      this.error = error instanceof Error ? error : new Error(String(error));
    }
    this.#request = undefined;
    this.#setLoading(false);
    refresh();

    const { error, shown } = this;
    if (!error) this.#settle(state, !before);
    await this.updateComplete;
    if (error) {
      emit(this, 'load-error', { error });
      if (getsRows || this.navigation === 'none') return;
      complain(this, error.message);
      reloadAt(href);
    } else if (!isEdit || !sameRows(before?.page, shown!.page)) {
      // A listener may write into the table. That edit must not call it again without end.
      emit(this, 'rows-load', { total: shown!.page.total ?? this.total });
    }
  }

  /** Whether the work for a state may take over 100 ms. A step to a neighbouring page never does. */
  #isSlow(state: ListState): boolean {
    const { page = NaN, ...last } = this.shown?.state ?? {};
    const count = this.rows?.length ?? this.#mostRows * (this.#source!.show ? 5 : 1);
    const isStep = same({ page: state.page, ...last }, state) && Math.abs(page - state.page) < 2;
    return (
      (this.#wasSlow || count > MANY_ROWS) &&
      !isStep &&
      !!(state.sort[0] ?? (state.search || Object.keys(state.filters)[0]))
    );
  }

  #show(page: Answer): void {
    const source = this.#source!;
    keepFocus(this, () => {
      if (source.show) return source.show(page);
      const all = source.records?.();
      const records = all ?? recordsOf(page.rows!, this.#columns);
      ensureColumns(this, records, !!all);
      refresh();
      const { cells, voice } = this;
      this.#drawer.draw(this.querySelector('table')!, page.rows!, {
        headers: this.#headers,
        records,
        all: all?.rows,
        cells,
        lang: voice.lang,
      });
    });
    this.#addSortLinks();
    this.#observer!.takeRecords();
  }

  /** After a page is shown: the URL, the scroll position and the focus are brought into line with it. */
  #settle(asked: ListState, isFirst: boolean): void {
    const { page, cursor } = this.shown!.state;
    if (this.#source!.has || !this.getsRows) this.correctPage(isFirst);
    else if (this.shown!.page.rows!.length && !same([page, cursor], [asked.page, asked.cursor]))
      this.correct({ page, cursor }, isFirst);

    const top = this.shadowRoot!.firstElementChild as HTMLElement;
    if (this.#reveals) {
      top.hidden = this.#reveals = false;
      top.scrollIntoView({ block: 'nearest' });
      top.hidden = true;
    }
    // The retry button is about to go.
    if (this.shadowRoot!.activeElement) {
      this.tabIndex = -1;
      this.focus({ preventScroll: true });
    }
  }

  #addSortLinks(): void {
    if (this.sortable) addSortLinks(this.#headers, this.voice.say);
  }

  #setLoading(loading: boolean): void {
    this.toggleAttribute('loading', loading);
    if (loading) this.setAttribute('aria-busy', 'true');
    else this.removeAttribute('aria-busy');
  }

  /** Takes in what a script did to the markup. What the elements do to themselves is not news. */
  #notice(changes: MutationRecord[]): void {
    const edits = changes.filter(({ target, attributeName }) => {
      const element = target instanceof Element ? target : target.parentElement;
      return (
        !(attributeName && (target === this || attributeName === 'aria-sort')) &&
        !element?.closest('x-pager,x-sortable-th,[data-x-rows]')
      );
    });
    if (!edits[0] || !this.#source) return;
    this.#source.reset?.(edits);
    if (this.#source.has && this.#source.show) {
      this.#isEdited = true;
      this.#inputs.load = undefined;
    }
    refresh();
  }

  #handlePrint = ({ type }: Event): void => {
    this.#source?.print?.(type === PRINTING[0]);
    this.#observer!.takeRecords();
  };

  /** The server's own plain links to other pages of this list need no reload either. */
  #handleClick(click: MouseEvent): void {
    const link = !this.getsRows && this.navigation !== 'link' && clickedLink(click);
    if (!link || !link.href || link.matches('[target],[download]')) return;
    const { state, spelling, href } = this;
    const linked = parseState(new URL(link.href), spelling);
    const [theirs, ours] = [link.href, href].map((from) => {
      const url = changeUrl(from, linked, spelling);
      url.searchParams.sort();
      return url.href.split('#')[0];
    });
    if (theirs === ours && !same(linked, state)) this.go(link.href, { click });
  }
}
