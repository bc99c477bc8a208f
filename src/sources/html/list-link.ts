import { clickedLink } from '../../browser/clicks.js';
import { sameJson } from '../../core/equal.js';
import { parseState } from '../../core/read-state.js';
import type { UrlFormat } from '../../core/settings.js';
import { changeUrl } from '../../core/state-url.js';
import { withoutHash } from '../../core/url.js';
import type { ListController } from '../../elements/controllers/list-controller.js';

/** Whether a URL is another page, sort or filter of the list at `href`, and differs from it in nothing else. */
function isOfList(target: string, href: string, format: UrlFormat): boolean {
  const state = parseState(new URL(target), format);
  if (sameJson(state, parseState(new URL(href), format))) return false;
  // With the same state written into both, and their parameters in one order, the two must be equal.
  const normalized = (from: string): string => {
    const url = changeUrl(from, state, format);
    url.searchParams.sort();
    return withoutHash(url.href);
  };
  return normalized(target) === normalized(href);
}

/** Where a server's HTML is swapped in, its own plain links to other pages of the list need no reload either. */
export function handleListLink(click: MouseEvent, list: ListController): void {
  if (list.member.navigation === 'link') return;
  const link = clickedLink(click);
  if (!link?.matches('[href]:not([target],[download])')) return;
  if (isOfList(link.href, list.href, list.format)) list.go(link.href, { click });
}
