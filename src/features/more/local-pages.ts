// Under `mode="more"`, rows in the browser need no stack of pages: pages 1 to 3 are one page of three times the size.
import { MOST_AT_ONCE } from '../../core/all-rows.js';
import type { ListState } from '../../core/types.js';
import type { PageResult, Source, StackRequest } from '../../elements/table/source.js';

/** Page 3 of 25 rows gives page 1 of 75. */
export const asOnePage = (state: ListState): ListState => ({
  ...state,
  page: 1,
  pageSize: state.page * state.pageSize,
});

/** The last page to show. A URL may ask for any number, so only a reader who goes on page by page passes the limit. */
export function lastPageToShow({ state, pagesShown }: StackRequest, mostPages = Infinity): number {
  const limit = Math.min(mostPages, Math.floor(MOST_AT_ONCE / state.pageSize));
  return Math.min(state.page, Math.max(limit, pagesShown + 1));
}

export function loadLocalStack(source: Source, request: StackRequest): PageResult | Promise<PageResult> {
  const { state } = request;
  const { pageSize } = state;
  const asStack = ({ rows = [], total, hasNext }: PageResult): PageResult => {
    const page = Math.max(1, Math.ceil(rows.length / pageSize));
    return { rows, total, hasNext, page, pageSize, isCumulative: true };
  };
  const answer = source.load({ ...request, state: asOnePage({ ...state, page: lastPageToShow(request) }) });
  return answer instanceof Promise ? answer.then(asStack) : asStack(answer);
}
