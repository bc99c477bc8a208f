// A server may cap or ignore the page size that it is asked for, and not say so.
import type { ListState } from '../../../core/types.js';
import type { ServerPage } from './server-page.js';

/** Each new search adds a size. One that was forgotten is learnt again from the next reply. */
const MAX_REMEMBERED = 100;

/** The size that a reply shows its server to use. Undefined for a short page that may be the last, or capped. */
export function sizeShownBy(reply: ServerPage): number | undefined {
  const { rows, page, pageSize, statedSize, hasNext } = reply;
  if (statedSize) return statedSize;
  if (fitsExpectedSize(reply)) return pageSize;
  // A page with more after it is full. The first page is as good a measure as there is.
  if (hasNext || page === 1) return rows.length;
  return undefined;
}

function fitsExpectedSize({ rows, page, pageSize, total, hasNext }: ServerPage): boolean {
  const rowsSoFar = (page - 1) * pageSize + rows.length;
  const reachesTotal = total === undefined || rowsSoFar === total;
  const isLast = !hasNext && rows.length <= pageSize && reachesTotal;
  const isFull = rows.length === pageSize && hasNext !== false;
  return isLast || isFull || rows.length === 0;
}

function holdsWholeList({ rows, page, total = 0, hasNext }: ServerPage): boolean {
  return page === 1 && !hasNext && rows.length >= total;
}

const keyOf = ({ pageSize, search, filters }: ListState): string =>
  JSON.stringify([pageSize, search, filters]);

/** The size that a server was seen to use, for each size, search and filters that it was lately asked for. */
export class PageSizes {
  /** The oldest comes first. */
  readonly #sizes = new Map<string, number>();

  get(state: ListState): number | undefined {
    return this.#sizes.get(keyOf(state));
  }

  set(state: ListState, size: number): void {
    const key = keyOf(state);
    this.#sizes.delete(key);
    this.#sizes.set(key, size);
    if (this.#sizes.size > MAX_REMEMBERED) {
      const [oldest] = this.#sizes.keys();
      this.#sizes.delete(oldest);
    }
  }

  /** Keeps a size other than the one expected, and tells whether it did. A list of one page shows no size. */
  learn(state: ListState, reply: ServerPage, size: number): boolean {
    if (size === reply.pageSize || holdsWholeList(reply)) return false;
    this.set(state, size);
    return true;
  }

  clear(): void {
    this.#sizes.clear();
  }
}
