import { watchLocation } from '../browser/location.js';
import { shared } from '../core/shared.js';
import type { ListElement } from './list-element.js';

/** Every connected element. They keep no state, so after any change all of them look at the URL again. */
export const members = ((shared as { members?: Set<ListElement> }).members ??= new Set());

/** Renewed by each change. What an element derives from its surroundings holds until then. */
export const clock = shared as { time?: object };

export function refresh(): void {
  clock.time = {};
  for (const member of members) member.requestUpdate();
}

export function join(member: ListElement): void {
  if (!shared.refresh) {
    shared.refresh = refresh;
    watchLocation(refresh);
    document.addEventListener('readystatechange', refresh);
    new MutationObserver(refresh).observe(document, { subtree: true, attributeFilter: ['lang'] });
  }
  members.add(member);
  refresh();
}

export const inDocumentOrder = <T extends Node>(nodes: T[]): T[] =>
  nodes.sort((a, b) => (a.compareDocumentPosition(b) & 4 ? -1 : 1));

/** Imports in plain Node too, where Lit stands in for the registry. A second copy of the library is ignored. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
