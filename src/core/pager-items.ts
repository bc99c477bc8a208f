import type { Localizer } from './localizer.js';
import type { PagerOptions } from './options.js';
import { pageRange } from './page-range.js';
import type { ListState, PagerItem, Position } from './types.js';

/** A link that is not a number: where it leads, and whether there is anything there. */
interface Step {
  type: 'first' | 'prev' | 'next' | 'last';
  page: number;
  cursor?: string;
  isOpen: boolean;
}

function stepsFrom(position: Position): Record<Step['type'], Step> {
  const { page, pages = page, hasPrevious, hasNext, cursor, nextCursor, prevCursor } = position;
  // From past the end, Previous leads to the last page.
  const previous = Math.max(1, Math.min(page - 1, pages));
  return {
    first: { type: 'first', page: 1, isOpen: hasPrevious || Boolean(cursor) },
    prev: { type: 'prev', page: previous, cursor: prevCursor, isOpen: hasPrevious },
    next: { type: 'next', page: page + 1, cursor: nextCursor, isOpen: hasNext },
    last: { type: 'last', page: pages, isOpen: page !== pages },
  };
}

const isWord = (text: unknown): text is string => typeof text === 'string' && /\p{L}/u.test(text);

type HrefOf = (change: Partial<ListState>) => string;

/** The one link of `more` mode. */
function moreItem(position: Position, localizer: Localizer, hrefOf: HrefOf): PagerItem {
  const { page, cursor } = stepsFrom(position).next;
  const label = localizer.label('more', { ...position, page });
  const change = cursor ? { cursor } : { page };
  const link = { page: change.page, href: hrefOf(change), rel: 'next' } as const;
  return { type: 'more', text: label, label, name: label, ...link, current: false, disabled: false };
}

/** The items of a pager, in order. There are none where there is nowhere to go. */
export function pagerItems(
  position: Position,
  options: PagerOptions,
  localizer: Localizer,
  hrefOf: HrefOf,
): PagerItem[] {
  if (options.mode === 'more') return position.hasNext ? [moreItem(position, localizer, hrefOf)] : [];
  const { page, pages } = position;
  if (pages === 0 || (pages === 1 && page === 1)) return [];
  const mode = pages ? options.mode : 'simple';

  function stepItem({ type, page, cursor, isOpen }: Step): PagerItem {
    const label = localizer.label(type, { ...position, page });
    const text = localizer.indicator(type, mode === 'simple' ? label : undefined);
    const item = { type, text, label, name: isWord(text) ? text : label, current: false, disabled: !isOpen };
    if (!isOpen) return item;
    const change = cursor ? { cursor } : { page };
    const rel = type === 'prev' || type === 'next' ? type : undefined;
    return { ...item, page: change.page, href: hrefOf(change), rel };
  }

  function rangeItem(entry: number | 'gap'): PagerItem {
    if (entry === 'gap') return { type: 'gap', text: localizer.indicator('gap') };
    const current = entry === page;
    if (current && mode === 'compact') {
      return { type: 'position', text: localizer.label('compact', position), page, current };
    }
    const label = localizer.label('page', { ...position, page: entry });
    const text = localizer.pageNumber(entry);
    const href = hrefOf({ page: entry });
    return { type: 'page', text, label, name: label, page: entry, href, current, disabled: false };
  }

  const steps = stepsFrom(position);
  const items = pageRange({ ...options, mode, page, pages: pages ?? 0 }).map(rangeItem);
  // Without numbers, Previous and Next are the only way on, so they stay.
  if (!options.noPrevNext || mode === 'simple') {
    items.unshift(stepItem(steps.prev));
    items.push(stepItem(steps.next));
  }
  if (options.firstLast) items.unshift(stepItem(steps.first));
  if (options.firstLast && pages) items.push(stepItem(steps.last));
  return items;
}
