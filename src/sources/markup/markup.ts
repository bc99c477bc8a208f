import { memo } from '../../core/memo.js';
import { kebab } from '../../core/text.js';
import type { ListState } from '../../core/types.js';
import type { Getter } from '../../rows/fields.js';
import { indexRows, type RowIndex, type RowOptions } from '../../rows/row-index.js';
import { checkLength, type Source } from '../source.js';
import { arrange } from './arrange.js';
import { cellText, cellValue, machineValue } from './cell.js';
import { childAt, childrenOf } from './children.js';
import { noteChanges } from './first-order.js';
import type { Cell } from './grid.js';
import { dataTable, headerRows, ownElements, readHeaders } from './headers.js';
import { readAhead } from './read-ahead.js';
import { type Item, mark, scan, type Scan } from './scan.js';

/** Which of the author's nodes are the list. */
export interface MarkupOptions {
  /** Turns every plain header into a sort link. `data-sortable="false"` on a header opts out. */
  sortable?: boolean;
  /** A selector for repeated elements to page in place of table rows. Their `data-*` are the fields. */
  items?: string;
  /** `tbody` moves each `<tbody>` as one item. */
  group?: 'tbody';
}

interface Model extends Scan {
  value(field: string): Getter<Item>;
  text(field: string): Getter<Item>;
  /** Controls change without a trace in the markup, so their columns are read for each new sort or filter. */
  hasControls: boolean;
  /** The fields that a header sorts by. */
  sortFields: string[];
}

/** The nodes to move. Where each card has a wrapper to itself, as in a grid of columns, that is the wrapper. */
function cardsOf(host: Element, selector: string): HTMLElement[] {
  let nodes = ownElements(host, selector).filter(
    (node) => !host.contains(node.parentElement!.closest(selector)),
  );
  for (;;) {
    const parents = new Set(nodes.map((node) => node.parentElement!));
    if (!nodes[1] || parents.size < nodes.length || parents.has(host as HTMLElement)) return nodes;
    nodes = [...parents];
  }
}

function readModel(host: HTMLElement & MarkupOptions): Model {
  const { items: selector, group, sortable } = host;
  const table = dataTable(host);
  const top = table && !selector ? headerRows(table, sortable) : [];
  const headers = readHeaders(top);
  const bodies = [...(table?.tBodies ?? [])];
  const selected = selector
    ? cardsOf(host, selector)
    : group && bodies.filter((body) => !top.some((row) => body.contains(row)));
  const parents = selected
    ? [...new Set(selected.map((node) => node.parentElement!))]
    : table
      ? [...bodies, ...(table.querySelector(':scope>tr') ? [table] : [])]
      : [];
  const found = scan(
    parents,
    top,
    headers.length || (table?.rows[0]?.cells.length ?? 0),
    selected && new Set(selected),
  );
  checkLength(found.items.length);

  const holderOf = ({ nodes: [node] }: Item): HTMLElement =>
    selector && !node.matches(selector) ? node.querySelector(selector)! : node;
  const reader =
    (readCell: (cell?: Element) => unknown, readData: (text: string) => unknown) =>
    (field: string): Getter<Item> => {
      const column = (
        headers.find((header) => header.field === field) ??
        headers.find((header) => header.sortField === field)
      )?.column;
      if (column === undefined) {
        return (item) => {
          const text = holderOf(item).getAttribute('data-' + kebab(field));
          return text === null ? undefined : readData(text);
        };
      }
      // A body that moves as one may open with a title across all its columns.
      const isOwn = (line: Cell[]): boolean => !column || line[column] !== line[0];
      // An item sorts by its first row, but a filter looks at all its rows.
      return ({ nodes, lines }) =>
        readCell === cellText && lines?.[1]
          ? lines.map((line) => cellText(line[column]))
          : readCell(
              lines ? ((group && lines.find(isOwn)) || lines[0])?.[column] : childAt(nodes[0], column),
            );
    };
  const wholeText = (item: Item): string =>
    (selector
      ? [
          cellText(item.nodes[0]),
          ...Object.entries(holderOf(item).dataset).map(([name, value]) =>
            /^x[A-Z]/.test(name) ? '' : value,
          ),
        ]
      : (item.lines?.flat() ?? childrenOf(item.nodes[0])).map(cellText)
    ).join('\n');
  return {
    ...found,
    value: reader(cellValue, machineValue),
    text: (field) => (field ? reader(cellText, String)(field) : wholeText),
    sortFields: headers.flatMap((header) => header.sortField ?? []),
    hasControls: parents.some((parent) => parent.querySelector('input,select,textarea')),
  };
}

/** The author's own nodes: moved and hidden, never rebuilt. It calls `unwatch` before it changes many of them. */
export function markupSource(host: HTMLElement & MarkupOptions, unwatch: () => void): Source {
  let model: Model | undefined;
  let index: RowIndex<Item> | undefined;
  let asked: { options: RowOptions; state: ListState; query: string; filter: string } | undefined;
  let marked: string | undefined;
  let shown: readonly Item[] = [];
  /** It does so once, or a table that a script keeps editing would never rest. */
  let hasReadAhead = false;

  const everyMatch = (state: Partial<ListState>): Item[] =>
    index!.page({ ...state, page: 1, pageSize: 1e9 }).rows;

  function show(items: readonly Item[]): void {
    const staying = new Set(items);
    if (marked !== asked!.filter) {
      unwatch();
      const matching = everyMatch({ ...asked!.state, sort: [] });
      const matches = matching.length < model!.items.length && new Set(matching);
      for (const item of model!.items) {
        if (!staying.has(item))
          for (const node of item.nodes) mark(node, !matches || matches.has(item) ? 'page' : 'filter');
      }
      marked = asked!.filter;
    } else {
      for (const item of shown) if (!staying.has(item)) for (const node of item.nodes) mark(node, 'page');
    }
    arrange(model!.runs, (shown = items));
  }

  function reset(): void {
    model = index = undefined;
  }

  return {
    load({ state, options }) {
      const filter = JSON.stringify([state.search, state.filters]);
      const query = filter + JSON.stringify(state.sort);
      if (!model) unwatch();
      model ??= readModel(host);
      if (!index || asked?.options !== options || (model.hasControls && asked.query !== query)) {
        const { items, value, text } = model;
        const kept = memo((field: string) => memo(text(field)));
        index = indexRows(items, options, {
          value,
          text: kept,
          group: model.runs[1] && ((item) => item.run.order),
        });
        marked = undefined;
        hasReadAhead ||=
          model.hasControls ||
          readAhead(model.sortFields, items.length, (field) => host.isConnected && index?.column(field));
      }
      asked = { options, state, query, filter };
      return index.page(state);
    },
    show: ({ rows }) => show(rows as Item[]),
    print(isPrinting) {
      if (!index) return;
      if (isPrinting) arrange(model!.runs, everyMatch(asked!.state));
      else show(shown);
      marked = undefined;
    },
    has: (field) => index?.has(field) ?? true,
    // Reading a cell takes several times as long as reading a property.
    work: ({ state }) => 4 * (index?.work(state) ?? 0),
    isLocal: true,
    reset,
    edited(changes) {
      noteChanges(changes, host);
      reset();
    },
  };
}
