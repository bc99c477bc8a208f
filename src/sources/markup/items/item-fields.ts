// How to get a field of an item: from the cell under its header, or else from a `data-*` attribute.
import type { Column } from '../../../columns/column.js';
import { childAt, childrenOf, covers, type PlacedCell } from '../../../columns/grid.js';
import type { Item, Outline } from '../../../columns/items.js';
import { attempt } from '../../../core/attempt.js';
import { memo } from '../../../core/memo.js';
import { kebab } from '../../../core/text.js';
import type { CellReading } from '../../../core/types.js';
import type { MarkupOptions } from '../../../elements/table/options.js';
import type { ListCell } from '../../source.js';
import { type CellReader, cellReader } from '../cell-reader.js';
import { machineValue } from '../cells/value.js';
import { cardIn } from './outline.js';

/** The ways to read one field. */
export interface ItemField {
  /** What it sorts by. */
  value(item: Item): unknown;
  /** What a filter looks at. Several values give an array: the whole text, then each value. */
  text(item: Item): unknown;
  /** What a search looks at. */
  searched(item: Item): unknown;
  /** Its separate values, in all of an item's rows. */
  values(item: Item): string[];
  /** What it sorts by, and what it shows. */
  read(item: Item): CellReading;
  /** Every cell under its header, row by row. */
  lines(item: Item): ListCell[][];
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

/** `unitPrice` and `unit-price` both read `data-unit-price`. */
function attributeField(field: string, selector?: string): ItemField {
  const name = `data-${kebab(field)}`;
  const textOf = ({ nodes: [node] }: Item): string | undefined =>
    (selector ? cardIn(node, selector) : node).getAttribute(name) ?? undefined;

  function value(item: Item): unknown {
    const text = textOf(item);
    return text && machineValue(text);
  }

  return {
    value,
    text(item) {
      const text = textOf(item);
      const items = itemsIn(text ?? '');
      return items.length === 0 || items[0] === text ? text : [text, ...items];
    },
    searched: textOf,
    values(item) {
      const text = textOf(item);
      if (!text) return [];
      // A filter loses nothing by trying each item, but `data-author="Le Guin, Ursula"` is one value.
      return PLURAL.test(field) ? itemsIn(text) : [text];
    },
    read: (item) => ({ value: value(item), text: textOf(item) ?? '' }),
    lines: () => [],
  };
}

function columnField({ start, span }: Column, reader: CellReader, kind: Outline['kind']): ItemField {
  const isOver = (placed: PlacedCell): boolean => covers(placed, start);
  /** Not so a title across the columns. */
  const startsUnder = ({ left }: PlacedCell): boolean => left >= start && left < start + span;

  /** An item sorts by its first row. A body that moves as one may open with a title across all its columns. */
  function sortCell({ nodes, rows }: Item): Element | undefined {
    if (!rows) return childAt(nodes[0], start);
    const underTitle =
      kind === 'bodies' ? rows.flatMap((row) => row.cells).filter(({ left }) => left > 0) : [];
    return (underTitle.find(isOver) ?? rows[0]?.cells.find(isOver))?.cell;
  }

  /** A filter looks at all its rows. */
  function allCells(item: Item): (Element | undefined)[] {
    if (!item.rows || item.rows.length <= 1) return [sortCell(item)];
    return item.rows.flatMap((row) => row.cells.filter(isOver)).map(({ cell }) => cell);
  }

  return {
    value: (item) => reader.value(sortCell(item)),
    text(item) {
      const texts = allCells(item).flatMap(reader.texts);
      return texts.length === 1 ? texts[0] : texts;
    },
    searched: (item) => allCells(item).map(reader.searched).join('\n'),
    values: (item) => allCells(item).flatMap(reader.values),
    read: (item) => reader.read(sortCell(item)),
    lines({ nodes, rows }) {
      const lines = rows?.map((row) => row.cells.filter(startsUnder).map(({ cell }) => cell)) ?? [
        childrenOf(nodes[0]).slice(start, start + span),
      ];
      return lines
        .filter((cells) => cells.length > 0)
        .map((cells) => cells.map((element) => ({ ...reader.read(element), element })));
    },
  };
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

/** To a search or a filter, the empty field is the whole item. */
export function itemFields(
  { kind, columns }: Outline,
  host: Element & MarkupOptions,
): (field: string) => ItemField {
  const selector = host.items;
  const reader = cellReader(host);
  const searched = (item: Item): string =>
    selector ? searchedInCard(item, selector, reader) : searchedInRows(item, reader);

  return memo((field: string) => {
    const column =
      columns.find((it) => it.field === field) ??
      columns.find((it) => it.sortField === field || it.aliases.includes(field));
    const own = column ? columnField(column, reader, kind) : attributeField(field, selector);
    return field ? own : { ...own, text: searched, searched };
  });
}
