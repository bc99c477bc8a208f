import { LitElement, type PropertyValues } from 'lit';
import { liveRegion } from '../browser/live-region.js';
import { currentHref, followHref, writeHref } from '../browser/location.js';
import { isParsing, langOf, nearest } from '../browser/tree.js';
import { type Wording, wordingRules } from '../core/options.js';
import { parseState } from '../core/read-state.js';
import { warn } from '../core/warn.js';
import { lookup, type Rule, word } from '../core/rules.js';
import { type Settings, settingRules, type UrlFormat, urlFormatOf } from '../core/settings.js';
import { changeUrl } from '../core/state-url.js';
import { kebab } from '../core/text.js';
import type { ListState } from '../core/types.js';
import { localHref, toUrl } from '../core/url.js';
import { type Voice, voiceOf } from '../core/wording.js';
import { emit } from './events.js';
import { clock, inDocumentOrder, join, members, refresh, rerender } from './members.js';
import { reportChange } from './report.js';
import type { XTable } from './table/table.js';

export interface ListElement extends Settings, Wording {
  /** The id of the `<x-table>` that this element belongs to, where it is not inside it. */
  for?: string;
}

/** What the four elements share: their settings, the list's state, and the one way to change it. */
export class ListElement extends LitElement {
  /** @internal Makes each option an attribute and a property. Reading one gives the value in force. */
  static accept(rules: Record<string, Rule>): void {
    for (const [name, rule] of Object.entries(rules)) {
      this.createProperty(name, { attribute: kebab(name), noAccessor: true });
      Object.defineProperty(this.prototype, name, {
        get(this: ListElement): unknown {
          return this.option(name, rule);
        },
        set(this: ListElement, value: unknown): void {
          if (this.own[name] !== value) {
            this.own[name] = value;
            if (this.isConnected) refresh();
            else clock.setup = clock.turn = {};
          }
        },
      });
    }
  }

  static {
    this.accept({ ...settingRules, ...wordingRules, for: word });
  }

  /** @internal The options as they were given. */
  own: Record<string, unknown> = {};
  /** @internal The URL that the element last knew of. Events are the difference from it. */
  declare seen?: string;

  /** @internal The URL under `navigation="none"`. */
  declare memory?: string;
  /** @internal A `url` that the element's own write has put out of date. */
  declare outdatedUrl?: string;

  #derived: Record<string, [stamp: unknown, value: unknown]> = {};
  #correctedFrom?: string;
  #correctsSilently?: boolean;
  #filtered = new Set<string>();

  /** @internal How many pages this element can show: Infinity if it does not know yet. */
  lastPage?(): number;

  /** The list's page, size, sort, search and filters, read from the URL. */
  get state(): ListState {
    return parseState(new URL(this.href), this.format);
  }

  /** Changes the list's state, as a click would. */
  navigate(change: Partial<ListState>): void {
    for (const field in change.filters) {
      this.#filtered.add(field);
      refresh();
    }
    this.go(this.hrefFor(change));
  }

  /** @internal */
  get table(): XTable | undefined {
    return this.derive('table', () => {
      const id = this.own.for as string;
      const table = (
        id ? (this.getRootNode() as Document).getElementById?.(id) : nearest(this, 'x-table')
      ) as XTable;
      // Until it upgrades, a table has nothing to give.
      return table?.own ? table : undefined;
    });
  }

  /** @internal Elements that name the page alike, in the URL or in memory, are one list. */
  get list(): unknown {
    return this.derive('list', () => {
      const inMemory = this.navigation === 'none';
      const { pageParam, sortParam, pathTemplate } = this.ownFormat;
      return (inMemory && this.table) || `${inMemory} ${pathTemplate ?? (pageParam || sortParam)}`;
    });
  }

  /** @internal The elements of this list, this one included. */
  get peers(): ListElement[] {
    return this.derive('peers', () =>
      [...new Set([...members, this])].filter((member) => member.list === this.list),
    );
  }

  /** @internal */
  get format(): UrlFormat {
    return this.derive('format', () => {
      const all = this.peers as (ListElement & { pageSizes?: unknown })[];
      return {
        ...this.ownFormat,
        filterFields: [...new Set(all.flatMap((peer) => [...(peer.filterFields ?? []), ...peer.fields()]))],
        fixedSize: !all.some((peer) => peer.table?.getsRows || peer.sizeParam || peer.pageSizes),
        canSort: (field) => this.table?.canSort(field) ?? true,
      };
    });
  }

  /** @internal */
  get voice(): Voice {
    return this.derive('voice', () => voiceOf(langOf(this), this.own, this.table?.own));
  }

  /** @internal The URL that holds this list's state, always on the page's own origin. */
  get href(): string {
    const { url } = this;
    const inMemory = this.navigation === 'none';
    const memory = inMemory && (this.memory ??= this.peers.find((peer) => peer.memory)?.memory);
    if (memory) return memory;
    if (url && String(url) !== this.outdatedUrl) return toUrl(localHref(toUrl(url))).href;
    return inMemory ? currentHref().replace(/[?#].*/, '') : currentHref();
  }

  /** @internal The filters that this element brings to its list. A script may filter by a field that no control has. */
  fields(): string[] {
    return [...this.#filtered];
  }

  /** @internal */
  hrefFor(change: Partial<ListState>): string {
    return changeUrl(this.href, change, this.format).href;
  }

  /** @internal The one write path. With a `click`, `link` navigation is left to the browser. */
  go(
    href: string,
    { click, replace, silent }: { click?: Event; replace?: boolean; silent?: boolean } = {},
  ): void {
    const { navigation, peers, href: from } = this;
    const isLink = navigation === 'link';
    const url = new URL(href);
    const detail = {
      url,
      state: parseState(url, this.format),
      replace: !!replace || navigation === 'replace',
    };
    const asks = href !== from && navigation !== 'none' && (!silent || this.url);
    const isCancelled = asks && !emit(this, 'before-navigate', detail);

    if (!isLink || isCancelled) click?.preventDefault();
    if (!replace) this.table?.used(this, href, click);
    if (href === from || isCancelled) return;

    // Turbo writes the URL of a link while these elements are still here. That is not news a second time.
    for (const peer of peers) peer.seen = isLink ? undefined : href;
    if (!isLink) {
      if (navigation === 'none') {
        for (const peer of peers) peer.memory = href;
      } else {
        for (const member of members) member.outdatedUrl = String(member.url);
        writeHref(href, detail.replace);
      }
      rerender();
    }
    if (!silent) reportChange(this, from, href, peers);
    if (isLink && !click) followHref(href, detail.replace);
  }

  /** @internal Moves a URL that is past the end to the last page, with no new history entry. */
  correctPage(isStart: boolean): void {
    const silent = (this.#correctsSilently ??= isStart);
    // Until the page has loaded, a deferred script may still configure another page size.
    if (document.readyState !== 'complete') return;
    this.#correctsSilently = undefined;
    const last = Math.max(...this.peers.map((peer) => peer.lastPage?.() ?? 0));
    if (last > 0 && this.state.page > last) this.correct({ page: last }, silent);
  }

  /** @internal Asks once for each URL, since a router may refuse. */
  correct(change: Partial<ListState>, silent: boolean): void {
    if (this.navigation !== 'link' && this.#correctedFrom !== this.href) {
      this.#correctedFrom = this.href;
      this.go(this.hrefFor(change), { replace: true, silent });
    }
  }

  /** @internal */
  option(name: string, rule: Rule): unknown {
    const value = lookup(name, rule, this.own, this.table?.own);
    return value ?? (name === 'navigation' ? (this.table?.defaultNavigation ?? 'link') : value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    join(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    members.delete(this);
    this.seen = undefined;
    refresh();
  }

  protected override update(changed: PropertyValues): void {
    const { seen, href } = this;
    if (href !== this.#correctedFrom) this.#correctedFrom = undefined;
    // The first element to see a URL that came from outside reports it for all that read the same one.
    const moved = this.peers.filter((peer) => seen !== href && peer.seen === seen && peer.href === href);
    for (const peer of moved) peer.seen = href;
    if (seen && moved[0]) reportChange(inDocumentOrder(moved)[0], seen, href, moved);
    super.update(changed);

    liveRegion();
    if (this.isConnected && !isParsing()) {
      // Reading an option checks it, and a bad one gets its message even where nothing uses it.
      for (const name in this.own) Reflect.get(this, name);
      if (this.for && !this.table) warn(this, `for must be the id of an <x-table>; got "${this.for}".`);
    }
  }

  /** @internal The spelling without what the other elements add to it. */
  get ownFormat(): UrlFormat {
    return this.derive('ownFormat', () => urlFormatOf(this.own, this.table?.own));
  }

  /** @internal Keeps what is worked out from the surroundings until they next change. */
  derive<T>(name: string, work: () => T, stamp = clock.setup): T {
    const known = this.#derived[name];
    return (known && known[0] === stamp ? known : (this.#derived[name] = [stamp, work()]))[1] as T;
  }
}
