import type { ReactiveController } from 'lit';
import { holdScroll } from '../../browser/hold-scroll.js';
import { reloadAt } from '../../browser/location.js';
import { recallScroll } from '../../browser/scroll-memory.js';
import { isParsing, untilParsed } from '../../browser/tree.js';
import { MOST_AT_ONCE } from '../../core/all-rows.js';
import { attempt } from '../../core/attempt.js';
import { conditionsOf } from '../../core/conditions.js';
import { sameItems, sameJson } from '../../core/equal.js';
import { extentRules, locate } from '../../core/position.js';
import { isAll } from '../../core/read-state.js';
import type { ListState, Position } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import { emit } from '../../list/events.js';
import type { LoadStatus } from '../../list/roles.js';
import { collatorOf } from '../../rows/collate.js';
import type { RowOptions } from '../../rows/row-index.js';
import { hasGainedReader } from '../../sources/file-readers.js';
import type { PageRequest, PageResult, RowList, Source } from '../../sources/source.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import { chooseSource, sourceInputs } from './choose-source.js';
import { Content } from './content.js';
import { dataList } from './data-list.js';
import { filterHints } from './filter-hints.js';
import { type Job, Loader } from './loader.js';
import type { TableHost } from './options.js';
import { PrintController } from './print-controller.js';
import { inputsOf, rowOptions } from './row-options.js';
import { loadStack, pagesShownOf, stateOnScreen } from './stacking.js';
import { adoptRowStyles } from './styles.js';
import { Typing } from './typing.js';
import type { Viewport } from './viewport.js';

/**
 * Why a page is to be put on screen:
 * - `reload`: by `reload()`, or the source or its options are others;
 * - `move`: the URL asks for another page, sort or filter;
 * - `edit`: a script changed the rows of markup;
 * - `look`: the same rows are to be drawn with other `cells`, columns or language.
 */
type Reason = 'reload' | 'move' | 'edit' | 'look';

/** A page that a source gave, and the state that it stands for. */
interface Loaded {
  state: ListState;
  page: PageResult;
}

/** Keeps a table's rows in step with its list. After each update it asks whether there is a `Reason` to load. */
export class SourceController implements ReactiveController {
  /** The page on screen. */
  shown?: Loaded;
  /** Counts the times that the rows may have become others. A move among rows in the browser is not one. */
  version = 0;
  options: RowOptions = {};
  readonly content: Content;

  #host: TableHost;
  #list: ListController;
  #localize: LocalizeController;
  #viewport: Viewport;
  #loader: Loader;
  #typing: Typing;

  #source?: Source;
  #sourceInputs: unknown[] = [];
  /** A reason to load that the state does not show. */
  #outdatedBy?: 'reload' | 'edit';
  /** What was last asked for: the state, or of a server's HTML the URL. */
  #asked?: string;
  /** The answer to that. It is not the page on screen if drawing it failed. */
  #received?: PageResult;
  /** The URL that the server drew the first rows for. */
  #firstHref?: string;
  /** Whether the last load was under `mode="more"`. */
  #stacksPages = false;
  /** The rows in the browser were too many for `all` when they were last counted. */
  #isLong = false;

  constructor(host: TableHost, list: ListController, localize: LocalizeController, viewport: Viewport) {
    this.#host = host;
    this.#list = list;
    this.#localize = localize;
    this.#viewport = viewport;
    this.content = new Content(host, list, localize, (edits) => this.#handleEdits(edits));
    this.#loader = new Loader(host);
    new PrintController(host, (isPrinting) => {
      if (this.#source && this.shown) this.content.print(this.#source, stateOnScreen(this.shown), isPrinting);
    });
    this.#typing = new Typing(host, () => this.#takeEdits([]));
    host.addController(this);
  }

  get status(): LoadStatus {
    return this.#loader.status;
  }

  get error(): Error | undefined {
    return this.#loader.error;
  }

  /** False where the server draws the rows into the page. */
  get getsRows(): boolean {
    const { server, src, load, rows } = this.#host;
    return !server || Boolean(src ?? load ?? rows);
  }

  /** All the rows are in the browser. */
  get isLocal(): boolean {
    const { load, rows, server } = this.#host;
    return !load && (rows !== undefined || !server);
  }

  get canShowAll(): boolean {
    return this.isLocal && !this.#isLong;
  }

  /** The URL asks for further pages under those on screen. */
  get isGrowing(): boolean {
    if (!this.#stacksPages) return false;
    const { state } = this.#list;
    const pagesShown = pagesShownOf(state, this.shown);
    return pagesShown > 0 && state.page > pagesShown;
  }

  /** The rows that are all in the browser, once they have been read. */
  get localList(): RowList | undefined {
    const [records, index] = [this.#source?.records?.(), this.#source?.index?.()];
    if (!records) return this.#source?.rowList?.();
    return dataList(records, this.content.cellsOf(records), this.options, index);
  }

  get position(): Position | undefined {
    if (!this.shown) return undefined;
    const position = locate(this.shown.state, { ...this.#list.options(extentRules), ...this.shown.page });
    // Over a server's HTML, the total may be on the pager.
    const isKnown =
      this.getsRows || this.#stacksPages || (position.pages ?? position.nextCursor) !== undefined;
    return isKnown ? position : undefined;
  }

  get lastPage(): number {
    if (!this.shown || this.status === 'pending' || this.#mayShowPlaceholder) return Infinity;
    // Pages that cursors led to may be more than a total suggests.
    if (this.#stacksPages && !this.isLocal) return Infinity;
    return this.position?.pages ?? (this.getsRows ? Infinity : 0);
  }

  /** With no columns to go by, a server is asked for any field. A row that throws is for the load to report. */
  hasField(field: string): boolean {
    const fields = this.content.columns.authorFields;
    if (fields.includes(field)) return true;
    const source = this.#source;
    return source?.has ? (attempt(() => source.has?.(field)) ?? true) : fields.length === 0;
  }

  reload(): void {
    this.#source?.reset();
    this.#outdatedBy = 'reload';
    this.#list.rowsChanged();
  }

  /** Asks again for what has failed, and for nothing that the source has already. */
  resume(): void {
    this.#asked = undefined;
    this.#list.rowsChanged();
  }

  /** Gets any page from the source, and does not show it. */
  async ask(state: ListState, signal: AbortSignal): Promise<PageResult> {
    return this.#source?.load({ ...this.#question(state), signal }) ?? {};
  }

  /** Waits until the table shows what its list asks for, or has failed to. */
  async settled(): Promise<void> {
    if (isParsing()) await untilParsed();
    this.#host.requestUpdate();
    while (!(await this.#host.updateComplete) || this.status === 'pending') await this.#loader.ended;
  }

  /** The page that holds a row under the present sort and filters. Of a server's rows, only those on screen are known. */
  pageOf(given: unknown): number | undefined {
    if (!this.shown) return undefined;
    const { state, page } = this.shown;
    const row = this.content.recordFor(given);
    const place = this.#source?.placeOf?.(row, state);
    if (place !== undefined) return place < 0 ? undefined : Math.floor(place / state.pageSize) + 1;
    const isOnScreen = this.getsRows
      ? page.rows?.includes(row)
      : row instanceof Node && this.#host.contains(row);
    return isOnScreen ? state.page : undefined;
  }

  hostConnected(): void {
    recallScroll();
  }

  hostDisconnected(): void {
    if (this.status !== 'pending') return;
    this.#loader.cancel();
    this.#source?.reset();
    this.#outdatedBy = 'reload';
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#firstHref ??= this.#list.href;
    adoptRowStyles(this.#host, isParsing());
    if (isParsing()) return;

    this.content.prepare();
    const source = this.#updateSource(this.#firstHref);
    this.#updateOptions(source);
    this.#updateStacking(source);
    const reason = this.#reasonToLoad(source);
    this.#asked = this.#wanted;
    this.#outdatedBy = undefined;
    if (reason) this.#load(source, reason);
    else if (this.status === 'complete' && this.#knowsEnd(source)) this.#list.keepWithinPages(false);
  }

  /** A lone row of markup may be "Loading…", with the real rows still to come. The one match of a search is not. */
  get #mayShowPlaceholder(): boolean {
    const isMarkup = this.#source?.edited !== undefined;
    return isMarkup && this.shown?.page.total === 1 && !this.content.hasFilteredRows;
  }

  get #wanted(): string {
    return this.getsRows ? JSON.stringify(this.#list.state) : this.#list.href;
  }

  /** An API finds its own way to the last page. With the other sources, the list corrects the URL. */
  #knowsEnd(source: Source): boolean {
    return Boolean(source.isLocal) || !this.getsRows;
  }

  #handleEdits(edits: MutationRecord[]): void {
    if (!this.#source?.edited || !this.#typing.holds(edits)) this.#takeEdits(edits);
  }

  #takeEdits(edits: MutationRecord[]): void {
    if (this.#source?.edited) {
      this.#source.edited([...this.#typing.release(), ...edits]);
      this.#outdatedBy ??= 'edit';
    }
    if (!this.getsRows) this.version++;
    this.#list.changed();
  }

  #updateSource(firstHref: string): Source {
    const inputs = sourceInputs(this.#host);
    if (this.#source && sameItems(inputs, this.#sourceInputs)) return this.#source;

    this.#source?.reset();
    const source = chooseSource(this.#host, this.content.columns, this.shown ? this.#list.href : firstHref);
    this.#source = source;
    this.#sourceInputs = inputs;
    this.#outdatedBy = 'reload';
    if (source.edited) this.content.removeDrawnRows();
    // A page's first collator takes about a frame to make, so it is made before the first sort asks.
    if (source.isLocal) setTimeout(collatorOf, 0, this.#localize.lang);
    this.#list.rowsChanged();
    return source;
  }

  /** A source keeps its work for as long as it is given the same object. */
  #updateOptions(source: Source): void {
    const options = rowOptions(this.#host, this.#list, this.content.columns.shownFields, this.#localize.lang);
    if (sameItems(inputsOf(options), inputsOf(this.options))) return;
    const isOutdated = source.isLocal || this.#changesKinds(options);
    this.options = options;
    if (isOutdated) this.#outdatedBy = 'reload';
  }

  #updateStacking(source: Source): void {
    const { stacksPages = false } = this.#list.format;
    if (stacksPages === this.#stacksPages) return;
    this.#stacksPages = stacksPages;
    if (this.shown && !source.isLocal) source.reset();
    this.#outdatedBy = 'reload';
  }

  /** A text box that joins late turns a filter that a server was already asked for into "contains". */
  #changesKinds({ contains = [] }: RowOptions): boolean {
    if (!this.getsRows || this.#wanted !== this.#asked) return false;
    const isNewKind = (name: string): boolean =>
      contains.includes(name) !== this.options.contains?.includes(name);
    return Object.keys(this.#list.state.filters).some(isNewKind);
  }

  #reasonToLoad(source: Source): Reason | undefined {
    if (this.#outdatedBy === 'reload') return 'reload';
    if (this.status === 'error' && hasGainedReader(this.error)) return 'reload';
    // After the URL was corrected to the page on screen, there is nothing to ask.
    const isOnScreen =
      this.getsRows && this.status === 'complete' && sameJson(this.#list.state, this.shown?.state);
    if (this.#wanted !== this.#asked && !isOnScreen) return 'move';
    if (this.#outdatedBy) return this.#outdatedBy;
    const isDrawnHere = !source.show && this.#received !== undefined;
    return isDrawnHere && this.content.hasNewLook ? 'look' : undefined;
  }

  #load(source: Source, reason: Reason): void {
    const { href, state, format } = this.#list;
    const before = { shown: this.shown, error: this.error };
    const pagesShown = pagesShownOf(state, this.shown);
    const keepsPages = pagesShown > 0 && reason === 'move';
    const held = this.#typing.release();
    if (held.length > 0) source.edited?.(held);
    if (reason !== 'move') this.#viewport.keepInSight(this.#typing.control);
    // With another look, other rows may match a search. A server need not be asked again.
    const kept = reason === 'look' && !source.isLocal ? this.#received : undefined;
    const asked = this.#question(state);
    const request = (signal: AbortSignal): PageRequest => ({ ...asked, signal });
    this.#received = undefined;

    // Only a load tells how many rows there are. If they prove too many for `all`, none is drawn.
    const isWithdrawn = (): boolean => isAll(state.pageSize, format) && this.#isLong;

    const job: Job = {
      work: (signal) => (kept ? 0 : (source.work?.(request(signal)) ?? 0)),
      load: (signal) =>
        kept ?? this.content.edits.unobserved(() => this.#get(source, request(signal), pagesShown)),
      show: (page) => {
        this.#isLong = (source.count?.() ?? 0) > MOST_AT_ONCE;
        if (isWithdrawn()) return;
        const restoreScroll = keepsPages ? holdScroll(this.#host) : undefined;
        this.#show(source, state, page, reason);
        restoreScroll?.();
        if (page.failure) throw page.failure;
      },
    };
    this.#loader.run(job, () => {
      this.#list.loadEnded();
      if (!this.error && isWithdrawn()) {
        this.#outdatedBy = 'reload';
        return;
      }
      if (!this.error) {
        this.#settle(source, state, !before.shown);
        if (keepsPages) this.#viewport.pagesKept(this.#firstRowAfter(source, before.shown));
        else this.#viewport.pageShown(reason === 'move' ? this.content.container : undefined);
      }
      void this.#report(reason, before, href);
    });
  }

  #get(source: Source, request: PageRequest, pagesShown: number): PageResult | Promise<PageResult> {
    if (!this.#stacksPages) return source.load(request);
    return loadStack(source, { ...request, pagesShown, hrefFor: (change) => this.#list.hrefFor(change) });
  }

  #firstRowAfter(source: Source, before?: Loaded): HTMLElement | undefined {
    return this.shown && this.content.elementAt(before?.page.rows?.length ?? 0, source, this.shown.page);
  }

  #question(state: ListState): Omit<PageRequest, 'signal'> {
    // The user's `load` gets a state of its own to change.
    const own = structuredClone(state);
    return {
      state: own,
      conditions: conditionsOf(
        structuredClone(state.filters),
        filterHints(this.#list, this.content.columns, this.options),
      ),
      href: this.#list.href,
      options: this.options,
      cellsOf: this.content.cellsOf,
    };
  }

  #show(source: Source, asked: ListState, answer: PageResult, reason: Reason): void {
    // With no rows there is no last page, so a deep link stays as it is.
    const page = source.isLocal && !answer.total ? { ...answer, page: asked.page } : answer;
    this.#received = page;
    this.content.show(source, page, reason === 'reload');
    const state =
      this.getsRows || page.isStacked
        ? { ...asked, page: page.page ?? asked.page, cursor: page.cursor }
        : asked;
    this.shown = { state, page };
    if (reason !== 'move' || !source.isLocal) this.version++;
  }

  /** After a page is shown, the URL is brought into line with it. */
  #settle(source: Source, asked: ListState, isFirst: boolean): void {
    const { page, cursor } = this.shown?.state ?? asked;
    const isOtherPage = page !== asked.page || cursor !== asked.cursor;
    const { rows, isStacked, hasNext } = this.shown?.page ?? {};
    // A stack may stop at its limit, short of the end, and a server's has found any end by itself.
    const isStackEnd = isStacked && (hasNext || !source.isLocal);
    if (this.#knowsEnd(source) && !isStackEnd) this.#list.keepWithinPages(isFirst);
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
    if (this.getsRows || this.#stacksPages || this.#host.navigation === 'none') return;
    warn(this.#host, error.message);
    reloadAt(href);
  }
}
