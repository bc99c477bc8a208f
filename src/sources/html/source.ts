import { routeOf } from '../../core/hash-route.js';
import { extentRules } from '../../core/position.js';
import { type Owner, resolve } from '../../core/rules.js';
import { PAGER } from '../../core/tags.js';
import { kebab } from '../../core/text.js';
import type { Extent } from '../../core/types.js';
import { withoutHash } from '../../core/url.js';
import { getText, type Network } from '../http/http.js';
import { copyAttributes, morph } from '../../views/swapped/morph.js';
import { parseHtml } from './parse-html.js';
import type { PageRequest, PageResult, Source } from '../../elements/table/source.js';

const HASH_IS_NOT_SENT =
  'A server never sees the hash, so it cannot draw the rows for url-part="hash". ' +
  'Give <x-table server> a src or a load function, or set url-part="query" on it.';

/** Fetches another page of the site, and finds a table's counterpart in it. */
export async function fetchCopy(
  host: HTMLElement & Network & { urlPart?: string },
  href: string,
  signal: AbortSignal,
): Promise<HTMLElement> {
  if (host.urlPart === 'hash') throw new Error(HASH_IS_NOT_SENT);
  if (!host.id) throw new Error('<x-table server> needs an id, to find itself in the next page.');
  const init = { signal, mode: 'same-origin', headers: { Accept: 'text/html' } } as const;
  const { text } = await getText(new URL(href), init, host);
  signal.throwIfAborted();

  const element = parseHtml(text).getElementById(host.id);
  if (!element) throw new Error(`The server's page has no element with id "${host.id}".`);
  return element;
}

/** What a fetched table says of its list, in its own attributes or in those of its pager. */
export function extentIn(copy: Element): Extent {
  const attributesOf = (element: Element | null): Owner =>
    Object.fromEntries(Object.keys(extentRules).map((name) => [name, element?.getAttribute(kebab(name))]));
  const pager =
    copy.querySelector(PAGER) ?? copy.ownerDocument.querySelector(`${PAGER}[for="${CSS.escape(copy.id)}"]`);
  return resolve(extentRules, attributesOf(copy), attributesOf(pager));
}

/** Gives a table the content of its fetched copy, with that one's `total`, `pages`, `has-next` and cursors. */
export function swapIn(host: Element, copy: Element, prepare: (fresh: Element) => void): void {
  copyAttributes(host, copy, Object.keys(extentRules).map(kebab));
  // An element that joined the fetched document would start there, and could not have its styles.
  copy.remove();
  prepare(copy);
  morph(host, copy);
}

/** Rows that the server drew. Another page is fetched whole, and its element with the same `id` is swapped in. */
export function serverHtmlSource(
  host: HTMLElement & Network & { navigation?: string },
  firstHref: string,
  prepare: (fresh: Element) => void,
): Source {
  /** The URL whose rows are on screen. After a reset there is none. */
  let shownHref: string | undefined = withoutHash(firstHref);
  /** What was fetched and is yet to be shown. */
  let arrived: { href: string; element: Element } | undefined;

  function needsFetch(href: string): boolean {
    if (shownHref === undefined) return true;
    // With plain links, it is the browser that loads the next page.
    return host.navigation !== 'link' && withoutHash(href) !== shownHref;
  }

  async function fetchPage({ href, signal }: PageRequest): Promise<PageResult> {
    const element = await fetchCopy(host, href, signal);
    arrived = { href: withoutHash(href), element };
    return {};
  }

  function show(): void {
    if (!arrived) return;
    const { href, element } = arrived;
    arrived = undefined;
    shownHref = href;
    swapIn(host, element, prepare);
  }

  function reset(): void {
    shownHref = undefined;
  }

  return { load: (request) => (needsFetch(request.href) ? fetchPage(request) : {}), show, reset };
}

/** Rows that the server drew, under a hash router. They stand until the route asks for others. */
export function unreachableHtmlSource(): Source {
  function load({ href }: PageRequest): PageResult {
    if (routeOf(new URL(href)).search) throw new Error(HASH_IS_NOT_SENT);
    return {};
  }
  return { load, show() {}, reset() {} };
}
