import { nothing, type ReactiveController, render, type RenderOptions } from 'lit';
import { activeElementOf, holdFocus, lendFocus } from '../../browser/focus.js';
import { orElse } from '../../core/errors.js';
import type { Host } from '../controllers/list-controller.js';

type NavHost = Host & { renderOptions: RenderOptions };

/** A `<nav>` to draw among the pager's own children, where the page's stylesheet reaches it. */
export interface LightNav {
  label: string;
  content: unknown;
  /** The user's function that gave the content, and what stands in if that cannot be drawn. */
  custom?: { view: object; fallback(): unknown };
}

/** A template's directives, such as `map` and `repeat`, call the user's functions only as it is drawn. */
function renderInto(nav: HTMLElement, { content, custom }: LightNav, options: RenderOptions): void {
  const draw = (value: unknown): void => void render(value, nav, options);
  if (!custom) return draw(content);
  const drawFallback = (): void => {
    // What was drawn halfway must go.
    draw(nothing);
    draw(custom.fallback());
  };
  orElse('view', custom.view, () => draw(content), drawFallback);
}

/** Looks after a pager's `<nav>`: draws it where a view is not in the shadow root, and keeps the focus within it. */
export class NavController implements ReactiveController {
  #host: NavHost;
  #describe: () => LightNav | undefined;
  #lightNav?: HTMLElement;
  #restoreFocus?: () => void;
  #focused?: HTMLElement;

  constructor(host: NavHost, describe: () => LightNav | undefined) {
    this.#host = host;
    this.#describe = describe;
    host.addController(this);
  }

  /** The `<nav>`, wherever it is. */
  get nav(): HTMLElement | null {
    return this.#lightNav ?? this.#host.shadowRoot?.querySelector('nav') ?? null;
  }

  hostUpdate(): void {
    const { nav } = this;
    this.#restoreFocus = nav ? holdFocus(nav) : undefined;
    this.#focused = nav ? activeElementOf(nav) : undefined;
  }

  hostUpdated(): void {
    const wanted = this.#describe();
    this.#lightNav = wanted && this.#draw(wanted);
    // A copy of the page holds the dead `<nav>` of the pager that it was copied from.
    for (const nav of this.#host.querySelectorAll('nav[slot=view]')) if (nav !== this.#lightNav) nav.remove();
    this.#restoreFocus?.();
    this.#catchFocus();
  }

  /** The link to more rows goes at the end of the list, and leaves no other link to take the focus. */
  #catchFocus(): void {
    const { nav } = this;
    const isLost = this.#focused?.isConnected === false && !(nav && activeElementOf(nav));
    if (isLost) lendFocus(nav ?? this.#host);
  }

  #draw(wanted: LightNav): HTMLElement {
    const nav = this.#lightNav ?? Object.assign(document.createElement('nav'), { part: 'nav', slot: 'view' });
    if (nav.ariaLabel !== wanted.label) nav.ariaLabel = wanted.label;
    if (nav.parentNode !== this.#host) this.#host.append(nav);
    // The scope lends the links that a server drew.
    renderInto(nav, wanted, { creationScope: this.#host.renderOptions.creationScope });
    return nav;
  }
}
