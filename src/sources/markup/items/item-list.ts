// One reading of the markup, as a list that answers any state. Nothing here changes the markup.
import type { Item, Scan } from '../../../columns/items.js';
import { sameJson } from '../../../core/equal.js';
import type { ListState, PagedList } from '../../../core/types.js';
import type { MarkupOptions } from '../../../elements/table/options.js';
import { reading } from '../../../elements/table/parts.js';
import type { Getter } from '../../../rows/fields.js';
import type { FieldChange } from '../../../rows/read-rows.js';
import { indexRows, type RowIndex, type RowOptions } from '../../../rows/row-index.js';
import type { RowList } from '../../source.js';
import { type ItemField, itemFields } from './item-fields.js';
import { rowOfItem } from './scan.js';

type Way = 'value' | 'text' | 'searched';

const UNREAD = Symbol('unread');

const hasControl = (element: Element): boolean => element.querySelector('input,select,textarea') !== null;

const filterKey = ({ search, filters }: ListState): string => JSON.stringify([search, filters]);

export class ItemList {
  readonly scan: Scan;
  readonly fieldOf: (field: string) => ItemField;
  /** Controls change without a trace in the markup, so their columns are read for each new sort or filter. */
  hasControls: boolean;
  index!: RowIndex<Item>;
  #options: RowOptions;
  /** What has been read of each item, so that no cell is read twice, and an edit costs one row. */
  #stores = new Map<string, { way: Way; field: string; values: unknown[] }>();
  #itemsByNode?: Map<Node, Item>;
  #lastQuery?: string;
  #matches?: { key: string; items: readonly Item[] };

  constructor(scan: Scan, host: Element & MarkupOptions, options: RowOptions) {
    this.scan = scan;
    this.fieldOf = itemFields(scan.outline, host);
    this.hasControls = [...scan.bodies.keys()].some(hasControl);
    this.#options = options;
    this.#indexAnew();
  }

  page(state: ListState, options: RowOptions): PagedList<Item> {
    const query = filterKey(state) + JSON.stringify(state.sort);
    const isStale = options !== this.#options || (this.hasControls && query !== this.#lastQuery);
    this.#options = options;
    this.#lastQuery = query;
    if (isStale) this.#forgetCells();
    return this.#ask(state);
  }

  /** Reads a field in one way, and keeps what it has read. */
  getter(way: Way, field: string): Getter<Item> {
    const key = `${way} ${field}`;
    const read = this.fieldOf(field)[way];
    const values = this.#stores.get(key)?.values ?? new Array(this.scan.items.length).fill(UNREAD);
    this.#stores.set(key, { way, field, values });
    return (item) => {
      if (values[item.index] === UNREAD) values[item.index] = read(item);
      return values[item.index];
    };
  }

  itemAround(node: unknown): Item | undefined {
    if (!(node instanceof Node)) return undefined;
    this.#itemsByNode ??= new Map(this.scan.items.flatMap((item) => item.nodes.map((it) => [it, item])));
    return this.#itemsByNode.get(node) ?? this.itemAround(node.parentNode);
  }

  /** Takes in a script's edit of one item. No other cell is read. */
  reread(item: Item): void {
    const changes: FieldChange[] = [];
    for (const { way, field, values } of this.#stores.values()) {
      const before = values[item.index];
      if (before === UNREAD) continue;
      values[item.index] = this.fieldOf(field)[way](item);
      if (way === 'value' && !sameJson(before, values[item.index])) changes.push({ field, before });
    }
    this.hasControls ||= item.nodes.some(hasControl);
    if (!this.index.absorb(item.index, changes)) this.#indexAnew();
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
      return this.index.page(state);
    } catch (error) {
      // A `compare` function that throws leaves an order half sorted, which must not serve again.
      this.#forgetCells();
      throw error;
    }
  }

  #forgetCells(): void {
    this.#stores.clear();
    this.#indexAnew();
  }

  #indexAnew(): void {
    const { items, runs } = this.scan;
    this.#matches = undefined;
    this.index = indexRows(items, this.#options, {
      value: (field) => this.getter('value', field),
      text: (field) => this.getter('text', field),
      searched: (field) => this.getter('searched', field),
      group: runs.length > 1 ? (item) => item.run.order : undefined,
    });
  }
}

/** The list as a user's script reads it. There a row is an item's first element. */
export function rowListOf(list: ItemList): RowList {
  function itemOf(row: unknown): Item {
    const item = list.itemAround(row);
    if (!item) throw new Error('That is not a row of this table. Give one from pageRows or allRows().');
    return item;
  }

  return {
    page(state) {
      const page = list.index.peek(state);
      return { ...page, rows: page.rows.map(rowOfItem) };
    },
    count: (field, values, state) => list.index.count(field, values, state),
    read: (row, field) => list.fieldOf(field).read(itemOf(row)),
    lines(row, field) {
      const [item, { lines, read }] = [itemOf(row), list.fieldOf(field)];
      const found = lines(item);
      return found.length > 0 ? found : [[read(item)]];
    },
    values: (row, field) => list.fieldOf(field).values(itemOf(row)),
    column: (field) => list.index.column(field),
    formatter({ header, field, format }, lang) {
      const context = { lang, column: () => list.index.column(field) };
      return format ? reading('Reading a data-format').formatterOf(header, context) : undefined;
    },
  };
}
