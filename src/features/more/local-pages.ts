import { MOST_AT_ONCE } from '../../core/all-rows.js';
import type { Answer, LocalSource, PageRequest, PageResult, Paging, Reason } from '../../sources/source.js';

/** Asks for all the pages up to the state's, as one. */
export interface PagesRequest extends PageRequest {
  /** How many of them are on screen. */
  pagesShown: number;
}

/** A source's pages from the first on. */
export interface Pages extends Pick<Paging, 'show' | 'reset'> {
  load(request: PagesRequest, reason?: Reason): Answer;
}

/** The last page to show. A URL may ask for any number, so only a reader who goes on page by page passes the limit. */
export function lastPageToShow({ state, pagesShown }: PagesRequest, mostPages = Infinity): number {
  const limit = Math.min(mostPages, Math.floor(MOST_AT_ONCE / state.pageSize));
  return Math.min(state.page, Math.max(limit, pagesShown + 1));
}

/** Of rows in the browser, pages 1 to 3 are one page of three times the size. */
export function localPages(source: LocalSource): Pages {
  function load(request: PagesRequest, reason?: Reason): Answer {
    const { pageSize } = request.state;
    const asPages = (all: PageResult): PageResult => {
      const page = Math.max(1, Math.ceil(all.rows!.length / pageSize));
      // The rows may stop at their limit, short of the page in the URL.
      return { ...all, page, pageSize, isCumulative: true, isChecked: all.hasNext };
    };
    const state = { ...request.state, page: 1, pageSize: lastPageToShow(request) * pageSize };
    const answer = source.load({ ...request, state }, reason);
    return answer instanceof Promise ? answer.then(asPages) : asPages(answer);
  }
  return { load, show: (page, isAfresh) => source.view.show(page, isAfresh), reset: () => source.reset() };
}
