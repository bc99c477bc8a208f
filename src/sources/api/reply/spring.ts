// Spring's replies, plain and HAL.
import { toWhole } from '../../../core/text.js';
import type { Page } from '../../../core/types.js';
import { pick } from '../../shared/json/json.js';
import { type Asked, positionIn } from './links.js';

/** HAL leaves `_embedded` out where there are no rows. */
export function isEmptyHal(reply: unknown, rowsPath: string): boolean {
  const isHal = pick(reply, '_links page') !== undefined;
  return isHal && rowsPath.startsWith('_embedded') && pick(reply, '_embedded') === undefined;
}

/** The page that a reply holds, counted from 1, where its `pageIndex` says that it is not the one asked for. */
export function otherPage(reply: unknown, { state, url, dialect }: Asked): number | undefined {
  const index = toWhole(pick(reply, dialect.pageIndex));
  // With one-indexed parameters, a plain reply still counts from 0, and a HAL reply from 1.
  const isAsked = index === state.page - 1 || index === positionIn(url, dialect);
  return index === undefined || isAsked || state.cursor ? undefined : index + 1;
}

/** Whether a server that was asked for pages from 0 counts them from 1, as with `one-indexed-parameters`. */
export function countsFromOne(reply: unknown, page: Page, asked: Asked): boolean {
  const { state, dialect } = asked;
  if (dialect.firstPage !== 0 || !dialect.pageIndex) return false;
  if (positionIn(pick(reply, '_links.first.href') as string | undefined, dialect) === 1) return true;
  const sent = otherPage(reply, asked);
  if (state.page === 1) return sent === 2;
  if (sent !== state.page - 1) return false;
  // Any server may send its last page for the one after it.
  const { total = 0, pageSize = state.pageSize, hasNext } = page;
  return hasNext ?? sent * pageSize < total;
}
