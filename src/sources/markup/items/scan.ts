// The second step of reading: the children of each container become items. Nothing here changes the markup.
import { isRow, type PlacedRow, placeRows } from '../../../columns/grid.js';
import { type GuessOption, guessesFor } from '../../../columns/guesses.js';
import type { Container, Item, Outline, ReadBody, Role, Run, Scan, Totals } from '../../../columns/items.js';
import type { Table } from '../../../elements/table/context.js';
import { cellReader } from '../cell-reader.js';
import { readOutline } from './outline.js';
import { DETAIL, findingsIn } from './row-rules.js';

/** A child of a row that is not just one column. */
export const SPANS = ':is([rowspan],[colspan],:not(td,th))';

/** Lays out a container's rows, unless in each of them the nth child is the nth column. */
function layOut({ element, nodes }: Container): Map<Element, PlacedRow> {
  if (!element.querySelector(`:scope>tr>${SPANS}`)) return new Map();
  const rows = nodes.filter(isRow);
  return new Map(placeRows(rows).map((placed, at) => [rows[at], placed]));
}

/** Puts the rows that stay on top before a container's first item, and before its first heading. */
function insertOnTop(run: Run, nodes: HTMLElement[]): void {
  const { entries } = run;
  const firstItem = entries.findIndex((entry) => !(entry instanceof Element));
  const at = firstItem < 0 ? entries.length : firstItem;
  run.entries = [...entries.slice(0, at), ...nodes, ...entries.slice(at)];
}

function scanBody({ items, runs, fixed, spacers, totals, guessed }: Scan, body: ReadBody): void {
  const { element, nodes, layout, roleOf } = body;
  const ends: Record<'top' | 'bottom', HTMLElement[]> = { top: [], bottom: [] };
  const firstRun = startRun();
  let run = firstRun;
  let item: Item | undefined;

  function startRun(heading?: HTMLElement): Run {
    runs.push({ order: runs.length, container: element, entries: [], heading });
    return runs.at(-1)!;
  }

  function fix(node: HTMLElement, role: Role): void {
    fixed.push(node);
    if (role === 'section') run = startRun(node);
    (role === 'top' || role === 'bottom' ? ends[role] : run.entries).push(node);
    if (role !== 'subtotal') return;
    run.subtotal = node;
    run = startRun();
  }

  for (const node of nodes) {
    const total = roleOf(node) === 'item' ? totals.get(node) : undefined;
    const role = total?.role ?? roleOf(node);
    if (total) guessed.set(node, 'total');
    const placed = layout.get(node);
    if (role === 'item') {
      const rows = node instanceof HTMLTableSectionElement ? placeRows([...node.rows]) : placed && [placed];
      item = { index: items.length, nodes: [node], rows, run };
      items.push(item);
      run.entries.push(item);
    } else if (role === 'attached' && item) {
      item.nodes.push(node);
      if (placed && !node.matches(DETAIL)) item.rows?.push(placed);
    } else {
      item = undefined;
      if (role === 'spacer') spacers.push(node);
      else fix(node, role);
    }
  }
  if (ends.top.length > 0) insertOnTop(firstRun, ends.top);
  for (const node of ends.bottom) run.entries.push(node);
}

/** `known` are the totals of the last reading. */
export function scan(
  host: Element & GuessOption,
  outline: Outline,
  lang: string,
  hiddenByClass = new Set<Element>(),
  known?: Totals,
): Scan {
  const guesses = guessesFor(host)?.rows;
  const guessed = new Map<Element, string>();

  function readBody(container: Container): ReadBody {
    const mayHold = (selector: string): boolean => !!container.element.querySelector(selector);
    const body = { ...container, outline, layout: layOut(container), hiddenByClass, mayHold };
    const findings = findingsIn(body, guesses);
    for (const [node, [, , guess]] of findings) {
      if (guess) guessed.set(node, guess);
    }
    return { ...body, roleOf: (node) => findings.get(node)?.[1] ?? 'item' };
  }

  const bodies = outline.containers.map(readBody);
  const totals: Totals = guesses?.findTotals(bodies, cellReader(host).value, lang, known) ?? new Map();
  const found: Scan = {
    outline,
    bodies: new Map(bodies.map((body) => [body.element, body])),
    items: [],
    runs: [],
    fixed: [],
    spacers: [],
    totals,
    guessed,
    lang,
  };
  for (const body of bodies) scanBody(found, body);
  return found;
}

/** Scans markup that a server pages. `root` is the table itself, or its copy in a page that was fetched. */
export function scanServerMarkup({ host, localize }: Table, root: HTMLElement): Scan {
  const { sortable, items, group, guess } = host;
  if (root !== host) Object.assign(root, { sortable, items, group, guess });
  return scan(root, readOutline(root), localize.lang);
}

/** To a script, a row of markup is its item's first element. */
export const rowOfItem = (item: Item): HTMLElement => item.nodes[0];
