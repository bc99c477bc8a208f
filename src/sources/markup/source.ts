// The author's own nodes as a source: moved and hidden, never rebuilt.
//
//   load:  outline.ts finds the list, scan.ts its items, and item-list.ts answers the state
//   show:  display.ts changes the markup to match
import type { Totals } from '../../columns/row-rule.js';
import { derived } from '../../core/derived.js';
import type { ListState } from '../../core/types.js';
import type { RowOptions } from '../../rows/row-index.js';
import { checkLength, type PageRequest, type PageResult, type RowList, type Source } from '../../elements/table/source.js';
import { cellReader } from './cell-reader.js';
import { ClassProbe } from './items/class-probe.js';
import { Display } from '../../views/moved/view.js';
import { itemFields } from './items/item-fields.js';
import { ItemList } from './items/item-list.js';
import { type MarkupOptions, readOutline } from './items/outline.js';
import { fieldsToReadAhead, readAhead } from './read-ahead.js';
import { itemsEditedBy, keepsItsShape, MOST_EDITED } from './row-edits.js';
import { rowListOf, rowOfItem } from './items/row-list.js';
import { type Item, scan } from './items/scan.js';
import { followEdits, followFields } from './spans/copies.js';
import { splitSpans } from './spans/split.js';
import { updatePlaces } from '../../views/moved/write-places.js';

export type { MarkupOptions };

/** Reading a cell takes about so many times as long as reading a property. */
const CELL_COST = 4;

/** A page, and what it was taken from. */
interface Answer {
  list: ItemList;
  state: ListState;
  items: readonly Item[];
}

class MarkupSource implements Source {
  readonly isLocal = true;

  #host: HTMLElement & MarkupOptions;
  #display: Display;
  #probe = new ClassProbe();
  /** The markup as it was last read, until a script reshapes it. */
  #list?: ItemList;
  /** The items that a script has edited since, each within itself. */
  #edited = new Set<Item>();
  /** The last answer, until a script edits the markup. A load that fails leaves it as it is. */
  #answer?: Answer;
  #totals?: Totals;
  /** It does so once, or a table that a script keeps editing would never rest. */
  #hasReadAhead = false;

  readonly rowList = derived(
    () => [this.#list],
    (): RowList | undefined => this.#list && rowListOf(this.#list),
  );

  constructor(host: HTMLElement & MarkupOptions) {
    this.#host = host;
    this.#display = new Display(host);
  }

  load({ state, options }: PageRequest): PageResult {
    try {
      this.#rereadEdited();
      this.#list ??= this.#read(options);
      if (this.#host.spans && this.#list.hasControls) followFields(this.#list.scan.outline);
      const page = this.#list.page(state, options);
      this.#answer = { list: this.#list, state, items: page.rows };
      this.#probe.keepFolded();
      this.#readAheadOnce(this.#list);
      return { ...page, rows: page.rows.map(rowOfItem) };
    } catch (error) {
      this.#probe.unfold();
      throw error;
    }
  }

  /** Shows the page that `load` last gave. */
  show(): void {
    if (this.#answer) this.#showAnswer(this.#answer);
  }

  print(isPrinting: boolean): void {
    if (!this.#answer) return;
    const { list, state, items } = this.#answer;
    this.#display.unsettle();
    this.#showAnswer({ list, state, items: isPrinting ? list.allPages(state) : items });
  }

  count(): number | undefined {
    return this.#list?.scan.items.length;
  }

  has(field: string): boolean {
    return this.#list?.index.has(field) ?? true;
  }

  placeOf(row: unknown, state: ListState): number {
    const item = row instanceof Node ? this.#list?.itemAround(row) : undefined;
    return item ? this.#list!.index.placeOf(item, state) : -1;
  }

  work({ state }: PageRequest): number {
    return CELL_COST * (this.#list?.index.work(state) ?? 0);
  }

  edited(changes: MutationRecord[]): void {
    updatePlaces(changes, this.#host);
    if (this.#host.spans) followEdits(changes);
    this.#display.noteEdits(changes);
    this.#probe.noteEdits(changes);
    this.#answer = undefined;
    const items = this.#list && itemsEditedBy(changes, this.#list, this.#host);
    items?.forEach((item) => this.#edited.add(item));
    if (!items || this.#edited.size > MOST_EDITED) this.#forgetReading();
  }

  reset(): void {
    this.#probe.forget();
    this.#forgetReading();
  }

  #forgetReading(): void {
    this.#list = undefined;
    this.#answer = undefined;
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
    const outline = readOutline(this.#host);
    if (this.#host.spans) splitSpans(outline, this.#host);
    const found = scan(outline, this.#probe.hiddenIn(outline), {
      cells: cellReader(this.#host),
      lang: options.lang ?? 'en',
      guess: this.#host.guess,
      known: this.#totals,
    });
    this.#totals = found.totals;
    checkLength(found.items.length);
    return new ItemList(found, itemFields(outline, this.#host), options);
  }

  #showAnswer({ list, state, items }: Answer): void {
    this.#display.show({ scan: list.scan, items, matches: list.matches(state) });
  }

  #readAheadOnce(list: ItemList): void {
    if (this.#hasReadAhead || list.hasControls) return;
    const { outline, items } = list.scan;
    const sortFields = outline.columns.flatMap((column) => column.sortField ?? []);
    const fields = fieldsToReadAhead(sortFields, items.length);
    this.#hasReadAhead = fields.length > 0;
    readAhead(list, fields, () => this.#list === list && this.#host.isConnected);
  }
}

export function markupSource(host: HTMLElement & MarkupOptions): Source {
  return new MarkupSource(host);
}
