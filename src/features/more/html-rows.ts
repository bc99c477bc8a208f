// Moves the rows of a page that a server drew to the end of the list on screen.
import type { Item } from '../../columns/items.js';
import type { Table } from '../../elements/table/context.js';
import { rowOfItem, scanServerMarkup } from '../../sources/markup/items/scan.js';

/** The list in one page of HTML. */
export interface HtmlRows {
  items: readonly Item[];
  /** The first element of each item. */
  rows: HTMLElement[];
  /** The items' elements, and the headings and totals among them, in order. */
  nodes: HTMLElement[];
  /** Those that are no items. */
  fixed: HTMLElement[];
}

/** `root` is the table itself, or its copy in a page that was fetched. */
export function readHtmlRows(table: Table, root: HTMLElement): HtmlRows {
  const { items, outline, fixed } = scanServerMarkup(table, root);
  return {
    items,
    rows: items.map(rowOfItem),
    nodes: outline.containers.flatMap(({ nodes }) => nodes.filter(outline.isCandidate)),
    fixed,
  };
}

/** Those of some nodes that say what one of the others says, such as a grand total that is on every page. */
function repeated(nodes: HTMLElement[], others: HTMLElement[]): HTMLElement[] {
  const texts = new Set(others.map((node) => node.textContent));
  return nodes.filter((node) => texts.has(node.textContent));
}

function ancestorsIn(root: Element, node: HTMLElement): HTMLElement[] {
  const chain: HTMLElement[] = [];
  for (let at: HTMLElement | null = node; at && at !== root; at = at.parentElement) chain.unshift(at);
  return chain;
}

/** Adds the rows of `copy` under those of `host`, and returns the elements that it added. */
export function appendRows(host: Element, shown: HtmlRows, copy: Element, fresh: HtmlRows): HTMLElement[] {
  const once = new Set([...repeated(shown.fixed, fresh.fixed), ...repeated(fresh.fixed, shown.fixed)]);
  const last = shown.nodes.findLast((node) => !once.has(node));
  if (!last) {
    throw new Error(
      'mode="more" found no rows to add to. Give <x-table> a <table>, or name the rows in items.',
    );
  }
  // A card that is alone on its page was read without the wrapper that each card has.
  const depth = ancestorsIn(host, last).length;
  const wrapped = (node: HTMLElement): HTMLElement =>
    fresh.nodes.length === 1 ? (ancestorsIn(copy, node)[depth - 1] ?? node) : node;
  const added = fresh.nodes.filter((node) => !once.has(node)).map(wrapped);
  last.after(...added);
  return added;
}
