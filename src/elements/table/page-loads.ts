import { holdFocus } from '../../browser/focus.js';
import { MOST_AT_ONCE } from '../../core/all-rows.js';
import { attempt } from '../../core/attempt.js';
import { sameItems } from '../../core/equal.js';
import { extentRules, locate } from '../../core/position.js';
import { isAll } from '../../core/read-state.js';
import type { ListState, Position } from '../../core/types.js';
import { emit } from '../../list/events.js';
import { type Job, Loader } from './loader.js';
import { parts } from './parts.js';
import type { PageResult, Paging, Reason, Shown, Source } from '../../sources/source.js';
import type { Table } from './context.js';

/** Each page takes the place of the last. */
const turningPages = ({ viewport }: Table, source: Source): Paging => ({
  isGrowing: false,
  load: (request, reason) => source.load(request, reason),
  show: (page, reason) => source.view.show(page, reason),
  reset: () => source.reset(),
  lastPage: (position) => source.lastPage(position),
  arrived: (reason) => viewport.pageShown(reason === 'move'),
  failed: (error, href) => source.isLocal || source.failed(error, href),
});

/** What a load is compared with. */
interface Outcome {
  shown?: Shown;
  error?: Error;
}

/** Gets a page from a source and onto the screen, then mends the URL and tells the page's scripts. */
export class PageLoads extends Loader {
  shown?: Shown;
  /** The source's last answer. It is not the page on screen if drawing it failed. */
  received?: PageResult;
  /** Counts the times that the rows may have become others. A move among rows in the browser is not one. */
  version = 0;
  /** The rows in the browser were too many for `all` when they were last counted. */
  isLong = false;

  #table: Table;
  #paging?: Paging;
  #pagingInputs: unknown[] = [];
  #shownKey?: string;

  constructor(table: Table) {
    super(table.host);
    this.#table = table;
  }

  get isGrowing(): boolean {
    return this.#paging?.isGrowing ?? false;
  }

  get position(): Position | undefined {
    if (!this.shown) return undefined;
    const { state, page } = this.shown;
    const position = locate(state, { ...this.#table.list.options(extentRules), ...page });
    // Over a server's HTML, the total may be on the pager.
    const isKnown = (page.rows ?? page.hasNext ?? position.pages ?? position.nextCursor) !== undefined;
    return isKnown ? position : undefined;
  }

  get lastPage(): number {
    const isWaiting = this.status === 'pending' || this.#table.host.pending;
    return this.shown && !isWaiting ? this.#paging!.lastPage(this.position) : Infinity;
  }

  /** Whether the page with this key is on screen, and nothing else is on its way. */
  shows(key: string): boolean {
    return this.status === 'complete' && key === this.#shownKey;
  }

  /** Takes the source that the next loads ask. */
  use(source: Source): void {
    const table = this.#table;
    const makePaging = (table.list.format.loadsMore && parts.more) || turningPages;
    if (sameItems([source, makePaging], this.#pagingInputs)) return;
    const isSameSource = source === this.#pagingInputs[0];
    this.#pagingInputs = [source, makePaging];
    this.#paging = makePaging(table, source);
    if (isSameSource && this.shown && !source.isLocal) this.reset();
    table.outdate('reload');
  }

  reset(): void {
    this.#paging?.reset();
  }

  override cancel(): void {
    super.cancel();
    this.reset();
  }

  /** The table has no source now. */
  clear(): void {
    this.cancel();
    this.shown = undefined;
    this.error = undefined;
  }

  load(source: Source, reason: Reason): void {
    const [table, paging] = [this.#table, this.#paging!];
    const { href, state, format } = table.list;
    const before: Outcome = { shown: this.shown, error: this.error };
    // With other cells, other rows may match a search. A server need not be asked again.
    const kept = reason === 'redraw' && !source.isLocal ? this.received : undefined;
    const isQuiet = reason === 'refresh';
    if (!isQuiet) this.received = undefined;

    // Only a load tells how many rows there are. If they prove too many for `all`, none is drawn.
    const isWithdrawn = (): boolean => isAll(state.pageSize, format) && this.isLong;

    const job = (signal: AbortSignal): Job => {
      const request = table.requestFor(state, signal);
      return {
        isQuiet,
        work: source.isLocal && !isQuiet ? source.work(request) : 0,
        load: () => kept ?? table.edits.unobserved(() => paging.load(request, reason)),
        show: (page) => {
          this.isLong = source.isLocal && source.count() > MOST_AT_ONCE;
          if (isWithdrawn()) return;
          this.#show(source, state, page, reason);
          this.#shownKey = source.keyOf(this.shown!.state, href);
          if (page.failure) throw page.failure;
        },
      };
    };
    this.run(job, () => {
      table.list.loadEnded();
      // A failure is told of once, however many refreshes fail after it.
      if (isQuiet && this.error && before.error) return void (this.error = before.error);
      if (!this.error && isWithdrawn()) return table.outdate('reload');
      if (!this.error) {
        this.#mendUrl(state, !before.shown);
        paging.arrived(reason);
      }
      void this.#report(reason, before, (error) => {
        if (reason === 'move') table.viewport.revealError();
        if (!isQuiet) paging.failed(error, href);
      });
    });
  }

  /** Draws the page on screen again, where the page's own script has patched its rows away. */
  mend(source: Source): void {
    const { shown } = this;
    this.#paging!.mend?.();
    if (shown && source.view.isUndone)
      this.#table.edits.unobserved(() => attempt(() => source.view.show(shown.page)));
  }

  /** Ends as a load that fails does, where there is no source to ask. */
  fail(error: Error): void {
    const job = (): Job => {
      throw error;
    };
    this.run(job, () => {
      this.#table.list.loadEnded();
      void this.#report('reload', {});
    });
  }

  #show(source: Source, asked: ListState, answer: PageResult, reason: Reason): void {
    const { host, edits } = this.#table;
    // With no rows there is no last page, so a deep link stays as it is.
    const page = source.isLocal && !answer.total ? { ...answer, page: asked.page } : answer;
    this.received = page;
    const restoreFocus = holdFocus(host);
    edits.unobserved(() => this.#paging!.show(page, reason));
    restoreFocus();
    this.shown = { state: { ...asked, page: page.page ?? asked.page, cursor: page.cursor }, page };
    if (reason !== 'move' || !source.isLocal) this.version++;
  }

  /** After a page is shown, the URL is brought into line with it. */
  #mendUrl(asked: ListState, isFirst: boolean): void {
    const { state, page } = this.shown!;
    const isOtherPage = state.page !== asked.page || state.cursor !== asked.cursor;
    const { list } = this.#table;
    if (!page.isChecked) list.keepWithinPages(isFirst);
    else if (isOtherPage && page.rows?.length)
      list.correct({ page: state.page, cursor: state.cursor }, isFirst);
  }

  /** Fires the load's event, once the table has drawn its outcome. */
  async #report(reason: Reason, before: Outcome, onError?: (error: Error) => void): Promise<void> {
    const { error } = this;
    const { host } = this.#table;
    const total = this.shown?.page.total ?? host.total;
    // A listener may write into the table, or give it new `cells`. That must not call it again without end.
    const mayBeEcho = reason === 'edit' || reason === 'redraw';
    const isSameOutcome = error?.message === before.error?.message && total === before.shown?.page.total;
    if (mayBeEcho && isSameOutcome) return;

    await host.updateComplete;
    if (!error) return void emit(host, 'rows-load', { total });
    emit(host, 'load-error', { error });
    onError?.(error);
  }
}
