// How wide each column is to be. The browser measures: the table is laid out at its narrowest and at its widest,
// with the longest rows of a sample in it.
import type { Column } from '../../columns/column.js';
import type { Table } from '../../elements/table/context.js';
import { PEEK } from '../../elements/table/styles.js';
import type { Sampled } from './sample.js';

export interface Fit {
  /** In pixels, by column. */
  widths: number[];
  /** They need more room than there is, so the table scrolls sideways. */
  isWide: boolean;
}

interface Measures {
  /** The widths on screen, with every text wrapped, and with none. */
  shown: number[];
  least: number[];
  most: number[];
  room: number;
  em: number;
}

/** `x-pager.css` makes a table with this attribute as narrow or as wide as its content can be. */
const MEASURE = 'data-x-measure';
const WIDTH = '--x-column-width';

/** A text of up to this many ems is worth one line, where the table has to save room. */
const SHORT_TEXT = 13;
/** In a table that scrolls, a column is at most this many ems wide, and this share of the box. */
const [LONG_TEXT, LONG_SHARE] = [22, 0.85];
/** With more columns than this, a table scrolls before its short texts wrap. */
const FEW_COLUMNS = 4;

const sum = (widths: number[]): number => widths.reduce((total, width) => total + width, 0);

/** Shares out the room that is left in such a way that the columns on screen move as little as they can. */
function withSpareRoom(needed: number[], shown: number[], room: number): number[] {
  const spare = Math.max(0, Math.min(room, sum(shown)) - sum(needed));
  const surplus = shown.map((width, at) => Math.max(0, width - needed[at]));
  return needed.map((width, at) => width + (spare && (spare * surplus[at]) / sum(surplus)));
}

function fitOf({ shown, least, most, room, em }: Measures): Fit {
  const upTo = (limit: number): number[] =>
    most.map((width, at) => Math.max(least[at], Math.min(width, limit)));
  const isFew = most.length <= FEW_COLUMNS;
  // A few columns do not scroll for a long word on some other page.
  const choices = [most, upTo(SHORT_TEXT * em), ...(isFew ? [least, shown] : [])];
  const fitting = choices.find((widths) => sum(widths) <= room + widths.length);
  if (fitting) return { widths: withSpareRoom(fitting, shown, room), isWide: false };
  return { widths: isFew ? least : upTo(Math.min(LONG_TEXT * em, LONG_SHARE * room)), isWide: true };
}

const longestWord = (text: string): number =>
  text.split(' ').reduce((most, word) => Math.max(most, word.length), 0);

/** Letters differ in width, so each column gives its few longest texts, and its longest word. */
function longestIn(sample: Sampled[], columns: Column[]): Set<Sampled> {
  const longest = (at: number, lengthOf: (text: string) => number, count: number): Sampled[] =>
    sample
      .map((it) => ({ it, length: lengthOf(it.texts[at] ?? '') }))
      .sort((a, b) => b.length - a.length)
      .slice(0, count)
      .map(({ it }) => it);
  return new Set(
    columns.flatMap((_, at) => [...longest(at, ({ length }) => length, 3), ...longest(at, longestWord, 1)]),
  );
}

/** Shows some rows until the function that it gives is called. One that is not in the page gets a stand-in with its texts. */
function showForAMoment(rows: Set<Sampled>, grid: HTMLTableElement, columns: Column[]): () => void {
  const standIns = document.createElement('tbody');
  for (const { row, texts } of rows) {
    if (row?.isConnected) row.toggleAttribute(PEEK, true);
    else {
      const standIn = standIns.insertRow();
      columns.forEach(({ span: colSpan, isHidden: hidden }, at) =>
        Object.assign(standIn.insertCell(), { colSpan, hidden, textContent: texts[at] }),
      );
    }
  }
  if (standIns.rows.length > 0) grid.append(standIns);
  return () => {
    standIns.remove();
    for (const { row } of rows) row?.removeAttribute(PEEK);
  };
}

/** `x-pager.css` gives a header this width, by a rule that any of the author's overrules. With none, it lets go. */
export function holdWidth({ style }: HTMLElement, width?: number): void {
  const value = width ? `${width.toFixed(2)}px` : '';
  if (style.getPropertyValue(WIDTH) !== value) style.setProperty(WIDTH, value);
}

/** The width of the box that an element is in. An inline wrapper, as a custom element is, has none of its own. */
export function roomFor(element: Element): number {
  const box = element.parentElement!;
  const { display, paddingLeft, paddingRight } = getComputedStyle(box);
  if (display === 'inline' || display === 'contents') return roomFor(box);
  return box.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}

/**
 * It ends before the next paint. Between writing and reading it lets the page's other tables take the same step, so
 * that the page is laid out three times for all of them.
 */
export async function measure(
  { columns, edits }: Table,
  grid: HTMLTableElement,
  sample: Sampled[],
): Promise<Fit | undefined> {
  // Cards have no columns, a fixed layout is the author's choice, and a table that is not shown has no room.
  const { tableLayout, fontSize } = getComputedStyle(grid);
  const [firstRow] = grid.rows;
  const isCards = !firstRow || !/table-row|none/.test(getComputedStyle(firstRow).display);
  if (isCards || tableLayout === 'fixed' || !grid.offsetWidth) return undefined;

  // Unlike a bounding box, these do not change under a transform, as of a dialog that is opening.
  const widths = (): number[] => columns.all.map(({ header }) => header.offsetWidth);
  const layOut = async (size: 'least' | 'most'): Promise<number[]> => {
    await edits.unobserved(() => grid.setAttribute(MEASURE, size));
    // They are rounded, so each may be short by part of a pixel.
    return widths().map((width) => width + 1);
  };

  const shown = await widths();
  for (const { header } of columns.all) edits.unobserved(() => holdWidth(header));
  const hide = edits.unobserved(() => showForAMoment(longestIn(sample, columns.all), grid, columns.all));
  const least = await layOut('least');
  const most = await layOut('most');
  // A box that takes its width from its content is now as wide as it can be.
  const room = await roomFor(grid);
  edits.unobserved(() => {
    hide();
    grid.removeAttribute(MEASURE);
  });
  return fitOf({ shown, least, most, room, em: parseFloat(fontSize) });
}
