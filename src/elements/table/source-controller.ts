import type { ReactiveController } from 'lit';
import { recallScroll } from '../../browser/scroll-memory.js';
import { isParsing, untilParsed } from '../../browser/tree.js';
import { attempt } from '../../core/attempt.js';
import { sameItems, sameJson } from '../../core/equal.js';
import type { ListState } from '../../core/types.js';
import { isAlphabetical } from '../../values/collate.js';
import type { RowOptions } from '../../rows/row-index.js';
import { hasGainedReader } from '../../sources/file/readers.js';
import type { PageResult, RowList, Source } from './source.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import { ArrivalController } from '../../sources/markup/arrival.js';
import { chooseSource, getsRows, hasLocalRows, sourceInputs } from './choose-source.js';
import { Content } from './content.js';
import { dataList } from '../../sources/rows/data-list.js';
import type { TableHost } from './options.js';
import { PageLoads, type Reason } from './page-loads.js';
import { PrintController } from '../../features/print.js';
import { inputsOf, rowOptions } from './row-options.js';
import { stateOnScreen } from '../../features/more/more.js';
import { adoptRowStyles } from './styles.js';
import { Typing } from '../../sources/markup/typing.js';
import type { Viewport } from './viewport.js';

/** Keeps a table's rows in step with its list. After each update it asks whether there is a `Reason` to load. */
export class SourceController implements ReactiveController {
  readonly content: Content;
  readonly pages: PageLoads;

  #host: TableHost;
  #list: ListController;
  #localize: LocalizeController;
  #viewport: Viewport;
  #typing: Typing;

  #source?: Source;
  #sourceInputs: unknown[] = [];
  /** A reason to load that the state does not show. */
  #outdatedBy?: 'reload' | 'edit';
  /** What was last asked for: the state, or of a server's HTML the URL. */
  #asked?: string;
  /** The URL that the server drew the first rows for. */
  #firstHref?: string;

  constructor(host: TableHost, list: ListController, localize: LocalizeController, viewport: Viewport) {
    this.#host = host;
    this.#list = list;
    this.#localize = localize;
    this.#viewport = viewport;
    this.content = new Content(host, list, localize, (edits) => this.#handleEdits(edits));
    this.pages = new PageLoads(host, list, this.content, viewport, () => (this.#outdatedBy = 'reload'));
    new PrintController(host, (isPrinting) => {
      if (this.#source && this.pages.shown)
        this.content.print(this.#source, stateOnScreen(this.pages.shown), isPrinting);
    });
    new ArrivalController(host, list);
    this.#typing = new Typing(host, () => this.#takeEdits([]));
    host.addController(this);
  }

  get getsRows(): boolean {
    return getsRows(this.#host);
  }

  get isLocal(): boolean {
    return hasLocalRows(this.#host);
  }

  /** The rows that are all in the browser, once they have been read. */
  get localList(): RowList | undefined {
    const [records, index] = [this.#source?.records?.(), this.#source?.index?.()];
    if (!records) return this.#source?.rowList?.();
    return dataList(records, this.content.cellsOf(records), this.pages.options, index);
  }

  get lastPage(): number {
    if (!this.pages.shown || this.pages.status === 'pending' || this.#mayShowPlaceholder) return Infinity;
    // Pages that cursors led to may be more than a total suggests.
    if (this.pages.loadsMore && !this.isLocal) return Infinity;
    return this.pages.position?.pages ?? (this.getsRows ? Infinity : 0);
  }

  /** With no columns to go by, a server is asked for any field. A row that throws is for the load to report. */
  hasField(field: string): boolean {
    const fields = this.content.columns.authorFields;
    if (fields.includes(field) || this.content.columns.all.some((it) => it.aliases.includes(field)))
      return true;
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
    return this.#source?.load({ ...this.pages.question(state), signal }) ?? {};
  }

  /** Waits until the table shows what its list asks for, or has failed to. */
  async settled(): Promise<void> {
    if (isParsing()) await untilParsed();
    this.#host.requestUpdate();
    while (!(await this.#host.updateComplete) || this.pages.status === 'pending')
      await this.pages.loader.ended;
  }

  /** The page that holds a row under the present sort and filters. Of a server's rows, only those on screen are known. */
  pageOf(given: unknown): number | undefined {
    if (!this.pages.shown) return undefined;
    const { state, page } = this.pages.shown;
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
    if (this.pages.status !== 'pending') return;
    this.pages.loader.cancel();
    this.#source?.reset();
    this.#outdatedBy = 'reload';
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#firstHref ??= this.#list.href;
    adoptRowStyles(this.#host);
    if (isParsing()) return;

    this.content.prepare();
    const source = this.#updateSource(this.#firstHref);
    this.#updateOptions(source);
    this.#updateStacking(source);
    const reason = this.#reasonToLoad(source);
    this.#asked = this.#wanted;
    this.#outdatedBy = undefined;
    if (reason) this.#load(source, reason);
    else if (this.pages.status === 'complete' && this.pages.knowsEnd(source))
      this.#list.keepWithinPages(false);
  }

  /** A lone row of markup may be "Loading…", with the real rows still to come. The one match of a search is not. */
  get #mayShowPlaceholder(): boolean {
    const isMarkup = this.#source?.edited !== undefined;
    return isMarkup && this.pages.shown?.page.total === 1 && !this.content.hasFilteredRows;
  }

  get #wanted(): string {
    return this.getsRows ? JSON.stringify(this.#list.state) : this.#list.href;
  }

  #handleEdits(edits: MutationRecord[]): void {
    if (!this.#source?.edited || !this.#typing.holds(edits)) this.#takeEdits(edits);
  }

  #takeEdits(edits: MutationRecord[]): void {
    if (this.#source?.edited) {
      this.#source.edited([...this.#typing.release(), ...edits]);
      this.#outdatedBy ??= 'edit';
    }
    if (!this.getsRows) this.pages.version++;
    this.#list.changed();
  }

  #updateSource(firstHref: string): Source {
    const inputs = sourceInputs(this.#host);
    if (this.#source && sameItems(inputs, this.#sourceInputs)) return this.#source;

    this.#source?.reset();
    const source = chooseSource(
      this.#host,
      this.content.columns,
      this.pages.shown ? this.#list.href : firstHref,
    );
    this.#source = source;
    this.#sourceInputs = inputs;
    this.#outdatedBy = 'reload';
    if (source.edited) this.content.removeDrawnRows();
    // A page's first collator takes about a frame to make and try, so that is done before the first sort asks.
    if (source.isLocal) setTimeout(isAlphabetical, 0, this.#localize.lang);
    this.#list.rowsChanged();
    return source;
  }

  /** A source keeps its work for as long as it is given the same object. */
  #updateOptions(source: Source): void {
    const options = rowOptions(this.#host, this.#list, this.content.columns, this.#localize.lang);
    if (sameItems(inputsOf(options), inputsOf(this.pages.options))) return;
    const isOutdated = source.isLocal || this.#changesKinds(options);
    this.pages.options = options;
    if (isOutdated) this.#outdatedBy = 'reload';
  }

  #updateStacking(source: Source): void {
    const { loadsMore = false } = this.#list.format;
    if (loadsMore === this.pages.loadsMore) return;
    this.pages.loadsMore = loadsMore;
    if (this.pages.shown && !source.isLocal) source.reset();
    this.#outdatedBy = 'reload';
  }

  /** A text box that joins late turns a filter that a server was already asked for into "contains". */
  #changesKinds({ contains = [] }: RowOptions): boolean {
    if (!this.getsRows || this.#wanted !== this.#asked) return false;
    const isNewKind = (name: string): boolean =>
      contains.includes(name) !== this.pages.options.contains?.includes(name);
    return Object.keys(this.#list.state.filters).some(isNewKind);
  }

  #load(source: Source, reason: Reason): void {
    const held = this.#typing.release();
    if (held.length > 0) source.edited?.(held);
    if (reason !== 'move') this.#viewport.keepInSight(this.#typing.control);
    this.pages.load(source, reason);
  }

  #reasonToLoad(source: Source): Reason | undefined {
    if (this.#outdatedBy === 'reload') return 'reload';
    if (this.pages.status === 'error' && hasGainedReader(this.pages.error)) return 'reload';
    // After the URL was corrected to the page on screen, there is nothing to ask.
    const isOnScreen =
      this.getsRows &&
      this.pages.status === 'complete' &&
      sameJson(this.#list.state, this.pages.shown?.state);
    if (this.#wanted !== this.#asked && !isOnScreen) return 'move';
    if (this.#outdatedBy) return this.#outdatedBy;
    const isDrawnHere = !source.show && this.pages.received !== undefined;
    return isDrawnHere && this.content.hasNewLook ? 'look' : undefined;
  }
}
