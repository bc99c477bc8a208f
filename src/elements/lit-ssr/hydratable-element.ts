import { adoptStyles, LitElement, type PropertyValues } from 'lit';
import { isDirectiveResult } from 'lit/directive-helpers.js';
import { isOnServer } from '../../browser/server-render.js';
import { isParsing, untilParsed } from '../../browser/tree.js';
import { attempt } from '../../core/attempt.js';
import { DRAWN, SHADOW_TEMPLATE } from '../../core/tags.js';
import { afterHydration } from '../hydration/wait.js';
import { redrawInPlace } from './redraw.js';

const hash = (text: string): string =>
  [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)!) >>> 0, 0).toString(36);

/** A directive works out its own value in the browser. A link is a path on the server, and a whole URL here. */
function comparable(_key: string, value: unknown): unknown {
  if (typeof value !== 'string') return isDirectiveResult(value) ? undefined : value;
  const origin = globalThis.location?.origin;
  return value.startsWith(`${origin}/`) ? value.slice(origin.length) : value;
}

/** A short text that is the same for two results of `render()` if they draw the same. Some values have none. */
const fingerprint = (rendered: unknown): string | undefined =>
  attempt(() => hash(JSON.stringify([rendered], comparable)));

/**
 * A `LitElement` that `@lit-labs/ssr` can draw, and that takes that drawing over in the browser. Where the page has
 * Lit's hydrate support and would draw just the same, Lit hydrates it. Anywhere else it is redrawn in place.
 */
export class HydratableElement extends LitElement {
  /** The shadow root that came with the page, until the first update. */
  #serverRoot?: ShadowRoot;

  constructor() {
    super();
    if (isOnServer()) this.#finishBeforeStartTag();
  }

  /** @internal The element is a stand-in, with no children to read. */
  protected get isOnServer(): boolean {
    return isOnServer();
  }

  /** @internal A server runs no `update()` or `updated()`. This is its one chance to check options and set attributes. */
  protected updateOnServer(): void {
    this.setAttribute(DRAWN, fingerprint(this.render()) ?? '');
  }

  override connectedCallback(): void {
    // A server can be told to call this, and has no page to join.
    if (isOnServer()) return;
    // The parser may not have reached the end of the shadow root, or even its start.
    if (this.hasAttribute(DRAWN) && isParsing()) {
      void untilParsed().then(() => this.isConnected && super.connectedCallback());
    } else {
      super.connectedCallback();
    }
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // `innerHTML` makes no shadow root of the server's template, and leaves it as a child.
    if (this.hasAttribute(DRAWN)) this.querySelector(`:scope>${SHADOW_TEMPLATE}`)?.remove();
    if (!this.shadowRoot) return super.createRenderRoot();
    this.#serverRoot = this.shadowRoot;
    // A strict CSP blocks the server's `<style>`, and a redraw removes it.
    adoptStyles(this.#serverRoot, (this.constructor as typeof LitElement).elementStyles);
    return this.#serverRoot;
  }

  /** @internal The properties as they were set, with no defaults. */
  protected get givenProperties(): object {
    return this;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    return afterHydration(this, () => super.scheduleUpdate(), this.givenProperties);
  }

  protected override update(changed: PropertyValues): void {
    if (this.#serverRoot) this.#takeOver(this.#serverRoot);
    this.#serverRoot = undefined;
    super.update(changed);
  }

  #takeOver(root: ShadowRoot): void {
    const { observedAttributes } = this.constructor as typeof LitElement;
    const hasHydrateSupport = observedAttributes.includes('defer-hydration');
    const canHydrate = hasHydrateSupport && this.getAttribute(DRAWN) === fingerprint(this.render());
    // It is in `createRenderRoot` that Lit's hydrate support marks an element for hydration.
    if (canHydrate) super.createRenderRoot();
    else redrawInPlace(root, this.renderOptions);
  }

  /** Lit's server reads `attributes` for the start tag, once all is set. Under `disableSsr` the update stays pending. */
  #finishBeforeStartTag(): void {
    Object.defineProperty(this, 'attributes', {
      configurable: true,
      get: (): NamedNodeMap => {
        if (this.isUpdatePending) return super.attributes;
        Reflect.deleteProperty(this, 'attributes');
        this.updateOnServer();
        return this.attributes;
      },
    });
  }
}
