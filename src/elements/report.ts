import { parseState } from '../core/read-state.js';
import { sameJson } from '../core/equal.js';
import { announce } from './announce.js';
import { emit } from './events.js';
import type { ListElement } from './list-element.js';
import { inDocumentOrder } from './members.js';

/** Each change event: the kind of element that it belongs to, and the state that it covers. */
const changes = [
  ['sort-change', 'x-sortable-th', ['sort']],
  ['filter-change', 'x-filter', ['search', 'filters']],
  ['page-change', 'x-pager', ['page', 'pageSize', 'cursor']],
] as const;

/**
 * Tells the elements of one list that its URL changed. Each gets every event, and one copy bubbles: that
 * of the element that was used if the event is of its kind, else that of the first of that kind.
 */
export function reportChange(actor: ListElement, from: string, to: string, peers: ListElement[]): void {
  // A page that a script set holds only until the URL changes.
  for (const peer of peers) delete peer.own.page;
  const url = new URL(to);
  const [before, after] = [new URL(from), url].map((href) => parseState(href, actor.format));
  const candidates = [actor, ...inDocumentOrder(peers)];
  for (const [type, kind, keys] of changes) {
    if (keys.every((key) => sameJson(before[key], after[key]))) continue;
    const { page, pageSize, sort, search, filters } = after;
    const detail = {
      'x-pager': { page, previousPage: before.page, pageSize, url },
      'x-sortable-th': { sort, url },
      'x-filter': { search, filters, url },
    }[kind];
    const bubbler = candidates.find((peer) => peer.localName === kind) ?? actor;
    for (const peer of peers) {
      // What encloses the bubbler hears its copy.
      if (peer === bubbler || !peer.contains(bubbler)) emit(peer, type, detail, peer === bubbler);
    }
    // A lone pager learns the new count from its owner, later, and speaks of it then.
    if (actor.navigation !== 'link' && (kind !== 'x-filter' || peers.some((peer) => peer.table)))
      announce(actor, keys[0]);
  }
}
