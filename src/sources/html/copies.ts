// A table's counterparts in the other pages of its site.
import { extentRules } from '../../core/position.js';
import { type Owner, resolve } from '../../core/rules.js';
import { PAGER } from '../../core/tags.js';
import { kebab } from '../../core/text.js';
import type { Extent } from '../../core/types.js';
import type { TableHost } from '../../elements/table/options.js';
import { getText } from '../shared/http/http.js';
import { parseHtml } from './parse-html.js';

const HASH_IS_NOT_SENT =
  'A server never sees the hash, so it cannot draw the rows for url-part="hash". ' +
  'Give <x-table server> a src or a load function, or set url-part="query" on it.';

/** Fetches another page of the site, and finds a table's counterpart in it. */
export async function fetchCopy(host: TableHost, href: string, signal: AbortSignal): Promise<HTMLElement> {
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
