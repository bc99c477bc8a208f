import type { ReactiveController } from 'lit';
import { recallScroll } from '../../browser/scroll-memory.js';
import { hasLoaded, isParsing, untilParsed } from '../../browser/tree.js';
import { dataTable } from '../../columns/column.js';
import { guessesFor } from '../../columns/guesses.js';
import { attempt } from '../../core/attempt.js';
import { sameItems } from '../../core/equal.js';
import { fullDialect } from '../../core/settings.js';
import type { ListState } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import type { RowOptions } from '../../rows/row-options.js';
import { EditsController } from '../controllers/edits-controller.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import { Columns } from './columns.js';
import { isEdit } from './is-edit.js';
import { collectionOf, type TableHost } from './options.js';
import { PageLoads } from './page-loads.js';
import { missingEntry, parts, sourceKindOf } from './parts.js';
import { conditionsFor, inputsOf, rowOptions } from './row-options.js';
import type { PageRequest, Reason, Shown, Source } from '../../sources/source.js';
import type { Table } from './context.js';
import { adoptRowStyles } from './styles.js';
import { Viewport } from './viewport.js';

/** What a source is made from. */
function sourceInputs(host: TableHost): unknown[] {
  const { rows, rowKey, items, group, spans, sortable, srcDialect, totalPath, urlPart } = host;
  // A template may write the same dialect as a new object each time that it renders. A named one may load late.
  const dialect = JSON.stringify([srcDialect, fullDialect(srcDialect)]);
  const loaded = [parts[sourceKindOf(host).name], guessesFor(host), spans && parts.spans];
  return [
    ...collectionOf(host),
    ...loaded,
    rows,
    rowKey,
    items,
    group,
    spans,
    sortable,
    totalPath,
    dialect,
    urlPart,
  ];
}

function warnOfTwoSources(host: TableHost): void {
  const given: string[] = (['load', 'rows', 'src', 'items'] as const).filter((name) => host[name]);
  if (host.server && host.rows) given.push('server');
  if (given.length < 2) return;
  warn(host, `<x-table> takes one source of rows; got ${given.join(' and ')}. It uses ${given[0]}.`);
}

/** A table with no option and no more than a placeholder row waits for a script to give it its rows. */
const awaitsRows = (host: TableHost): boolean =>
  sourceKindOf(host).name === 'markup' &&
  !host.items &&
  !dataTable(host)?.querySelector(':scope>tbody>tr:has(td)~tr,:scope>tbody:has(td)~tbody>tr');

/** Whether a page's rows are on screen. */
const showsPage = (shown: Shown | undefined, page = Infinity): boolean =>
  shown?.page.isCumulative ? page <= shown.state.page : page === shown?.state.page;

/** Keeps a table's rows in step with its list. After each update it asks whether there is a `Reason` to load. */
export class SourceController implements ReactiveController, Table {
  readonly host: TableHost;
  readonly list: ListController;
  readonly localize: LocalizeController;
  readonly columns: Columns;
  readonly edits: EditsController;
  readonly viewport: Viewport;
  readonly loads: PageLoads;

  source?: Source;
  options: RowOptions = {};
  drawnHref = '';

  #sourceInputs: unknown[] = [];
  #sourceLife?: AbortController;
  /** A reason to load that the state does not show. */
  #outdatedBy?: 'reload' | 'edit';
  /** The key of what was last asked for. */
  #asked?: string;
  /** A load to make when none is under way. */
  #waiting?: 'reload' | 'refresh';
  /** The reason for the latest load. */
  #lastReason?: Reason;
  /** The last `reload()` came while a page was on its way. */
  #isHurried = false;
  #wasPending = false;

  constructor(host: TableHost, list: ListController, localize: LocalizeController) {
    this.host = host;
    this.list = list;
    this.localize = localize;
    this.columns = new Columns(host, list, localize);
    this.viewport = new Viewport(host);
    this.loads = new PageLoads(this);
    this.edits = new EditsController(host, {
      observe: { subtree: true, childList: true, characterData: true, attributes: true },
      isEdit: (change) => isEdit(change, host),
      onEdit: (edits) => (this.source ? this.source.edited(edits) : list.changed()),
      // The parser would report every node of a long table, and the rows are not read before it ends.
      isPaused: isParsing,
    });
    host.addController(this);
  }

  get shown(): Shown | undefined {
    return this.loads.shown;
  }

  /** With no columns to go by, a server is asked for any field. A row that throws is for the load to report. */
  hasField(field: string): boolean {
    const { source, columns } = this;
    const fields = columns.authorFields;
    if (fields.includes(field) || columns.all.some(({ aliases }) => aliases.includes(field))) return true;
    return source?.isLocal ? (attempt(() => source.has(field)) ?? true) : fields.length === 0;
  }

  outdate(reason: 'reload' | 'edit'): void {
    if (this.#outdatedBy !== 'reload') this.#outdatedBy = reason;
  }

  rowsEdited(): void {
    this.loads.version++;
  }

  /** It gives up a page that is on its way, but not twice in a row: calls may come faster than the server answers. */
  reload(): void {
    const isPending = this.loads.status === 'pending';
    if (isPending && this.#isHurried) {
      this.#waiting = 'reload';
      return;
    }
    this.#isHurried = isPending;
    this.loads.reset();
    this.outdate('reload');
    this.list.rowsChanged();
  }

  refresh(): void {
    this.#waiting ??= 'refresh';
    this.host.requestUpdate();
  }

  /** Where only a further page has failed, those before it are not asked for again. */
  retry(): void {
    if (!this.loads.isGrowing) return this.reload();
    this.viewport.expectPage(true);
    this.#asked = undefined;
    this.list.rowsChanged();
  }

  requestFor(state: ListState, signal: AbortSignal): PageRequest {
    const { list, columns, options } = this;
    // The user's `load` gets a state of its own to change.
    const conditions = conditionsFor(structuredClone(state.filters), list, columns, options);
    return { state: structuredClone(state), conditions, href: list.href, options, signal };
  }

  /** Waits until the table shows what its list asks for, or has failed to. */
  async settled(): Promise<void> {
    if (isParsing()) await untilParsed();
    this.host.requestUpdate();
    const { loads } = this;
    const { version } = loads;
    // A server's rows may be reloaded without a pause, so the second page to arrive ends the wait.
    const isWaiting = (): boolean =>
      loads.status === 'pending' && (this.source?.isLocal || loads.version < version + 2);
    while (!(await this.host.updateComplete) || isWaiting()) await loads.ended;
  }

  async showRow(row: unknown, { replace = false } = {}): Promise<boolean> {
    await this.settled();
    const page = this.#pageOf(row);
    if (page === undefined) return false;
    if (!showsPage(this.shown, page)) this.list.navigate({ page }, { replace });
    await this.settled();
    return showsPage(this.shown, this.#pageOf(row));
  }

  hostConnected(): void {
    recallScroll();
  }

  hostDisconnected(): void {
    if (this.loads.status !== 'pending') return;
    this.loads.cancel();
    this.outdate('reload');
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    this.drawnHref ||= this.list.href;
    adoptRowStyles(this.host);
    if (isParsing()) return;

    this.edits.catchUp();
    if (this.columns.lackSortLinks) this.edits.unobserved(() => this.columns.addSortLinks());
    this.#updateSource();
    this.#updateOptions();
    if (this.source) this.#follow(this.source);
    else this.#reportMissingSource();
    this.#followPending();
  }

  /** The end of the author's own load is news to the list, as the end of the table's is. */
  #followPending(): void {
    const { pending = false } = this.host;
    // A morph takes these attributes away.
    if (pending || this.#wasPending || this.loads.isRunning) this.loads.showWhetherBusy();
    if (pending === this.#wasPending) return;
    this.#wasPending = pending;
    this.list.loadEnded();
  }

  /** The page that holds a row under the present sort and filters. Of a server's rows, only those on screen are known. */
  #pageOf(given: unknown): number | undefined {
    const { source, shown } = this;
    if (!source || !shown) return undefined;
    const row = source.view.rowOf(given);
    if (!source.isLocal) {
      const isOnScreen = row instanceof Node ? this.host.contains(row) : shown.page.rows?.includes(row);
      return isOnScreen ? shown.state.page : undefined;
    }
    const place = source.placeOf(row, shown.state);
    return place < 0 ? undefined : Math.floor(place / shown.state.pageSize) + 1;
  }

  #updateSource(): void {
    const inputs = sourceInputs(this.host);
    if (sameItems(inputs, this.#sourceInputs) && !this.source?.isOutdated?.()) return;
    this.#sourceInputs = inputs;
    warnOfTwoSources(this.host);

    const before = this.source;
    before?.reset();
    this.#sourceLife?.abort();
    this.#sourceLife = new AbortController();
    if (this.shown) this.drawnHref = this.list.href;
    this.source = parts[sourceKindOf(this.host).name]?.(this, this.#sourceLife.signal);
    if (before && before.view.constructor !== this.source?.view.constructor) {
      this.edits.unobserved(() => before.view.leave());
    }
    // That the last source had no rows says nothing of this one.
    if (!this.source || this.shown?.page.rows?.length === 0) this.loads.clear();
    this.outdate('reload');
    this.list.rowsChanged();
  }

  /** A source keeps its work for as long as it is given the same object. */
  #updateOptions(): void {
    const options = rowOptions(this.host, this.list, this.columns, this.localize.lang);
    if (sameItems(inputsOf(options), inputsOf(this.options))) return;
    this.options = options;
    if (this.source?.isLocal) this.outdate('reload');
  }

  #follow(source: Source): void {
    this.loads.use(source);
    const wanted = source.keyOf(this.list.state, this.list.href);
    const reason = this.#reasonToLoad(source, wanted) ?? this.#takeWaiting(source);
    this.#asked = wanted;
    this.#outdatedBy = undefined;
    if (reason) this.#load(source, reason);
    else if (this.loads.status === 'complete' && !this.shown?.page.isChecked)
      this.list.keepWithinPages(false);
    this.loads.mend(source);
  }

  #load(source: Source, reason: Reason): void {
    // A refresh that gives way is made afterwards, unless this load gets new rows too.
    if (this.loads.isRunning && this.#lastReason === 'refresh') this.#waiting ??= 'refresh';
    const isFresh =
      reason === 'reload' || (reason === 'move' && !source.isLocal && !this.shown?.page.isCumulative);
    if (isFresh) this.#waiting = undefined;
    this.#lastReason = reason;
    this.loads.load(source, reason);
  }

  #takeWaiting(source: Source): Reason | undefined {
    const reason = this.#waiting;
    if (!reason || this.loads.isRunning) return undefined;
    this.#waiting = undefined;
    // Through a refresh, rows that are in the browser stay in use until the new ones are there.
    if (reason === 'reload' || !source.isLocal) this.loads.reset();
    return reason;
  }

  #reasonToLoad(source: Source, wanted: string): Reason | undefined {
    if (this.#outdatedBy === 'reload') return 'reload';
    // After the URL was corrected to the page on screen, there is nothing to ask.
    if (wanted !== this.#asked && !this.loads.shows(wanted)) return 'move';
    return this.#outdatedBy ?? (this.loads.received && source.view.isStale ? 'redraw' : undefined);
  }

  /** A script further down the page may still bring it. */
  #reportMissingSource(): void {
    if (!this.#outdatedBy || !hasLoaded() || awaitsRows(this.host)) return;
    this.#outdatedBy = undefined;
    const { askedBy, name } = sourceKindOf(this.host);
    const message = missingEntry(askedBy, `table/${name}`);
    warn(this.host, message);
    this.loads.fail(new Error(message));
  }
}
