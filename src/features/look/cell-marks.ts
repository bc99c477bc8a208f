// `<td data-x-column="amount sorted">` tells the stylesheet of a cell's column, whatever spans lie before it.
import { type Column, headsCheckboxes } from '../../columns/column.js';
import { placeRows } from '../../columns/grid.js';
import { HEADER } from '../../core/tags.js';
import { parts } from '../../elements/table/parts.js';
import { type Mark, shownSections } from '../marks.js';
import type { Sampled } from './sample.js';

/** The formats and the kinds whose digits line up. */
const AMOUNT = /^(number|currency|percent|duration|size|length|mass|volume)/;

/** For each column, whether it is declared to hold amounts, or else shows them in a sample. */
export const holdAmounts = (columns: Column[], sample: Sampled[], lang: string): boolean[] =>
  columns.map(({ format, kind, header }, at) => {
    const declared = format ?? kind ?? header.querySelector(HEADER)?.getAttribute('type');
    const texts = sample.map((row) => row.texts[at]);
    return AMOUNT.test(declared ?? parts.kindOf?.(texts, lang) ?? '');
  });

function traitsOf({ header }: Column, holdsAmounts: boolean): string {
  if (headsCheckboxes(header)) return 'ticks';
  const isSorted = header.matches('[aria-sort$=ending]');
  return [holdsAmounts && 'amount', isSorted && 'sorted'].filter(Boolean).join(' ');
}

/** The marks of the rows on screen. A cell that reaches over several columns is in none. */
export function cellMarks(grid: HTMLTableElement, columns: Column[], amounts: boolean[]): Mark[] {
  const byStart = new Map(
    columns.map((it, at) => [it.start, { span: it.span, traits: traitsOf(it, amounts[at]) }]),
  );
  return shownSections(grid)
    .flatMap((rows) => placeRows(rows).flatMap((row) => row.cells))
    .flatMap(({ cell, left }): Mark[] => {
      const column = byStart.get(left);
      return column?.traits && cell.colSpan <= column.span ? [[cell, 'data-x-column', column.traits]] : [];
    });
}
