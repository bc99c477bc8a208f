// How to get a field of an item: from the cell under its header, or else from a `data-*` attribute.
import { attempt } from '../../../core/attempt.js';
import { kebab } from '../../../core/text.js';
import type { CellReading } from '../../../core/types.js';
import type { Getter } from '../../../rows/fields.js';
import type { ListCell } from '../../source.js';
import { cardIn } from './cards.js';
import { type CellReader, cellReader } from '../cell-reader.js';
import { machineValue } from '../cells/value.js';
import { childAt, childrenOf } from '../../../columns/children.js';
import type { Column } from '../../../columns/column.js';
import { covers, type PlacedCell, type PlacedRow } from '../../../columns/grid.js';
import type { Outline } from '../../../columns/row-rule.js';
import type { MarkupOptions } from '../../../elements/table/options.js';
import type { Item } from '../../../columns/items.js';

export interface ItemFields {
  /** What a field sorts by. */
  value(field: string): Getter<Item>;
  /** What a filter looks at. Several values give an array: the whole text, then each value. */
  text(field: string): Getter<Item>;
  /** What a search looks at. The empty field is the whole item. */
  searched(field: string): Getter<Item>;
  /** The separate values of a field, in all of an item's rows. */
  values(field: string): (item: Item) => string[];
  /** What a field sorts by, and what it shows. */
  read(field: string): (item: Item) => CellReading;
  /** Every cell under a field's header, row by row. Undefined where the item has none. */
  lines(item: Item, field: string): ListCell[][] | undefined;
}

/** `data-x-index` and `data-x-hidden`, as `dataset` names them. */
const OUR_DATA = /^x[A-Z]/;

/** Between the items of `hot, vegan` or `hot|vegan`, and not within `1,200`. */
const LIST_SEPARATOR = /[;|]|,(?!\d)|(?<!\d),/;
/** `tags` and `categories`, but not `status` or `address`. */
const PLURAL = /[^su]s$/;

/** The items of an attribute, which may also be a JSON array. */
function itemsIn(text: string): string[] {
  const list: unknown = text.startsWith('[') && attempt(() => JSON.parse(text));
  const items = Array.isArray(list) ? list.map(String) : text.split(LIST_SEPARATOR);
  return items.map((item) => item.trim()).filter(Boolean);
}

function wholeAndItems(text: string): string | string[] {
  const items = itemsIn(text);
  return items.length === 0 || items[0] === text ? text : [text, ...items];
}

const cellsOf = (rows: PlacedRow[]): PlacedCell[] => rows.flatMap((row) => row.cells);

function cellInFirstRow({ nodes, rows }: Item, column: number): Element | undefined {
  if (!rows) return childAt(nodes[0], column);
  return rows[0]?.cells.find((placed) => covers(placed, column))?.cell;
}

/** A body that moves as one may open with a title across all its columns. */
function cellUnderTitle(item: Item, column: number): Element | undefined {
  const own = cellsOf(item.rows ?? []).find((placed) => placed.left > 0 && covers(placed, column));
  return own?.cell ?? cellInFirstRow(item, column);
}

/** An item sorts by its first row, but a filter looks at all its rows. */
function cellsInColumn(item: Item, column: number): (Element | undefined)[] {
  if (!item.rows || item.rows.length <= 1) return [cellInFirstRow(item, column)];
  return cellsOf(item.rows)
    .filter((placed) => covers(placed, column))
    .map(({ cell }) => cell);
}

/** The cells that start under a header, so not a title across the columns. */
function linesUnder({ nodes, rows }: Item, { start, span }: Column): Element[][] {
  const isUnder = ({ left }: PlacedCell): boolean => left >= start && left < start + span;
  const lines = rows?.map((row) => row.cells.filter(isUnder).map(({ cell }) => cell)) ?? [
    Array.from({ length: span }, (_, at) => childAt(nodes[0], start + at) ?? []).flat(),
  ];
  return lines.filter((cells) => cells.length > 0);
}

function columnText(item: Item, column: number, reader: CellReader): string | string[] {
  const texts = cellsInColumn(item, column).flatMap(reader.texts);
  return texts.length === 1 ? texts[0] : texts;
}

function searchedInRow(row: Element, reader: CellReader): string {
  return row.getAttribute('data-search') ?? childrenOf(row).map(reader.searched).join('\n');
}

/** Detail rows count, open or closed. The first node's `data-search` speaks for the whole item. */
function searchedInRows({ nodes }: Item, reader: CellReader): string {
  const rows = nodes.flatMap((node) => (node.localName === 'tbody' ? childrenOf(node) : node));
  return nodes[0].getAttribute('data-search') ?? rows.map((row) => searchedInRow(row, reader)).join('\n');
}

function searchedInCard({ nodes }: Item, selector: string, reader: CellReader): string {
  const { dataset } = cardIn(nodes[0], selector);
  if (dataset.search !== undefined) return dataset.search;
  const data = Object.entries(dataset).filter(([name]) => !OUR_DATA.test(name));
  return [...nodes.map(reader.searched), ...data.map(([, value]) => value)].join('\n');
}

export function itemFields({ kind, columns }: Outline, host: Element & MarkupOptions): ItemFields {
  const selector = host.items;
  const reader = cellReader(host);
  const sortCell = kind === 'bodies' ? cellUnderTitle : cellInFirstRow;

  function columnOf(field: string): number | undefined {
    const column =
      columns.find((it) => it.field === field) ??
      columns.find((it) => it.sortField === field || it.aliases.includes(field));
    return column?.start;
  }

  /** `unitPrice` and `unit-price` both read `data-unit-price`. */
  function dataGetter<Value>(
    field: string,
    parse: (text: string) => Value,
  ): (item: Item) => Value | undefined {
    const name = `data-${kebab(field)}`;
    return ({ nodes: [node] }) => {
      const text = (selector ? cardIn(node, selector) : node).getAttribute(name);
      return text === null ? undefined : parse(text);
    };
  }

  const searchedInItem: Getter<Item> = (item) =>
    selector ? searchedInCard(item, selector, reader) : searchedInRows(item, reader);

  return {
    value(field) {
      const column = columnOf(field);
      if (column === undefined) return dataGetter(field, machineValue);
      return (item) => reader.value(sortCell(item, column));
    },
    text(field) {
      if (!field) return searchedInItem;
      const column = columnOf(field);
      if (column === undefined) return dataGetter(field, wholeAndItems);
      return (item) => columnText(item, column, reader);
    },
    searched(field) {
      if (!field) return searchedInItem;
      const column = columnOf(field);
      if (column === undefined) return dataGetter(field, String);
      return (item) => cellsInColumn(item, column).map(reader.searched).join('\n');
    },
    values(field) {
      const column = columnOf(field);
      if (column !== undefined) return (item) => cellsInColumn(item, column).flatMap(reader.values);
      // A filter loses nothing by trying each item, but `data-author="Le Guin, Ursula"` is one value.
      const get = dataGetter(field, PLURAL.test(field) ? itemsIn : (text) => (text ? [text] : []));
      return (item) => get(item) ?? [];
    },
    lines(item, field) {
      const column = columns.find((it) => it.field === field);
      const lines = column ? linesUnder(item, column) : [];
      if (lines.length === 0) return undefined;
      return lines.map((cells) => cells.map((element) => ({ ...reader.read(element), element })));
    },
    read(field) {
      const column = columnOf(field);
      if (column !== undefined) return (item) => reader.read(sortCell(item, column));
      const get = dataGetter(field, String);
      return (item) => {
        const text = get(item);
        return { value: text && machineValue(text), text: text ?? '' };
      };
    },
  };
}
