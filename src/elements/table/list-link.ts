import { parseState } from '../../core/read-state.js';
import type { UrlFormat } from '../../core/settings.js';
import { changeUrl } from '../../core/state-url.js';
import { sameJson } from '../../core/equal.js';

/** Whether a plain link leads to another page, sort or filter of the list at `href`, and to nothing else. */
export function isListLink(link: HTMLAnchorElement, href: string, format: UrlFormat): boolean {
  if (!link.matches('[href]:not([target],[download])')) return false;
  const [linked, current] = [link.href, href].map((url) => parseState(new URL(url), format));
  const [theirs, ours] = [link.href, href].map((from) => {
    const url = changeUrl(from, linked, format);
    url.searchParams.sort();
    return url.href.split('#')[0];
  });
  return theirs === ours && !sameJson(linked, current);
}
