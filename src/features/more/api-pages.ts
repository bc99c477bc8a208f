import { attempt } from '../../core/attempt.js';
import { rowText } from '../../values/text-of.js';
import type { Answer, RemoteSource } from '../../sources/source.js';
import { pick } from '../../sources/shared/json/json.js';
import type { PageOfRows } from '../../sources/shared/pages.js';
import { KeptPages } from './kept-pages.js';
import type { Pages, PagesRequest } from './local-pages.js';

/** Rows with no id may only look alike, so they have no key. */
const keyOf = (row: unknown): string | undefined =>
  attempt(() => (pick(row, 'id') == null ? undefined : rowText(row)));

/** A new row on the server pushes the last of one page onto the next. It is shown once. */
function withoutOverlap(pages: PageOfRows[]): unknown[] {
  const earlier = new Set<string | undefined>();
  return pages.flatMap(({ rows }) => {
    const keys = rows.map(keyOf);
    const fresh = rows.filter((_, at) => !earlier.has(keys[at]));
    for (const key of keys) if (key !== undefined) earlier.add(key);
    return fresh;
  });
}

/** The pages of an API or a `load` function. */
export function apiPages(source: RemoteSource): Pages {
  const kept = new KeptPages<PageOfRows>();

  function load(request: PagesRequest): Answer {
    return kept.load(request, {
      key: JSON.stringify([{ ...request.state, page: 1 }, request.conditions]),
      get: async (state) => (await source.load({ ...request, state: structuredClone(state) })) as PageOfRows,
      join: withoutOverlap,
    });
  }

  function reset(): void {
    kept.start();
    source.reset();
  }

  return { load, reset, show: (page, isAfresh) => source.view.show(page, isAfresh) };
}
