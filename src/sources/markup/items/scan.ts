// The second step of reading: the children of each container become items. Nothing here changes the markup.
import { memo } from '../../../core/memo.js';
import { isRow, type PlacedRow, placeRows } from '../../../columns/grid.js';
import { type GuessOption, guessesFor } from '../../../columns/guesses.js';
import type { Item, ReadBody, Run, Scan } from '../../../columns/items.js';
import type {
  Body,
  Container,
  Outline,
  Role,
  RowGuesses,
  Totals,
  TotalsOptions,
} from '../../../columns/row-rule.js';
import type { Table } from '../../../elements/table/context.js';
import { cellReader } from '../cell-reader.js';
import { readOutline } from './outline.js';
import { isDetail, verdictsIn } from './row-rules.js';

/** A child of a row that is not just one column. */
export const SPANS = ':is([rowspan],[colspan],:not(td,th))';

/** Lays out a container's rows, unless in each of them the nth child is the nth column. */
function layOut({ element, nodes }: Container): Map<Element, PlacedRow> {
  if (!element.querySelector(`:scope>tr>${SPANS}`)) return new Map();
  const rows = nodes.filter(isRow);
  return new Map(placeRows(rows).map((placed, at) => [rows[at], placed]));
}

function startRun({ runs }: Scan, container: Element): Run {
  const run: Run = { order: runs.length, container, entries: [] };
  runs.push(run);
  return run;
}

function startItem({ items, outline }: Scan, run: Run, node: HTMLElement, placed?: PlacedRow): Item {
  const isBody = outline.kind !== 'rows' && node instanceof HTMLTableSectionElement;
  const rows = isBody ? placeRows([...node.rows]) : placed && [placed];
  const item: Item = { index: items.length, nodes: [node], rows, run };
  items.push(item);
  run.entries.push(item);
  return item;
}

function attach(item: Item, node: HTMLElement, placed?: PlacedRow): void {
  item.nodes.push(node);
  if (placed && !isDetail(node)) item.rows?.push(placed);
}

export function attributesOn(nodes: Element[]): Set<string> {
  const names = new Set<string>();
  for (const node of nodes) {
    if (node.hasAttributes()) node.getAttributeNames().forEach((name) => names.add(name));
  }
  return names;
}

function readBody(
  container: Container,
  outline: Outline,
  hiddenByClass: Set<Element>,
  guesses?: RowGuesses,
): ReadBody {
  const layout = layOut(container);
  const joined = new Set([...layout.keys()].filter((row) => layout.get(row)!.isJoined));
  const attributes = attributesOn(container.nodes);
  const has = memo((selector: string) => container.element.querySelector(selector) !== null);
  const around = { ...container, outline, attributes, has, hasSpans: layout.size > 0, joined, hiddenByClass };
  return { ...container, layout, around, verdictOn: verdictsIn(around, guesses) };
}

/** Puts the rows that stay on top before a container's first item, and before its first heading. */
function insertOnTop(run: Run, nodes: HTMLElement[]): void {
  const { entries } = run;
  const firstItem = entries.findIndex((entry) => !(entry instanceof Element));
  const at = firstItem < 0 ? entries.length : firstItem;
  run.entries = [...entries.slice(0, at), ...nodes, ...entries.slice(at)];
}

function scanBody(found: Scan, { element, nodes, layout, verdictOn }: Body): void {
  const firstRun = startRun(found, element);
  const ends: Record<'top' | 'bottom', HTMLElement[]> = { top: [], bottom: [] };
  let run = firstRun;
  let itemBefore: Item | undefined;

  function fix(node: HTMLElement, role: Role): void {
    found.fixed.push(node);
    if (role === 'section') run = Object.assign(startRun(found, element), { heading: node });
    (role === 'top' || role === 'bottom' ? ends[role] : run.entries).push(node);
    if (role !== 'subtotal') return;
    run.subtotal = node;
    run = startRun(found, element);
  }

  for (const node of nodes) {
    const verdict = verdictOn(node);
    const { role, guess } = (verdict.role === 'item' && found.totals.get(node)) || verdict;
    if (guess) found.guessed.set(node, guess);
    if (role === 'item') {
      itemBefore = startItem(found, run, node, layout.get(node));
    } else if (role === 'attached' && itemBefore) {
      attach(itemBefore, node, layout.get(node));
    } else {
      itemBefore = undefined;
      if (role === 'spacer') found.spacers.push(node);
      else fix(node, role);
    }
  }
  if (ends.top.length > 0) insertOnTop(firstRun, ends.top);
  for (const node of ends.bottom) run.entries.push(node);
}

export function scan(
  outline: Outline,
  hiddenByClass: Set<Element>,
  options: TotalsOptions & GuessOption,
): Scan {
  const guesses = guessesFor(options)?.rows;
  const bodies = outline.containers.map((container) => readBody(container, outline, hiddenByClass, guesses));
  const totals: Totals = guesses && outline.kind === 'rows' ? guesses.findTotals(bodies, options) : new Map();
  const found: Scan = {
    outline,
    bodies: new Map(bodies.map((body) => [body.element, body])),
    items: [],
    runs: [],
    fixed: [],
    spacers: [],
    totals,
    guessed: new Map(),
    guesses,
    lang: options.lang,
  };
  for (const body of bodies) scanBody(found, body);
  return found;
}

/** Scans markup that a server pages. `root` is the table itself, or its copy in a page that was fetched. */
export function scanServerMarkup({ host, localize }: Table, root: HTMLElement): Scan {
  const { sortable, items, group, guess } = host;
  if (root !== host) Object.assign(root, { sortable, items, group, guess });
  return scan(readOutline(root), new Set(), { cells: cellReader(root), lang: localize.lang, guess });
}

/** To a script, a row of markup is its item's first element. */
export const rowOfItem = (item: Item): HTMLElement => item.nodes[0];
