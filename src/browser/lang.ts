import { validLang } from '../core/labels.js';
import { isOnServer, standInsAround } from './server-render.js';
import { nearest, rootsOf } from './tree.js';

/** A stand-in does not reflect its `lang` property. */
const langOnServer = (element: Element): string | undefined =>
  standInsAround(element)
    .map((each) => each.lang ?? each.getAttribute('lang'))
    .find((lang) => typeof lang === 'string');

/** An element's language, from the nearest `lang` attribute. */
export const langOf = (element: Element): string =>
  validLang(isOnServer() ? langOnServer(element) : nearest(element, '[lang]')?.getAttribute('lang'));

/** An observer does not see into shadow roots, so each root has one, which all its elements share. */
const listenersByRoot = new WeakMap<Node, Set<() => void>>();

function listenersOf(root: Node): Set<() => void> {
  const known = listenersByRoot.get(root);
  if (known) return known;
  const listeners = new Set<() => void>();
  const observer = new MutationObserver(() => listeners.forEach((listener) => listener()));
  observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  listenersByRoot.set(root, listeners);
  return listeners;
}

/** Calls back when a `lang` changes that an element might inherit. It returns the function that stops that. */
export function watchLang(element: Element, listener: () => void): () => void {
  const sets = rootsOf(element).map(listenersOf);
  for (const listeners of sets) listeners.add(listener);
  return () => sets.forEach((listeners) => listeners.delete(listener));
}
