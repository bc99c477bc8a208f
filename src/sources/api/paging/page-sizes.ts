// A server may cap or ignore the page size that it is asked for, and not say so.
import type { ServerPage } from './server-page.js';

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

/** A list of one page shows no size. */
export const holdsWholeList = ({ rows, page, total = 0, hasNext }: ServerPage): boolean =>
  page === 1 && !hasNext && rows.length >= total;
