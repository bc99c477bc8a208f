// How to get a field of an item: from the cell under its header, or else from a `data-*` attribute.
import { kebab } from '../../core/text.js';
import type { Getter } from '../../rows/fields.js';
import { cardIn } from './cards.js';
import { cellValue, machineValue } from './cell-value.js';
import { cellText } from './cell.js';
import { childAt, childrenOf } from './children.js';
import { covers, type PlacedCell, type PlacedRow } from './grid.js';
import type { MarkupOptions, Outline } from './outline.js';
import type { Item } from './scan.js';

export interface ItemFields {
  /** What a field sorts by. */
  value(field: string): Getter<Item>;
  /** What a search or a filter looks at. The empty field is the whole item. */
  text(field: string): Getter<Item>;
}

/** `data-x-index` and `data-x-hidden`, as `dataset` names them. */
const OUR_DATA = /^x[A-Z]/;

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
function columnText(item: Item, column: number): string | string[] {
  if (!item.rows || item.rows.length <= 1) return cellText(cellInFirstRow(item, column));
  return cellsOf(item.rows)
    .filter((placed) => covers(placed, column))
    .map(({ cell }) => cellText(cell));
}

function rowText({ nodes, rows }: Item): string {
  const cells = rows ? cellsOf(rows).map(({ cell }) => cell) : childrenOf(nodes[0]);
  return cells.map(cellText).join('\n');
}

function cardText({ nodes: [node] }: Item, selector: string): string {
  const data = Object.entries(cardIn(node, selector).dataset).filter(([name]) => !OUR_DATA.test(name));
  return [cellText(node), ...data.map(([, value]) => value)].join('\n');
}

export function itemFields({ kind, headers }: Outline, host: Element & MarkupOptions): ItemFields {
  const selector = host.items;
  const sortCell = kind === 'bodies' ? cellUnderTitle : cellInFirstRow;

  function columnOf(field: string): number | undefined {
    const header = headers.find((it) => it.field === field) ?? headers.find((it) => it.sortField === field);
    return header?.column;
  }

  /** `unitPrice` and `unit-price` both read `data-unit-price`. */
  function dataGetter(field: string, parse: (text: string) => unknown): Getter<Item> {
    const name = `data-${kebab(field)}`;
    return ({ nodes: [node] }) => {
      const text = (selector ? cardIn(node, selector) : node).getAttribute(name);
      return text === null ? undefined : parse(text);
    };
  }

  return {
    value(field) {
      const column = columnOf(field);
      if (column === undefined) return dataGetter(field, machineValue);
      return (item) => cellValue(sortCell(item, column));
    },
    text(field) {
      if (!field) return selector ? (item) => cardText(item, selector) : rowText;
      const column = columnOf(field);
      if (column === undefined) return dataGetter(field, String);
      return (item) => columnText(item, column);
    },
  };
}
