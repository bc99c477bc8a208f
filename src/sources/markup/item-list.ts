// One reading of the markup, as a list that answers any state. Nothing here changes the markup.
import { memo } from '../../core/memo.js';
import type { CellReading, ListState, PagedList } from '../../core/types.js';
import { indexRows, type RowIndex, type RowOptions } from '../../rows/row-index.js';
import type { ItemFields } from './item-fields.js';
import type { Item, Scan } from './scan.js';

const filterKey = ({ search, filters }: ListState): string => JSON.stringify([search, filters]);
const queryKey = (state: ListState): string => filterKey(state) + JSON.stringify(state.sort);

export class ItemList {
  readonly scan: Scan;
  /** Controls change without a trace in the markup, so their columns are read for each new sort or filter. */
  readonly hasControls: boolean;
  #fields: ItemFields;
  #options: RowOptions;
  #index!: RowIndex<Item>;
  #lastQuery?: string;
  #matches?: { key: string; items: readonly Item[] };
  #readerOf = memo((field: string) => this.#fields.read(field));

  constructor(scan: Scan, fields: ItemFields, options: RowOptions) {
    this.scan = scan;
    this.hasControls = scan.outline.containers.some(({ element }) =>
      element.querySelector('input,select,textarea'),
    );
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

  values(item: Item, field: string): string[] {
    return this.#fields.values(field)(item);
  }

  itemAround(node: Node): Item | undefined {
    const ancestors = new Set<Node>();
    for (let at: Node | null = node; at; at = at.parentNode) ancestors.add(at);
    return this.scan.items.find(({ nodes }) => nodes.some((own) => ancestors.has(own)));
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
    const { items, runs } = this.scan;
    this.#matches = undefined;
    this.#index = indexRows(items, this.#options, {
      value: this.#fields.value,
      text: memo((field: string) => memo(this.#fields.text(field))),
      searched: memo((field: string) => memo(this.#fields.searched(field))),
      group: runs.length > 1 ? (item) => item.run.order : undefined,
    });
  }
}
