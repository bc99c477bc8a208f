// `spans="split"`: a cell that spans rows is repeated in each of them. It changes the markup before that is scanned.
import { warn } from '../../../core/warn.js';
import { type Cell, eachPlacedRow, type PlacedCell, type Row } from '../../../columns/grid.js';
import type { Outline } from '../../../columns/items.js';
import { COPY, copyOf, ORIGINAL } from './copies.js';

/** The most that the copies may add: elements, or columns where a cell is wider than it is rich. */
const MOST_COPIED = 200_000;

/** A cell that spans rows, and the rows below its own that it reaches into. */
interface Span {
  cell: Cell;
  from: number;
  to: number;
}

function spansIn(rows: Row[]): Span[] {
  return rows.flatMap((row, at) =>
    Array.from(row.querySelectorAll<Cell>(':scope>:is(td,th)[rowspan]'))
      .filter((cell) => cell.rowSpan !== 1)
      .map((cell) => ({ cell, from: at + 1, to: Math.min(at + (cell.rowSpan || Infinity), rows.length) })),
  );
}

const costOf = ({ cell, from, to }: Span): number =>
  (to - from) * Math.max(cell.colSpan, 1 + cell.getElementsByTagName('*').length);

/** A row that a script swapped for a fresh one spans again. The copies from the old row must make way for it. */
function removeStaleCopies(body: Element, rows: Row[], spans: Span[]): void {
  const originals = body.querySelectorAll(`:scope>tr>[${ORIGINAL}]:not([rowspan])`);
  const living = new Set(Array.from(originals, (cell) => cell.getAttribute(ORIGINAL)));
  const covered = new Set<Element | null>(spans.flatMap(({ from, to }) => rows.slice(from, to)));
  for (const copy of body.querySelectorAll(`:scope>tr>[${COPY}]`)) {
    if (living.has(copy.getAttribute(COPY))) continue;
    if (covered.has(copy.parentElement)) copy.remove();
    else copy.removeAttribute(COPY);
  }
}

function nextKey(body: Element): number {
  const keys = Array.from(body.querySelectorAll(`[${ORIGINAL}]`), (cell) =>
    Number(cell.getAttribute(ORIGINAL)),
  );
  return keys.reduce((most, key) => Math.max(most, key || 0), 0) + 1;
}

/** Puts each copy in its column. A row that ends short of that column is filled up to it. */
function insertCopies(row: Row, own: PlacedCell[], fromAbove: PlacedCell[], copies: Map<Cell, Cell>): void {
  let end = own.at(-1)?.right ?? 0;
  let next = 0;
  for (const { cell, left, right } of fromAbove) {
    while (next < own.length && own[next].left < left) next++;
    if (left > end) row.insertCell().colSpan = left - end;
    row.insertBefore(copies.get(cell)!.cloneNode(true), own[next]?.cell ?? null);
    end = Math.max(end, right);
  }
}

function split(body: Element, rows: Row[], spans: Span[]): void {
  const layout = [...eachPlacedRow(rows)];
  const firstKey = nextKey(body);
  const copies = new Map<Cell, Cell>();
  for (const [at, { cell }] of spans.entries()) {
    cell.removeAttribute('rowspan');
    cell.setAttribute(ORIGINAL, String(firstKey + at));
    if (cell.scope === 'rowgroup') cell.scope = 'row';
    copies.set(cell, copyOf(cell));
  }
  for (const [at, { cells, fromAbove }] of layout.entries()) insertCopies(rows[at], cells, fromAbove, copies);
}

export function splitSpans({ kind, containers, isCandidate }: Outline, host: Element): void {
  if (kind !== 'rows') return;
  const bodies = containers
    .filter(({ element }) => element.querySelector(`[rowspan],[${COPY}]`))
    .map(({ element, nodes }) => {
      const rows = nodes.filter(isCandidate) as Row[];
      return { element, rows, spans: spansIn(rows) };
    });

  const cost = bodies.flatMap(({ spans }) => spans).reduce((sum, span) => sum + costOf(span), 0);
  if (cost > MOST_COPIED) {
    const problem = `<x-table spans="split"> would copy more than ${MOST_COPIED} elements, so joined rows stay one item.`;
    return warn(host, `${problem} Write the cell in each of its rows, or remove "spans".`);
  }
  for (const { element, rows, spans } of bodies) {
    removeStaleCopies(element, rows, spans);
    if (spans.length > 0) split(element, rows, spans);
  }
}
