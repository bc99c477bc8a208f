// Stands in for `lit` in the script-tag bundles; the npm modules use Lit itself. The elements need Lit's
// templates and its batched update, but none of its reactive properties, and those cannot be tree-shaken.
import { render } from 'lit/html.js';

export { html, nothing, render } from 'lit/html.js';

interface Styles {
  styleSheet: CSSStyleSheet;
}

export function css([text]: TemplateStringsArray): Styles {
  const styleSheet = new CSSStyleSheet();
  styleSheet.replaceSync(text);
  return { styleSheet };
}

/** The part of `LitElement` that the elements use. */
export abstract class LitElement extends HTMLElement {
  declare static styles: Styles;
  static observedAttributes: string[] = [];

  static createProperty(_: string, { attribute }: { attribute: string }): void {
    this.observedAttributes = [...this.observedAttributes, attribute];
  }

  declare updateComplete?: Promise<boolean>;
  #isPending?: boolean;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [new.target.styles.styleSheet];
  }

  abstract render(): unknown;
  abstract updated(): void;

  attributeChangedCallback(name: string, _: unknown, value: string | null): void {
    (this as Record<string, unknown>)[name.replace(/-./g, (dashed) => dashed[1].toUpperCase())] = value;
  }

  connectedCallback(): void {
    // A property that was set before the element upgraded hides its accessor.
    for (const [name, value] of Object.entries(this) as [keyof this, never][]) {
      if (name in Object.getPrototypeOf(this) && delete this[name]) this[name] = value;
    }
  }

  disconnectedCallback(): void {}

  requestUpdate(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    this.updateComplete = Promise.resolve().then(() => {
      this.#isPending = false;
      this.update();
      this.updated();
      return !this.#isPending;
    });
  }

  update(): void {
    render(this.render(), this.shadowRoot!, { host: this });
  }
}
