/**
 * Registers an element, unless another copy of the library already has; `@customElement` would throw then.
 * It runs in plain Node too, where Lit stands in for the registry.
 */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
