// Rows of markup as the finder of totals takes them, and what becomes of a total when a script edits the table.
import { childAt, type PlacedRow } from '../columns/grid.js';
import { DECLARED_DATA, type ReadBody, type Scan, type Totals } from '../columns/items.js';
import { endsOf, findTotals, nameOf } from './totals.js';

/** A row of data, or one that may be a total. */
interface Line {
  row: HTMLElement;
  placed?: PlacedRow;
  /** The rows under one heading, in one body, share this number. */
  group: number;
}

const isData = (row: Element): boolean => row.matches(DECLARED_DATA);

/** It takes a cell for the name and one for a number. */
function nameOfRow(row: Element, lang: string): string | undefined {
  if (row.childElementCount < 2) return undefined;
  return nameOf(row, { lang, textAt: (_, at) => childAt(row, at)?.textContent, isData })?.text;
}

/** The rows at the ends that are named as a total. Where each body has a subtotal, so have the first and the last. */
const namedAtEnds = (bodies: ReadBody[], lang: string): Element[] =>
  endsOf(bodies, 2).flatMap(({ nodes, outline, roleOf }) =>
    endsOf(nodes).filter((row) => outline.kind === 'rows' && nameOfRow(row, lang) && roleOf(row) === 'item'),
  );

export const mayHaveOtherTotals = ({ bodies, totals, lang }: Scan, edited: Element[]): boolean =>
  namedAtEnds([...bodies.values()], lang).some((row) => !totals.has(row)) ||
  (totals.size > 0 && edited.some((row) => nameOfRow(row, lang)));

function linesOf(bodies: ReadBody[]): Line[] {
  const lines: Line[] = [];
  let group = 0;
  for (const { nodes, layout, roleOf } of bodies) {
    group++;
    for (const row of nodes) {
      const [role, placed] = [roleOf(row), layout.get(row)];
      if (role === 'section') group++;
      if (role === 'item' || placed?.isJoined) lines.push({ row, placed, group });
    }
  }
  return lines;
}

const cellAt = ({ row, placed }: Line, column: number): Element | undefined =>
  placed ? placed.cells.find(({ left }) => left === column)?.cell : childAt(row, column);

/** An earlier total holds for as long as it keeps its name. */
function stillTotals(known: Totals, lang: string): Totals {
  const kept = [...known].filter(
    ([row, { name }]) => row.isConnected && !isData(row) && nameOfRow(row, lang) === name,
  );
  // The tax between a subtotal and a total has no such name.
  const isBill = kept.filter(([, { role, name }]) => name && role === 'bottom').length > 1;
  return new Map(kept.filter(([, { name }]) => name ?? isBill));
}

export function findMarkupTotals(
  bodies: ReadBody[],
  valueOf: (cell?: Element) => unknown,
  lang: string,
  known: Totals = new Map(),
): Totals {
  const totals = stillTotals(known, lang);
  if (namedAtEnds(bodies, lang).length === 0) return totals;

  const found = findTotals({
    rows: linesOf(bodies),
    lang,
    // A span leaves gaps between the cells of its row.
    textAt: (line, column) => cellAt(line, column)?.textContent ?? (line.placed && ''),
    valueAt: (line, column) => valueOf(cellAt(line, column)),
    groupOf: ({ group }) => group,
    isData: ({ row }) => isData(row),
  });
  for (const [{ row }, role] of found) {
    if (!totals.has(row)) totals.set(row, { role, name: nameOfRow(row, lang) });
  }
  return totals;
}
