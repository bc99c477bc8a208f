import type { ReactiveController } from 'lit';
import { sameItems } from '../../core/equal.js';
import type { Host } from '../controllers/list-controller.js';

/** A link to follow when it is in view. */
export interface AutoLink {
  link: Element;
  /** The rows above it. A link that is still in view after other rows have come is followed again. */
  rows?: object;
}

/** Follows a pager's link to more rows as it scrolls into view. */
export class AutoLoadController implements ReactiveController {
  #find: () => AutoLink | undefined;
  #follow: () => void;
  #observer?: IntersectionObserver;
  #watched: unknown[] = [];

  constructor(host: Host, find: () => AutoLink | undefined, follow: () => void) {
    this.#find = find;
    this.#follow = follow;
    host.addController(this);
  }

  hostUpdated(): void {
    this.#watch(this.#find());
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  /** A new observer reports where the link is now, though that has not changed. */
  #watch(target?: AutoLink): void {
    const watched = [target?.link, target?.rows];
    if (sameItems(watched, this.#watched)) return;
    this.#watched = watched;
    this.#observer?.disconnect();
    this.#observer = target && new IntersectionObserver((entries, by) => this.#handleSight(entries, by));
    if (target) this.#observer?.observe(target.link);
  }

  /** An observer that was disconnected may still deliver what it saw before. */
  #handleSight(entries: IntersectionObserverEntry[], observer: IntersectionObserver): void {
    if (observer === this.#observer && entries.at(-1)?.isIntersecting) this.#follow();
  }
}
