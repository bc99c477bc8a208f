// One reading of the markup, as a list that answers any state. Nothing here changes the markup.
import { memo } from '../../../core/memo.js';
import type { CellReading, ListState, PagedList } from '../../../core/types.js';
import { indexRows, type RowIndex, type RowOptions } from '../../../rows/row-index.js';
import type { ListCell } from '../../source.js';
import { CellStore } from './cell-store.js';
import type { ItemFields } from './item-fields.js';
import type { Item, Scan } from '../../../columns/items.js';

const hasControl = (element: Element): boolean => element.querySelector('input,select,textarea') !== null;

const filterKey = ({ search, filters }: ListState): string => JSON.stringify([search, filters]);
const queryKey = (state: ListState): string => filterKey(state) + JSON.stringify(state.sort);

function itemsByNode(items: Item[]): Map<Node, Item> {
  const found = new Map<Node, Item>();
  for (const item of items) {
    for (const node of item.nodes) found.set(node, item);
  }
  return found;
}

export class ItemList {
  readonly scan: Scan;
  /** Controls change without a trace in the markup, so their columns are read for each new sort or filter. */
  hasControls: boolean;
  #fields: ItemFields;
  #options: RowOptions;
  #stores!: Record<'value' | 'text' | 'searched', CellStore>;
  #index!: RowIndex<Item>;
  #itemsByNode?: Map<Node, Item>;
  #lastQuery?: string;
  #matches?: { key: string; items: readonly Item[] };
  #readerOf = memo((field: string) => this.#fields.read(field));

  constructor(scan: Scan, fields: ItemFields, options: RowOptions) {
    this.scan = scan;
    this.hasControls = scan.outline.containers.some(({ element }) => hasControl(element));
    this.#fields = fields;
    this.#options = options;
    this.#forgetCells();
  }

  get index(): RowIndex<Item> {
    return this.#index;
  }

  page(state: ListState, options: RowOptions): PagedList<Item> {
    const query = queryKey(state);
    const isStale = options !== this.#options || (this.hasControls && query !== this.#lastQuery);
    this.#options = options;
    this.#lastQuery = query;
    if (isStale) this.#forgetCells();
    return this.#ask(state);
  }

  read(item: Item, field: string): CellReading {
    return this.#readerOf(field)(item);
  }

  lines(item: Item, field: string): ListCell[][] {
    return this.#fields.lines(item, field) ?? [[this.read(item, field)]];
  }

  values(item: Item, field: string): string[] {
    return this.#fields.values(field)(item);
  }

  /** Reads what some items sort by, and keeps it for the first sort. */
  readValues(field: string, items: Item[]): void {
    items.forEach(this.#stores.value.getter(field));
  }

  itemAround(node: Node): Item | undefined {
    this.#itemsByNode ??= itemsByNode(this.scan.items);
    return this.#itemsByNode.get(node) ?? (node.parentNode ? this.itemAround(node.parentNode) : undefined);
  }

  /** Takes in a script's edit of one item. No other cell is read. */
  reread(item: Item): void {
    const { value, text, searched } = this.#stores;
    this.hasControls ||= item.nodes.some(hasControl);
    text.reread(item);
    searched.reread(item);
    if (!this.#index.absorb(item.index, value.reread(item))) this.#indexAnew();
  }

  /** The items of every page, in order. */
  allPages(state: ListState): readonly Item[] {
    return this.#ask({ ...state, page: 1, pageSize: this.scan.items.length }).rows;
  }

  /** The items that pass the search and filters, in the author's order. The same query gives the same array. */
  matches(state: ListState): readonly Item[] {
    const key = filterKey(state);
    if (this.#matches?.key !== key) this.#matches = { key, items: this.allPages({ ...state, sort: [] }) };
    return this.#matches.items;
  }

  #ask(state: ListState): PagedList<Item> {
    try {
      return this.#index.page(state);
    } catch (error) {
      // A `compare` function that throws leaves an order half sorted, which must not serve again.
      this.#forgetCells();
      throw error;
    }
  }

  #forgetCells(): void {
    const { value, text, searched } = this.#fields;
    const storeOf = (readerOf: ItemFields['value']): CellStore =>
      new CellStore(readerOf, this.scan.items.length);
    this.#stores = { value: storeOf(value), text: storeOf(text), searched: storeOf(searched) };
    this.#indexAnew();
  }

  #indexAnew(): void {
    const { items, runs } = this.scan;
    const { value, text, searched } = this.#stores;
    this.#matches = undefined;
    this.#index = indexRows(items, this.#options, {
      value: (field) => value.getter(field),
      text: (field) => text.getter(field),
      searched: (field) => searched.getter(field),
      group: runs.length > 1 ? (item) => item.run.order : undefined,
    });
  }
}
