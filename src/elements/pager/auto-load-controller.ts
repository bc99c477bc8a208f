import type { ReactiveController } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { sameItems } from '../../core/equal.js';
import type { PagerOptions } from '../../core/options.js';
import type { Settings } from '../../core/settings.js';
import { warn } from '../../core/warn.js';
import type { Host, ListController } from '../controllers/list-controller.js';
import type { Drawing } from './drawing.js';

type PagerHost = Host & PagerOptions & Settings;

/** What the pager has on screen. */
type Drawn = () => { nav: Element | null; changes?: Drawing['changes'] };

/** Follows a pager's link to more rows as it scrolls into view. */
export class AutoLoadController implements ReactiveController {
  #host: PagerHost;
  #list: ListController;
  #drawn: Drawn;
  #observer?: IntersectionObserver;
  #watched: unknown[] = [];

  constructor(host: PagerHost, list: ListController, drawn: Drawn) {
    this.#host = host;
    this.#list = list;
    this.#drawn = drawn;
    host.addController(this);
  }

  hostUpdated(): void {
    this.#watch(this.#link);
    this.#check();
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  /** The link to follow. There is none while a page is on its way, or after one has failed. */
  get #link(): Element | undefined {
    if (!this.#host.isConnected || !this.#host.autoLoad || !this.#isPossible) return undefined;
    const { table } = this.#list;
    if (table && table.status() !== 'complete') return undefined;
    const { nav, changes } = this.#drawn();
    return [...(nav?.querySelectorAll('a') ?? [])].find(({ href }) => changes?.has(href));
  }

  /** To scroll must never load another document. */
  get #isPossible(): boolean {
    return this.#host.mode === 'more' && this.#host.navigation !== 'link';
  }

  /** The site's `autoLoad` is for the pagers that can use it, so only a pager's own gets a message. */
  #check(): void {
    const isAsked = this.#list.member.given.autoLoad !== undefined && this.#host.autoLoad;
    if (!isAsked || !this.#host.isConnected || this.#isPossible || isParsing()) return;
    warn(this.#host, 'auto-load needs mode="more", and a navigation other than "link", such as "push".');
  }

  /** It continues what the reader is at, so it makes no history entry, and moves neither the focus nor the page. */
  #follow(): void {
    const [change] = this.#drawn().changes?.values() ?? [];
    if (change && this.#link) this.#list.navigate(change, { replace: true });
  }

  /** A link that is still in view after other rows have come is followed again: a new observer reports it anew. */
  #watch(link?: Element): void {
    const watched = [link, link && this.#list.table?.shown()];
    if (sameItems(watched, this.#watched)) return;
    this.#watched = watched;
    this.#observer?.disconnect();
    this.#observer = link && new IntersectionObserver((entries, by) => this.#handleSight(entries, by));
    if (link) this.#observer?.observe(link);
  }

  /** An observer that was disconnected may still deliver what it saw before. */
  #handleSight(entries: IntersectionObserverEntry[], observer: IntersectionObserver): void {
    if (observer === this.#observer && entries.at(-1)?.isIntersecting) this.#follow();
  }
}
