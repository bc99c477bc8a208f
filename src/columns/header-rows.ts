// Which rows of a table are its header. Without a `<thead>` that is a guess, made by the rules here.
import { HEADER } from '../core/tags.js';
import type { Cell, Row } from './grid.js';
import { cellText } from './cell-text.js';
import { isDeclaredData } from './pinned.js';

/** How far down a table a header is looked for. */
const MOST_LEADING_ROWS = 9;
/** `12`, `$1,200.50`, `2024-03-05` */
export const isFigure = (text: string): boolean => /^\W*\d[\d\W]*$/.test(text);

interface LeadingRow {
  row: Row;
  cells: Cell[];
  texts: string[];
  /** The table has more than one column. */
  isWide: boolean;
}

/**
 * - `header`: it names columns, and the next row may too.
 * - `preamble`: it belongs to the header if a header row follows.
 * - `names`: it could be data, so it is the header only of a table that must have one and has no other.
 */
type Role = 'header' | 'preamble' | 'names';

/** `<tr><th><x-sortable-th>Name</x-sortable-th>` */
const hasSortLink = ({ row }: LeadingRow): boolean => !!row.querySelector(`:scope>*>${HEADER}`);

/** `<tr><td colspan="2">People`, or `<tr><td>People<td>` */
const isTitle = ({ row, texts, isWide }: LeadingRow): boolean =>
  isWide && texts.slice(1).every((text) => !text) && !row.querySelector('th+th');

/** `<tr></tr>` */
const hasNoCells = ({ cells }: LeadingRow): boolean => cells.length === 0;

/** `<tr><th>Name<th>Age`, or with an empty corner above a column of row headers: `<tr><td><th>Age` */
function hasOnlyHeaderCells({ cells, texts, isWide }: LeadingRow): boolean {
  const hasEmptyCorner = isWide && !texts[0];
  return cells.slice(hasEmptyCorner ? 1 : 0).every((cell) => cell.localName === 'th');
}

/** `<tr><td>Name<td>Age`, as spreadsheets export it. */
const hasOnlyWords = ({ cells, texts }: LeadingRow): boolean =>
  cells.every((cell) => cell.localName === 'td') && !texts.some(isFigure);

/** The first rule that fits gives a row its role. A row that fits none is data. */
const RULES: { fits(row: LeadingRow): boolean; role: Role }[] = [
  { fits: hasSortLink, role: 'header' },
  { fits: isTitle, role: 'preamble' },
  { fits: hasNoCells, role: 'preamble' },
  { fits: hasOnlyHeaderCells, role: 'header' },
  { fits: hasOnlyWords, role: 'names' },
];

function guessHeaderCount(rows: Row[], mustHaveOne: boolean): number {
  const isWide = rows.some((row) => row.cells.length > 1);
  let count = 0;
  for (const [at, row] of rows.entries()) {
    if (isDeclaredData(row)) return count;
    const cells = [...row.cells];
    const leading: LeadingRow = { row, cells, texts: cells.map(cellText), isWide };
    // Under a header, a title opens the first section. A single column has a single header.
    if (count > 0 && (isTitle(leading) || !isWide)) return count;

    const role = RULES.find((rule) => rule.fits(leading))?.role;
    if (role === 'names' && mustHaveOne && count === 0) return at + 1;
    if (role === 'header') count = at + 1;
    else if (role !== 'preamble') return count;
  }
  return count;
}

export const firstRows = (table: HTMLTableElement): Row[] =>
  Array.from({ length: MOST_LEADING_ROWS }, (_, at) => table.rows[at]).filter(Boolean);

/** The rows of `<thead>`. Without one, the leading rows of `<th>`, with any title or empty row above them. */
export function headerRows(table: HTMLTableElement, mustHaveOne = false): Row[] {
  if (table.tHead?.rows.length) return [...table.tHead.rows];
  const leading = firstRows(table);
  return leading.slice(0, guessHeaderCount(leading, mustHaveOne));
}
