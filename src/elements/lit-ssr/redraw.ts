import type { RenderOptions } from 'lit';

/** What a reader may be at before the script loads. */
const CONTROLS = 'a,input,select,button';

/** Puts a control that the server drew in the place of a new one, with the attributes and children of that one. */
function reuse(drawn: Element, fresh: Element): void {
  for (const name of drawn.getAttributeNames()) drawn.removeAttribute(name);
  for (const { name, value } of fresh.attributes) drawn.setAttribute(name, value);
  drawn.replaceChildren(...fresh.childNodes);
  fresh.replaceWith(drawn);
}

/**
 * Empties a shadow root that a server drew, and has the update that is under way build on the same controls.
 * So they keep the focus and any typed text. Lit's own hydration throws where the two drawings differ.
 */
export function redrawInPlace(root: ShadowRoot, options: RenderOptions): void {
  const unused = [...root.querySelectorAll(CONTROLS)];
  const focused = root.activeElement as HTMLElement | null;
  root.replaceChildren();

  options.creationScope = {
    importNode(template, deep) {
      const copy = document.importNode(template as DocumentFragment, deep);
      for (const fresh of copy.querySelectorAll(CONTROLS)) {
        const at = unused.findIndex(({ localName }) => localName === fresh.localName);
        if (at >= 0) reuse(unused.splice(at, 1)[0], fresh);
      }
      return copy;
    },
  };
  queueMicrotask(() => {
    delete options.creationScope;
    if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
  });
}
