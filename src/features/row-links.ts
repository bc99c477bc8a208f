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
class RowLinkController implements ReactiveController {
  #table: Table;
  #listening?: AbortController;
  #hasStarted = false;

  constructor(table: Table) {
    this.#table = table;
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('hashchange', (event) => this.#handleHashChange(event), { signal });
    addEventListener('click', (click) => this.#handleClick(click), { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    if (this.#hasStarted || !this.#table.shown?.page.total) return;
    this.#hasStarted = true;
    // Links keep the fragment, so a reader may have paged away from its row. The page that they chose then stands.
    if (this.#table.list.state.page === 1 && !isReturnVisit()) void this.#follow();
  }

  #handleHashChange({ oldURL, newURL }: HashChangeEvent): void {
    const [from, to] = [oldURL, newURL].map((href) => withoutHash(this.#listUrl(href).href));
    if (from === to) void this.#follow();
  }

  /** A hash that holds a route names no row. The route's own fragment may, as in `#/orders#r23`. */
  #listUrl(href: string): URL {
    return stateHolder(toUrl(href), this.#table.list.format);
  }

  /** A link to the fragment that the URL has already fires no `hashchange`. */
  #handleClick(click: MouseEvent): void {
    if (location.hash && clickedLink(click)?.href === location.href) void this.#follow();
  }

  async #follow(): Promise<void> {
    const target = fragmentTarget(this.#listUrl(location.href));
    const isOffPage = target && this.#table.host.contains(target) && target.closest('[data-x-hidden]');
    if (isOffPage && (await this.#table.showRow(target, { replace: true }))) target.scrollIntoView();
  }
}

addFeature('row links', (table) => new RowLinkController(table));
