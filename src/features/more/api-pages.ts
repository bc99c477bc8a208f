import { attempt } from '../../core/attempt.js';
import { rowText } from '../../values/text-of.js';
import { pick } from '../../sources/json/json.js';
import type { PageResult, Source, StackRequest } from '../../elements/table/source.js';
import { extentOfStack, type Layer, PageStack } from './kept-pages.js';

/** Rows with no id may only look alike, so they have no key. */
const keyOf = (row: unknown): string | undefined =>
  attempt(() => (pick(row, 'id') == null ? undefined : rowText(row)));

/** A new row on the server pushes the last of one page onto the next. It is shown once. */
function withoutOverlap(pages: Layer[]): unknown[] {
  const earlier = new Set<string | undefined>();
  return pages.flatMap(({ rows }) => {
    const keys = rows.map(keyOf);
    const fresh = rows.filter((_, at) => !earlier.has(keys[at]));
    for (const key of keys) if (key !== undefined) earlier.add(key);
    return fresh;
  });
}

/** Lets an API or a `load` function give all its pages up to one. */
export function withStack(source: Source): Source {
  const stack = new PageStack<Layer>();

  function loadStack(request: StackRequest): PageResult | Promise<PageResult> {
    return stack.load(request, {
      key: JSON.stringify([{ ...request.state, page: 1 }, request.conditions]),
      async get(state) {
        const answer = await source.load({ ...request, state: structuredClone(state) });
        return { page: state.page, pageSize: state.pageSize, rows: [], ...answer };
      },
      join: (pages) => ({ ...extentOfStack(pages), rows: withoutOverlap(pages) }),
    });
  }

  function reset(): void {
    stack.start();
    source.reset();
  }

  return { ...source, loadStack, reset };
}
