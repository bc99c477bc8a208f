import { type ReactiveController, render } from 'lit';
import { holdFocus } from '../../browser/focus.js';
import type { Host } from '../controllers/list-controller.js';

/** A `<nav>` to draw among the pager's own children, where the page's stylesheet reaches it. */
export interface LightNav {
  label: string;
  content: unknown;
}

/** Looks after a pager's `<nav>`: draws it where a view is not in the shadow root, and keeps the focus within it. */
export class NavController implements ReactiveController {
  #host: Host;
  #describe: () => LightNav | undefined;
  #lightNav?: HTMLElement;
  #restoreFocus?: () => void;

  constructor(host: Host, describe: () => LightNav | undefined) {
    this.#host = host;
    this.#describe = describe;
    host.addController(this);
  }

  /** The `<nav>`, wherever it is. */
  get nav(): Element | null {
    return this.#lightNav ?? this.#host.shadowRoot?.querySelector('nav') ?? null;
  }

  hostUpdate(): void {
    const { nav } = this;
    this.#restoreFocus = nav ? holdFocus(nav) : undefined;
  }

  hostUpdated(): void {
    const wanted = this.#describe();
    this.#lightNav = wanted && this.#draw(wanted);
    // A copy of the page holds the dead `<nav>` of the pager that it was copied from.
    for (const nav of this.#host.querySelectorAll('nav[slot=view]')) if (nav !== this.#lightNav) nav.remove();
    this.#restoreFocus?.();
  }

  #draw({ label, content }: LightNav): HTMLElement {
    const nav = this.#lightNav ?? Object.assign(document.createElement('nav'), { part: 'nav', slot: 'view' });
    if (nav.ariaLabel !== label) nav.ariaLabel = label;
    if (nav.parentNode !== this.#host) this.#host.append(nav);
    render(content, nav);
    return nav;
  }
}
