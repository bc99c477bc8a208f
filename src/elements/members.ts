import { watchLocation } from '../browser/location.js';
import { shared } from '../core/shared.js';
import type { ListElement } from './list-element.js';

/** Every connected element. They keep no state, so after any change all of them look at the URL again. */
export const members = ((shared as { members?: Set<ListElement> }).members ??= new Set());

/** Stamps for what the elements derive: `setup` is renewed when settings or markup change, `turn` by any change. */
export const clock = shared as { setup?: object; turn?: object };

/** After a change of the URL, or of the rows. */
export function rerender(): void {
  clock.turn = {};
  for (const member of members) member.requestUpdate();
}

/** After a change of settings or markup. */
export function refresh(): void {
  clock.setup = {};
  rerender();
}

export function join(member: ListElement): void {
  if (!shared.refresh) {
    shared.refresh = refresh;
    watchLocation(rerender);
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
