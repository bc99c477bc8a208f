// Tells the edits that stay within a row from those that may reshape the list. After the first kind, only
// that row is read again. In any doubt the whole list is.
import { sameItems } from '../../core/equal.js';
import { cardIn } from './items/cards.js';
import type { ClassProbe } from './items/class-probe.js';
import { columnsIn } from '../../columns/header.js';
import type { ItemList } from './items/item-list.js';
import type { MarkupOptions } from '../../elements/table/options.js';
import { verdictsIn } from './items/row-rules.js';
import { leadingRows, type Role, type Surroundings } from '../../columns/row-rule.js';
import { attributesOn, SPANS } from './items/scan.js';
import type { Item, Scan } from '../../columns/items.js';

type Host = HTMLElement & MarkupOptions;

/** Past this many rows, one reading of the list is no slower than one for each row. */
export const MOST_EDITED = 100;

/** A span, or one of our own marks, which a script that copies attributes takes away. */
const SHAPING_ATTRIBUTE = /^(colspan|rowspan|data-x-.*)$/;

const elementOf = ({ target }: MutationRecord): Element | null =>
  target instanceof Element ? target : target.parentElement;

const changesOnlyText = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type !== 'attributes' && [...addedNodes, ...removedNodes].every((node) => node instanceof Text);

/** New words in a footer, a caption or a status line. A script may write a total there after each edit. */
function isAside(change: MutationRecord): boolean {
  return changesOnlyText(change) && !!elementOf(change)?.closest('tfoot,caption,output,[role=status]');
}

/** Cells came or went. That moves no column, unless a cell spans several. */
function changesLayout({ type, target }: MutationRecord, item: Item): boolean {
  const isOfCells = type === 'childList' && target instanceof HTMLTableRowElement;
  return isOfCells && (item.rows !== undefined || target.querySelector(`:scope>${SPANS}`) !== null);
}

/** The items that some edits are in, or nothing if any of them is beyond a single item. */
export function itemsEditedBy(changes: MutationRecord[], list: ItemList, host: Host): Item[] | undefined {
  if (host.spans || host.group) return undefined;
  const items: Item[] = [];
  for (const change of changes) {
    const item = list.itemAround(change.target);
    if (!item && isAside(change)) continue;
    if (!item || changesLayout(change, item) || SHAPING_ATTRIBUTE.test(change.attributeName ?? ''))
      return undefined;
    items.push(item);
  }
  return items;
}

/** A card that `items` no longer selects has left the list. A wrapper with two cards is none. */
function isStillCard({ nodes: [node] }: Item, selector: string): boolean {
  const card: Element | null = cardIn(node, selector);
  return card === node || (card !== null && node.querySelectorAll(selector).length === 1);
}

/** Without a `<thead>`, the words in the first rows decide which of them are the header. */
function hasSameHeaders({ outline }: Scan, host: Host): boolean {
  const cellsOf = (columns: Scan['outline']['columns']): Element[] => columns.map(({ header }) => header);
  return sameItems(cellsOf(columnsIn(host, host)), cellsOf(outline.columns));
}

/** Asks the rules about one item again, and about the first rows, which they judge by one another. */
function keepsItsRole(item: Item, scan: Scan, probe: ClassProbe): boolean {
  const { around, verdictOn } = scan.bodies.get(item.run.container)!;
  // A class on one row may show another that was hidden.
  if (around.hiddenByClass.size > 0 || item.nodes.some((node) => probe.hides(node))) return false;

  const nodes = [...new Set([...leadingRows(around), ...item.nodes])];
  const few: Surroundings = {
    ...around,
    nodes,
    attributes: attributesOn(nodes),
    has: (selector) => nodes.some((node) => node.matches(selector) || node.querySelector(selector)),
  };
  function roleBefore(node: HTMLElement): Role {
    if (!item.nodes.includes(node)) return verdictOn(node).role;
    return node === item.nodes[0] ? 'item' : 'attached';
  }
  const verdictNow = verdictsIn(few, scan.guesses);
  return nodes.every((node) => verdictNow(node).role === roleBefore(node));
}

/** Whether a new reading would find the same items, now that some of them were edited. */
export function keepsItsShape(scan: Scan, edited: Item[], host: Host, probe: ClassProbe): boolean {
  const { items: selector } = host;
  if (!edited.every((item) => keepsItsRole(item, scan, probe))) return false;
  if (selector) return edited.every((item) => isStillCard(item, selector));
  const rows = edited.map(({ nodes }) => nodes[0]);
  const { guesses, bodies, totals, lang } = scan;
  return hasSameHeaders(scan, host) && !guesses?.mayHaveOtherTotals([...bodies.values()], totals, rows, lang);
}
