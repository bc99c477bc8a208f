// The pages of rows that are in the browser, and those of an API or a `load` function.
import type { PageOfRows } from '../../sources/shared/pages.js';
import type { Answer, PageResult, Reason, Source } from '../../sources/source.js';
import { type KeptPages, lastPageToShow, type PagesRequest } from './kept-pages.js';

/** Of rows in the browser, pages 1 to 3 are one page of three times the size. */
export function loadLocalPages(source: Source, request: PagesRequest, reason?: Reason): Answer {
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

export function loadApiPages(source: Source, request: PagesRequest, kept: KeptPages): Answer {
  return kept.load(request, {
    key: JSON.stringify([{ ...request.state, page: 1 }, request.conditions]),
    get: async (state) => (await source.load({ ...request, state: structuredClone(state) })) as PageOfRows,
  });
}
