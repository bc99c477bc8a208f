import { pageNumber } from './labels.js';
import type { PagerOptions } from './options.js';
import { pageRange } from './page-range.js';
import type { ListState, Position } from './types.js';
import type { Voice } from './wording.js';

type LinkType = 'first' | 'prev' | 'page' | 'next' | 'last';

/** One entry of a pager. Every view draws this same list. */
export interface PagerItem {
  /** `position` is the "3 / 39" of compact mode. */
  type: LinkType | 'gap' | 'position';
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
  current?: boolean;
  disabled?: boolean;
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

  /** A link, which is disabled if it has no change to make. */
  const link = (
    type: LinkType,
    text: unknown,
    to: number,
    change?: Partial<ListState> | false,
  ): PagerItem => {
    const label = say(type, { ...position, page: to });
    return {
      type,
      text,
      label,
      name: type !== 'page' && typeof text === 'string' && /\p{L}/u.test(text) ? text : label,
      page: change ? change.page : undefined,
      href: change ? hrefOf(change) : undefined,
      rel: change && (type === 'prev' || type === 'next') ? type : undefined,
      current: type === 'page' && to === page,
      disabled: !change,
    };
  };
  const step = (type: Exclude<LinkType, 'page'>, isOpen: boolean, to: number, cursor?: string): PagerItem =>
    link(
      type,
      sign(type, mode === 'simple' ? say(type, { ...position, page: to }) : undefined),
      to,
      isOpen && (cursor ? { cursor } : { page: to }),
    );

  const items = pageRange({ ...options, mode, page, pages: pages! }).map((to): PagerItem => {
    if (to === 'gap') return { type: to, text: sign(to) };
    return mode === 'compact' && to === page
      ? { type: 'position', text: say(mode, position), page, current: true }
      : link('page', pageNumber(to, lang), to, { page: to });
  });

  // Without numbers, Previous and Next are the only way on, so they stay.
  if (!options.noPrevNext || mode === 'simple') {
    items.unshift(step('prev', hasPrevious, Math.max(1, Math.min(page - 1, pages ?? page)), prevCursor));
    items.push(step('next', hasNext, page + 1, nextCursor));
  }
  if (options.firstLast) {
    items.unshift(step('first', hasPrevious || !!cursor, 1));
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
  const kinds =
    summary === undefined || /false/.test(String(summary))
      ? []
      : (String(summary).match(/rows|pages/g) ?? ['rows']);
  return [...new Set(kinds.map((kind) => (kind === 'rows' ? rows || paged : paged || rows)))]
    .flatMap((name) => (name ? say(name, position) : []))
    .join(' · ');
}
