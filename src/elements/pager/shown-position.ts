// Where a pager stands in its list.
import { extentRules, locate } from '../../core/position.js';
import { whole } from '../../core/rules.js';
import type { ListState, Page, Position } from '../../core/types.js';
import type { ListController } from '../controllers/list-controller.js';

export const positionRules = { ...extentRules, page: whole(1) };

/** Where the page on screen lies. While a table waits for the next one, that is not the page of the URL. */
export function shownPosition(list: ListController): Position {
  const shown = list.table?.shown();
  const state = shown?.state ?? list.state;
  const known = { ...list.options(positionRules), ...shown?.page } as Partial<Page>;
  const position = locate(state, known);
  const { page, pages } = position;
  // Where the URL is about to be corrected, the last page is shown already.
  const isCorrected = pages && page > pages && list.member.navigation !== 'link';
  return isCorrected ? locate(state, { ...known, page: pages }) : position;
}

/** How many pages the pager can show: 0 if it has no say, and Infinity if it does not know. */
export function lastPage(list: ListController): number {
  if (list.table?.getsRows()) return 0;
  // A page that a script set says nothing against the URL.
  if (list.member.given.page) return Infinity;
  return shownPosition(list).pages ?? Infinity;
}

/** While a page is on its way, Previous and Next count from that page, not from the one on screen. */
export function stepWhileLoading(list: ListController, rel: string): Partial<ListState> | undefined {
  const step = { prev: -1, next: 1 }[rel];
  const { pages } = shownPosition(list);
  if (!step || !pages || list.table?.status() !== 'pending') return undefined;
  return { page: Math.min(list.state.page + step, pages) };
}
