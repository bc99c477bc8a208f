import { pageNumber } from './labels.js';
import type { PagerOptions } from './options.js';
import { pageRange } from './page-range.js';
import type { ListState, Position } from './types.js';
import type { Voice } from './wording.js';

/** One entry of a pager. Every view draws this same list. */
export interface PagerItem {
  /** `position` is the "3 / 39" of compact mode. */
  type: 'first' | 'prev' | 'page' | 'gap' | 'position' | 'next' | 'last';
  /** What to show: text, or the template that was given as an indicator. */
  text: unknown;
  /** The item in words, for its `title`. */
  label?: string;
  /** Its accessible name: the label, unless the text is a word itself. */
  name?: string;
  page?: number;
  /** Missing on a gap and on a disabled link. */
  href?: string;
  rel?: 'prev' | 'next';
  current: boolean;
  disabled: boolean;
}

/** The items of a pager, in order. There are none where there is nowhere to go. */
export function pagerItems(
  position: Position,
  options: PagerOptions,
  { lang, say, sign }: Voice,
  hrefOf: (change: Partial<ListState>) => string,
): PagerItem[] {
  const { page, pages, hasPrevious, hasNext, cursor, nextCursor, prevCursor } = position;
  if (pages === 0 || (pages === 1 && page === 1)) return [];
  const mode = pages ? options.mode : 'simple';
  const inert = { current: false, disabled: false };

  const step = (
    type: 'first' | 'prev' | 'next' | 'last',
    open: unknown,
    to: number,
    by?: string,
  ): PagerItem => {
    const label = say(type, { ...position, page: to });
    const isTurn = type === 'prev' || type === 'next';
    const text = sign(type, mode === 'simple' ? label : undefined);
    return {
      type,
      text,
      label,
      name: typeof text === 'string' && /\p{L}/u.test(text) ? text : label,
      current: false,
      disabled: !open,
      ...(!!open && {
        page: by ? undefined : to,
        href: hrefOf(by ? { cursor: by } : { page: to }),
        rel: isTurn ? type : undefined,
      }),
    };
  };

  const items = pageRange({ ...options, mode, page, pages: pages ?? 0 }).map((number): PagerItem => {
    if (number === 'gap') return { ...inert, type: number, text: sign(number) };
    if (mode === 'compact' && number === page) {
      return { ...inert, type: 'position', page, text: say('compact', position), current: true };
    }
    const label = say('page', { ...position, page: number });
    return {
      ...inert,
      type: 'page',
      text: pageNumber(lang)(number),
      label,
      name: label,
      page: number,
      href: hrefOf({ page: number }),
      current: number === page,
    };
  });

  // Without numbers, Previous and Next are the only way on, so they stay.
  if (!options.noPrevNext || mode === 'simple') {
    items.unshift(step('prev', hasPrevious, Math.max(1, Math.min(page - 1, pages ?? page)), prevCursor));
    items.push(step('next', hasNext, page + 1, nextCursor));
  }
  if (options.firstLast) {
    items.unshift(step('first', hasPrevious || cursor, 1));
    if (pages) items.push(step('last', page !== pages, pages));
  }
  return items;
}

/** "21–30 of 390", "Page 3 of 39" or both, as far as the numbers are known and true. */
export function summaryText(position: Position, summary: PagerOptions['summary'], { say }: Voice): string {
  const { page, pages, total, from, cursor } = position;
  const hasTotal = total !== undefined;
  const rows = from ? (hasTotal ? 'rowsOf' : 'rows') : hasTotal && (cursor || !total ? 'results' : 'noRows');
  const paged = pages === undefined ? !cursor && 'page' : page <= pages && 'pageOf';
  const kinds = /^(false|undefined)$/.test(String(summary))
    ? []
    : (String(summary).match(/rows|pages/g) ?? ['rows']);
  return [...new Set(kinds.map((kind) => (kind === 'rows' ? rows || paged : paged || rows)))]
    .flatMap((name) => (name ? say(name, position) : []))
    .join(' · ');
}
