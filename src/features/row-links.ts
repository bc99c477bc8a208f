import type { ReactiveController } from 'lit';
import { clickedLink } from '../browser/clicks.js';
import { isReturnVisit } from '../browser/location.js';
import { attempt } from '../core/attempt.js';
import { stateHolder } from '../core/hash-route.js';
import { toUrl, withoutHash } from '../core/url.js';
import { addFeature } from '../elements/table/parts.js';
import type { Table } from '../elements/table/context.js';

/** The element that a URL's fragment names, found as the browser finds it. */
function fragmentTarget(url: URL): Element | undefined {
  const raw = url.hash.slice(1);
  if (!raw) return undefined;
  for (const name of [raw, attempt(() => decodeURIComponent(raw)) ?? raw]) {
    const target = document.getElementById(name) ?? document.querySelector(`a[name="${CSS.escape(name)}"]`);
    if (target) return target;
  }
  return undefined;
}

/** Makes a link such as `#r23` lead to the page that holds that row of markup. */
function rowLinks(table: Table): ReactiveController {
  let listening: AbortController | undefined;
  let hasStarted = false;

  /** A hash that holds a route names no row. The route's own fragment may, as in `#/orders#r23`. */
  const listUrl = (href: string): URL => stateHolder(toUrl(href), table.list.format);

  async function follow(): Promise<void> {
    const target = fragmentTarget(listUrl(location.href));
    const isOffPage = target && table.host.contains(target) && target.closest('[data-x-hidden]');
    if (isOffPage && (await table.showRow(target, { replace: true }))) target.scrollIntoView();
  }

  function handleHashChange({ oldURL, newURL }: HashChangeEvent): void {
    const [from, to] = [oldURL, newURL].map((href) => withoutHash(listUrl(href).href));
    if (from === to) void follow();
  }

  /** A link to the fragment that the URL has already fires no `hashchange`. */
  function handleClick(click: MouseEvent): void {
    if (location.hash && clickedLink(click)?.href === location.href) void follow();
  }

  return {
    hostConnected() {
      listening = new AbortController();
      addEventListener('hashchange', handleHashChange, { signal: listening.signal });
      addEventListener('click', handleClick, { signal: listening.signal });
    },
    hostDisconnected: () => listening?.abort(),
    hostUpdated() {
      if (hasStarted || !table.shown?.page.total) return;
      hasStarted = true;
      // Links keep the fragment, so a reader may have paged away from its row. The page that they chose then stands.
      if (table.list.state.page === 1 && !isReturnVisit()) void follow();
    },
  };
}

addFeature('row links', rowLinks);
