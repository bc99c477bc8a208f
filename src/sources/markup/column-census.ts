// What the cells of a column have in common. A label or an Edit button is known by being the same in every row.
import { memo } from '../../core/memo.js';
import { isBlank, type Part, partsOf } from './cell-parts.js';
import { tidy } from '../../columns/cell-text.js';
import { childAt } from '../../columns/children.js';
import type { Kinds } from './part-kinds.js';
import { runsOf, textOfParts } from './part-text.js';

export interface Census {
  /** The words that open most cells, in an element of their own, where no cell opens with others. */
  opening?: string;
  /** How many cells have something to say. */
  filled: number;
  /** How many cells have a button, and how many have each one. */
  withControls: number;
  controls: Map<string, number>;
  /** How many cells have a link with each text. */
  links: Map<string, number>;
}

const NO_CENSUS: Census = { filled: 0, withControls: 0, controls: new Map(), links: new Map() };
const MAY_OPEN = new Set(['text', 'hidden', 'invisible', 'spoken']);

/** The first words of a cell, seen or not. */
export const openingOf = (parts: Part[]): Part | undefined =>
  parts.find((part) => MAY_OPEN.has(part.role) && !isBlank(part));

export const isLink = ({ role, kind }: Part): boolean => role === 'text' && kind.isClickable;

/** Each button, and each image that is clicked, as one part. */
export function controlsIn(parts: Part[]): Part[] {
  const clicked = parts.filter(
    ({ role, kind }) => role === 'button' || (role === 'image' && kind.isClickable),
  );
  return runsOf(clicked, (part) => (part.role === 'image' ? part.element : part.chip))
    .map((run) => ({ ...run[0], text: textOfParts(run) }))
    .filter((part) => part.text);
}

function sharedOpening(cells: Part[][]): string | undefined {
  const openings = cells.map(openingOf);
  const own = openings.filter((part): part is Part => !!part && part.kind.depth > 0);
  const texts = new Set(own.map((part) => tidy(part.text)));
  const isShared = texts.size === 1 && own.length > 1 && own.length > cells.length / 2;
  // A badge that is all that its cells say is their value.
  const isFollowed = cells.some((parts, at) => openings[at] !== parts.findLast((part) => !isBlank(part)));
  return isShared && isFollowed ? [...texts][0] : undefined;
}

function censusOf(elements: Element[], kinds: Kinds): Census {
  const cells = elements.map((cell) => partsOf(cell, kinds).parts).filter((parts) => !parts.every(isBlank));
  const census: Census = {
    opening: sharedOpening(cells),
    filled: cells.length,
    withControls: 0,
    controls: new Map(),
    links: new Map(),
  };
  for (const parts of cells) {
    const texts = new Set(controlsIn(parts).map((part) => part.text));
    if (texts.size > 0) census.withControls++;
    for (const text of texts) census.controls.set(text, (census.controls.get(text) ?? 0) + 1);
    const links = new Set(parts.filter(isLink).map((part) => tidy(part.text)));
    for (const text of links) census.links.set(text, (census.links.get(text) ?? 0) + 1);
  }
  return census;
}

function cellsInColumn(table: Element, column: number): Element[] {
  const rows = table.querySelectorAll(':scope > tbody > tr, :scope > tr');
  return [...rows]
    .flatMap((row) => childAt(row, column) ?? [])
    .filter((cell) => !cell.querySelector('x-sortable-th'));
}

/** Gives the census of the column that a part of a cell is in. Each is taken once, when it is first asked for. */
export function censusTaker(host: Element, kinds: Kinds): (cell: Element, part: Part) => Census {
  const ofColumn = memo((table: Element) =>
    memo((column: number) => censusOf(cellsInColumn(table, column), kinds)),
  );
  const ofCards = memo((selector: string) => censusOf([...host.querySelectorAll(selector)], kinds));

  return (cell, part) => {
    // A cell that is drawn outside the page goes by the column of its like.
    const placed = host.contains(cell) ? cell : part.kind.sample?.closest('td,th');
    if (!placed) return NO_CENSUS;
    const table = placed instanceof HTMLTableCellElement && placed.closest('table');
    if (table) return ofColumn(table)((placed as HTMLTableCellElement).cellIndex);
    return ofCards((host as Element & { items?: string }).items || CSS.escape(placed.localName));
  };
}
