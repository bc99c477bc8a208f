import { holdScroll } from '../../features/more/hold-scroll.js';
import { reloadAt } from '../../browser/location.js';
import { MOST_AT_ONCE } from '../../core/all-rows.js';
import { conditionsOf } from '../../core/conditions.js';
import { extentRules, locate } from '../../core/position.js';
import { isAll } from '../../core/read-state.js';
import type { ListState, Position } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import { emit } from '../../list/events.js';
import type { LoadStatus } from '../../list/roles.js';
import type { RowOptions } from '../../rows/row-index.js';
import type { PageRequest, PageResult, Source } from './source.js';
import type { ListController } from '../controllers/list-controller.js';
import { getsRows, hasLocalRows } from './choose-source.js';
import type { Content } from './content.js';
import { filterHints } from './filter-hints.js';
import { type Job, Loader } from './loader.js';
import type { TableHost } from './options.js';
import { loadStack, pagesShownOf } from '../../features/more/more.js';
import type { Viewport } from './viewport.js';

/**
 * Why a page is to be put on screen:
 * - `reload`: by `reload()`, or the source or its options are others;
 * - `move`: the URL asks for another page, sort or filter;
 * - `edit`: a script changed the rows of markup;
 * - `look`: the same rows are to be drawn with other `cells`, columns or language.
 */
export type Reason = 'reload' | 'move' | 'edit' | 'look';

/** A page that a source gave, and the state that it stands for. */
export interface Loaded {
  state: ListState;
  page: PageResult;
}

/** Gets a page from a source and onto the screen, then mends the URL and tells the page's scripts. */
export class PageLoads {
  /** The page on screen. */
  shown?: Loaded;
  /** The source's last answer. It is not the page on screen if drawing it failed. */
  received?: PageResult;
  /** Counts the times that the rows may have become others. A move among rows in the browser is not one. */
  version = 0;
  options: RowOptions = {};
  /** Whether the pager has `mode="more"`. */
  loadsMore = false;
  readonly loader: Loader;

  #host: TableHost;
  #list: ListController;
  #content: Content;
  #viewport: Viewport;
  #askAgain: () => void;
  /** The rows in the browser were too many for `all` when they were last counted. */
  #isLong = false;

  /** `askAgain` is called when a load has shown nothing, since the URL now means another page. */
  constructor(
    host: TableHost,
    list: ListController,
    content: Content,
    viewport: Viewport,
    askAgain: () => void,
  ) {
    this.#host = host;
    this.#list = list;
    this.#content = content;
    this.#viewport = viewport;
    this.#askAgain = askAgain;
    this.loader = new Loader(host);
  }

  get status(): LoadStatus {
    return this.loader.status;
  }

  get error(): Error | undefined {
    return this.loader.error;
  }

  get canShowAll(): boolean {
    return hasLocalRows(this.#host) && !this.#isLong;
  }

  /** The URL asks for further pages under those on screen. */
  get isGrowing(): boolean {
    if (!this.loadsMore) return false;
    const { state } = this.#list;
    const pagesShown = pagesShownOf(state, this.shown);
    return pagesShown > 0 && state.page > pagesShown;
  }

  get position(): Position | undefined {
    if (!this.shown) return undefined;
    const position = locate(this.shown.state, { ...this.#list.options(extentRules), ...this.shown.page });
    // Over a server's HTML, the total may be on the pager.
    const isKnown =
      getsRows(this.#host) || this.loadsMore || (position.pages ?? position.nextCursor) !== undefined;
    return isKnown ? position : undefined;
  }

  /** An API finds its own way to the last page. With the other sources, the list corrects the URL. */
  knowsEnd(source: Source): boolean {
    return Boolean(source.isLocal) || !getsRows(this.#host);
  }

  load(source: Source, reason: Reason): void {
    const { href, state, format } = this.#list;
    const before = { shown: this.shown, error: this.error };
    const pagesShown = pagesShownOf(state, this.shown);
    const keepsPages = pagesShown > 0 && reason === 'move';
    // With another look, other rows may match a search. A server need not be asked again.
    const kept = reason === 'look' && !source.isLocal ? this.received : undefined;
    const asked = this.question(state);
    const request = (signal: AbortSignal): PageRequest => ({ ...asked, signal });
    this.received = undefined;

    // Only a load tells how many rows there are. If they prove too many for `all`, none is drawn.
    const isWithdrawn = (): boolean => isAll(state.pageSize, format) && this.#isLong;

    const job: Job = {
      work: (signal) => (kept ? 0 : (source.work?.(request(signal)) ?? 0)),
      load: (signal) =>
        kept ?? this.#content.edits.unobserved(() => this.#get(source, request(signal), pagesShown)),
      show: (page) => {
        this.#isLong = (source.count?.() ?? 0) > MOST_AT_ONCE;
        if (isWithdrawn()) return;
        const restoreScroll = keepsPages ? holdScroll(this.#host) : undefined;
        this.#show(source, state, page, reason);
        restoreScroll?.();
        if (page.failure) throw page.failure;
      },
    };
    this.loader.run(job, () => {
      this.#list.loadEnded();
      if (!this.error && isWithdrawn()) {
        this.#askAgain();
        return;
      }
      if (!this.error) {
        this.#settle(source, state, !before.shown);
        if (keepsPages) this.#viewport.pagesKept(this.#firstRowAfter(source, before.shown));
        else this.#viewport.pageShown(reason === 'move' ? this.#content.container : undefined);
      }
      void this.#report(reason, before, href);
    });
  }

  #get(source: Source, request: PageRequest, pagesShown: number): PageResult | Promise<PageResult> {
    if (!this.loadsMore) return source.load(request);
    return loadStack(source, { ...request, pagesShown, hrefFor: (change) => this.#list.hrefFor(change) });
  }

  #firstRowAfter(source: Source, before?: Loaded): HTMLElement | undefined {
    return this.shown && this.#content.elementAt(before?.page.rows?.length ?? 0, source, this.shown.page);
  }

  question(state: ListState): Omit<PageRequest, 'signal'> {
    // The user's `load` gets a state of its own to change.
    const own = structuredClone(state);
    return {
      state: own,
      conditions: conditionsOf(
        structuredClone(state.filters),
        filterHints(this.#list, this.#content.columns, this.options),
      ),
      href: this.#list.href,
      options: this.options,
      cellsOf: this.#content.cellsOf,
    };
  }

  #show(source: Source, asked: ListState, answer: PageResult, reason: Reason): void {
    // With no rows there is no last page, so a deep link stays as it is.
    const page = source.isLocal && !answer.total ? { ...answer, page: asked.page } : answer;
    this.received = page;
    this.#content.show(source, page, reason === 'reload');
    const state =
      getsRows(this.#host) || page.isCumulative
        ? { ...asked, page: page.page ?? asked.page, cursor: page.cursor }
        : asked;
    this.shown = { state, page };
    if (reason !== 'move' || !source.isLocal) this.version++;
  }

  /** After a page is shown, the URL is brought into line with it. */
  #settle(source: Source, asked: ListState, isFirst: boolean): void {
    const { page, cursor } = this.shown?.state ?? asked;
    const isOtherPage = page !== asked.page || cursor !== asked.cursor;
    const { rows, isCumulative, hasNext } = this.shown?.page ?? {};
    // A stack may stop at its limit, short of the end, and a server's has found any end by itself.
    const isStackEnd = isCumulative && (hasNext || !source.isLocal);
    if (this.knowsEnd(source) && !isStackEnd) this.#list.keepWithinPages(isFirst);
    else if (isOtherPage && rows?.length) this.#list.correct({ page, cursor }, isFirst);
  }

  /** Fires the load's event, once the table has drawn its outcome. */
  async #report(reason: Reason, before: { shown?: Loaded; error?: Error }, href: string): Promise<void> {
    const { error } = this;
    const total = this.shown?.page.total ?? this.#host.total;
    // A listener may write into the table, or give it new `cells`. That must not call it again without end.
    const mayBeEcho = reason === 'edit' || reason === 'look';
    const isSameOutcome = error?.message === before.error?.message && total === before.shown?.page.total;
    if (mayBeEcho && isSameOutcome) return;

    await this.#host.updateComplete;
    if (!error) emit(this.#host, 'rows-load', { total });
    else this.#reportError(error, href);
  }

  #reportError(error: Error, href: string): void {
    emit(this.#host, 'load-error', { error });
    // Where a server's HTML could not be swapped in, the browser follows the link. That would lose a stack's pages.
    if (getsRows(this.#host) || this.loadsMore || this.#host.navigation === 'none') return;
    warn(this.#host, error.message);
    // The server would draw the same rows for any hash.
    if (this.#host.urlPart !== 'hash') reloadAt(href);
  }
}
