// Tells the edits that stay within a row from those that may reshape the list. After the first kind, only
// that row is read again. In any doubt the whole list is.
import { guessesFor } from '../../columns/guesses.js';
import { columnsIn } from '../../columns/header.js';
import { type Item, leadingRows, type RowGuesses, type Scan } from '../../columns/items.js';
import { sameItems } from '../../core/equal.js';
import { changedElement } from '../../elements/controllers/edits-controller.js';
import type { MarkupOptions } from '../../elements/table/options.js';
import type { ClassProbe } from './items/class-probe.js';
import type { ItemList } from './items/item-list.js';
import { cardIn } from './items/outline.js';
import { findingsIn } from './items/row-rules.js';
import { rowOfItem, SPANS } from './items/scan.js';

type Host = HTMLElement & MarkupOptions;

/** Past this many rows, one reading of the list is no slower than one for each row. */
export const MOST_EDITED = 100;

/** A span, or one of our own marks, which a script that copies attributes takes away. */
const SHAPING_ATTRIBUTE = /^(colspan|rowspan|data-x-.*)$/;

const changesOnlyText = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type !== 'attributes' && [...addedNodes, ...removedNodes].every((node) => node instanceof Text);

/** New words in a footer, a caption or a status line. A script may write a total there after each edit. */
function isAside(change: MutationRecord): boolean {
  return changesOnlyText(change) && !!changedElement(change)?.closest('tfoot,caption,output,[role=status]');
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

/** Asks the rules about one item again, and about the first rows, which they judge by one another. */
function keepsItsRole(item: Item, { bodies }: Scan, probe: ClassProbe, guesses?: RowGuesses): boolean {
  const body = bodies.get(item.run.container)!;
  // A class on one row may show another that was hidden.
  if (body.hiddenByClass.size > 0 || probe.hiddenAmong(item.nodes).length > 0) return false;
  const nodes = [...new Set([...leadingRows(body), ...item.nodes])];
  const findings = findingsIn({ ...body, nodes, mayHold: () => true }, guesses);
  return nodes.every((node) => (findings.get(node)?.[1] ?? 'item') === body.roleOf(node));
}

/** Whether a new reading would find the same items, now that some of them were edited. */
export function keepsItsShape(scan: Scan, edited: Item[], host: Host, probe: ClassProbe): boolean {
  const { items: selector } = host;
  const guesses = guessesFor(host)?.rows;
  if (!edited.every((item) => keepsItsRole(item, scan, probe, guesses))) return false;
  if (selector) return edited.every((item) => isStillCard(item, selector));
  // Without a `<thead>`, the words in the first rows decide which of them are the header.
  const [now, before] = [columnsIn(host, host), scan.outline.columns].map((all) =>
    all.map((it) => it.header),
  );
  return sameItems(now, before) && !guesses?.mayHaveOtherTotals(scan, edited.map(rowOfItem));
}
