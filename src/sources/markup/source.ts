// The author's own nodes as a source: moved and hidden, never rebuilt.
// In items/, outline.ts finds the list, scan.ts its items, and item-list.ts answers the state.
import { dataTable } from '../../columns/column.js';
import type { Item, Totals } from '../../columns/items.js';
import { checkLength } from '../../core/all-rows.js';
import { DATA_BODY } from '../../core/tags.js';
import type { ListState, Position } from '../../core/types.js';
import type { TableHost } from '../../elements/table/options.js';
import { addFeature, addPart, parts } from '../../elements/table/parts.js';
import type { LocalSource, PageRequest, Reason, RowList } from '../source.js';
import type { Table } from '../../elements/table/context.js';
import type { RowOptions } from '../../rows/row-index.js';
import { type MarkupPage, MovedView } from '../../views/moved/view.js';
import { unmark } from '../../views/moved/marks.js';
import { updatePlaces } from '../../views/moved/places.js';
import { BrowserRows } from '../shared/browser-rows.js';
import { arrival } from './arrival.js';
import { ClassProbe } from './items/class-probe.js';
import { ItemList, rowListOf } from './items/item-list.js';
import { readOutline } from './items/outline.js';
import { rowOfItem, scan } from './items/scan.js';
import { readAhead } from './read-ahead.js';
import { itemsEditedBy, keepsItsShape, MOST_EDITED } from './row-edits.js';
import { Typing } from './typing.js';

/** Reading a cell takes about so many times as long as reading a property. */
const CELL_COST = 4;

/** A copy of a table, as Turbo keeps one, still holds the rows that the original drew from data. */
function dropRowsOfData(host: Element): void {
  const body = dataTable(host)?.querySelector(`:scope>[${DATA_BODY}]`);
  body?.replaceChildren();
  body?.removeAttribute(DATA_BODY);
}

class MarkupSource extends BrowserRows implements LocalSource {
  readonly view: MovedView;

  #host: TableHost;
  #typing: Typing;
  #probe = new ClassProbe();
  /** The markup as it was last read, until a script reshapes it. */
  #list?: ItemList;
  /** The items that a script has edited since, each within itself. */
  #edited = new Set<Item>();
  #totals?: Totals;
  /** It does so once, or a table that a script keeps editing would never rest. */
  #hasReadAhead = false;

  constructor(table: Table, signal: AbortSignal) {
    super(table);
    this.#host = table.host;
    this.view = new MovedView(table.host);
    this.#typing = new Typing(table.host, () => this.#takeEdits([]), signal);
  }

  load({ state, options }: PageRequest, reason?: Reason): MarkupPage {
    this.#noteEdits(this.#typing.release());
    if (reason === 'refresh') this.reset();
    if (reason !== 'move') this.#keepInSight(this.#typing.control);
    try {
      this.#rereadEdited();
      const list = (this.#list ??= this.#read(options));
      if (this.#host.spans && list.hasControls) parts.spans?.followFields(list.scan.outline);
      const { rows: items, ...page } = list.page(state, options);
      const isWanted = (): boolean => this.#list === list && this.#host.isConnected;
      if (!this.#hasReadAhead) this.#hasReadAhead = readAhead(list, isWanted);
      const placement = { scan: list.scan, items, matches: list.matches(state) };
      return { ...page, rows: items.map(rowOfItem), placement };
    } catch (error) {
      this.#probe.folded.forEach(unmark);
      throw error;
    } finally {
      this.#probe.folded = [];
    }
  }

  print(state: ListState, isPrinting: boolean): undefined {
    const list = this.#list;
    if (!list || this.#edited.size > 0) return;
    const items = isPrinting ? list.allPages(state) : list.index.page(state).rows;
    this.view.unsettle();
    this.view.show({ placement: { scan: list.scan, items, matches: list.matches(state) } });
  }

  /** A lone row may be "Loading…", with the real rows still to come. */
  override lastPage(position?: Position): number {
    return this.count() === 1 && position?.total === 1 ? Infinity : super.lastPage(position);
  }

  list(): RowList | undefined {
    return this.#list && rowListOf(this.#list);
  }

  count(): number {
    return this.#list?.scan.items.length ?? 0;
  }

  has(field: string): boolean {
    return this.#list?.index.has(field) ?? true;
  }

  placeOf(row: unknown, state: ListState): number {
    const item = this.#list?.itemAround(row);
    return item ? this.#list!.index.placeOf(item, state) : -1;
  }

  work({ state }: PageRequest): number {
    return CELL_COST * (this.#list?.index.work(state) ?? 0);
  }

  edited(edits: MutationRecord[]): void {
    if (!this.#typing.holds(edits)) this.#takeEdits(edits);
  }

  reset(): void {
    this.#probe.harmless.clear();
    this.#forgetReading();
  }

  #takeEdits(edits: MutationRecord[]): void {
    this.#noteEdits([...this.#typing.release(), ...edits]);
    this.table.outdate('edit');
    this.table.list.changed();
  }

  #noteEdits(edits: MutationRecord[]): void {
    if (edits.length === 0) return;
    updatePlaces(edits, this.#host);
    if (this.#host.spans) parts.spans?.followEdits(edits);
    this.view.noteEdits(edits);
    // An attribute around the rows can change what a class means, as `<table class="hide-done">` does for `.done`.
    if (edits.some(({ attributeName, target }) => attributeName && !this.#list?.itemAround(target)))
      this.#probe.harmless.clear();
    const items = this.#list && itemsEditedBy(edits, this.#list, this.#host);
    items?.forEach((item) => this.#edited.add(item));
    if (!items || this.#edited.size > MOST_EDITED) this.#forgetReading();
  }

  /** The rows are about to be ordered anew. The list follows the control that the reader is typing in. */
  #keepInSight(control?: HTMLElement): void {
    if (control)
      void this.table.showRow(control, { replace: true }).then((isShown) => isShown && control.focus());
  }

  #forgetReading(): void {
    this.#list = undefined;
    this.#edited.clear();
  }

  #rereadEdited(): void {
    const [list, edited] = [this.#list, [...this.#edited]];
    if (!list || edited.length === 0) return;
    this.#edited.clear();
    if (keepsItsShape(list.scan, edited, this.#host, this.#probe))
      edited.forEach((item) => list.reread(item));
    else this.#forgetReading();
  }

  #read(options: RowOptions): ItemList {
    dropRowsOfData(this.#host);
    const outline = readOutline(this.#host);
    if (this.#host.spans) parts.spans?.split(outline, this.#host);
    const found = scan(
      this.#host,
      outline,
      options.lang ?? 'en',
      this.#probe.hiddenIn(outline),
      this.#totals,
    );
    this.#totals = found.totals;
    checkLength(found.items.length);
    return new ItemList(found, this.#host, options);
  }
}

addPart('markup', (table, signal) => new MarkupSource(table, signal));
addFeature('arrival', arrival);
