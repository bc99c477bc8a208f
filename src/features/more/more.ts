// What a table does differently under a pager with `mode="more"`, where page 3 is pages 1 to 3.
import { sameJson } from '../../core/equal.js';
import type { ListState } from '../../core/types.js';
import type { ShownPage } from '../../list/roles.js';
import type { PageResult, Source, StackRequest } from '../../elements/table/source.js';
import { asOnePage, loadLocalStack } from './local-pages.js';

/** How many pages of a state's list are on screen, one under another. */
export function pagesShownOf(state: ListState, shown?: ShownPage): number {
  if (!shown?.page.isCumulative || !shown.page.rows?.length) return 0;
  const isSameList = sameJson({ ...state, page: 1 }, { ...shown.state, page: 1 });
  return isSameList ? shown.state.page : 0;
}

export const loadStack = (source: Source, request: StackRequest): PageResult | Promise<PageResult> =>
  source.loadStack?.(request) ?? loadLocalStack(source, request);

/** The state whose one page is all the rows on screen. */
export const stateOnScreen = ({ state, page }: ShownPage): ListState =>
  page.isCumulative ? asOnePage(state) : state;

/** Whether a page's rows are on screen. */
export const showsPage = (shown: ShownPage | undefined, page = Infinity): boolean =>
  shown?.page.isCumulative ? page <= shown.state.page : page === shown?.state.page;
