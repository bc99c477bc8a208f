// Turns the difference between two states into events.
import { isBefore } from '../browser/tree.js';
import { sameJson } from '../core/equal.js';
import type { ListState } from '../core/types.js';
import { emit, type ListEventMap } from './events.js';
import type { Member } from './member.js';
import type { Role } from './roles.js';

/** What a change is about. */
export type Topic = 'sort' | 'filter' | 'page';

interface Change {
  topic: Topic;
  /** The kind of element that its event belongs to. */
  kind: Role['kind'];
  detail: ListEventMap[`${Topic}-change`]['detail'];
}

export function changesBetween(before: ListState, after: ListState, url: URL): Change[] {
  const differs = (...keys: (keyof ListState)[]): boolean =>
    keys.some((key) => !sameJson(before[key], after[key]));
  const { page, pageSize, sort, search, filters } = after;
  const changes: Change[] = [];
  if (differs('sort')) changes.push({ topic: 'sort', kind: 'header', detail: { sort, url } });
  if (differs('search', 'filters')) {
    changes.push({ topic: 'filter', kind: 'filter', detail: { search, filters, url } });
  }
  if (differs('page', 'pageSize', 'cursor')) {
    changes.push({
      topic: 'page',
      kind: 'pager',
      detail: { page, previousPage: before.page, pageSize, url },
    });
  }
  return changes;
}

export const inDocumentOrder = (members: Member[]): Member[] =>
  [...members].sort((a, b) => (isBefore(a.element, b.element) ? -1 : 1));

/**
 * Each member gets the event, and one copy bubbles: that of the element that was used if the event is of
 * its kind, else that of the first of that kind. `members` are in document order.
 */
export function emitChange({ topic, kind, detail }: Change, used: Member, members: Member[]): void {
  const bubbler = [used, ...members].find(({ role }) => role.kind === kind) ?? used;
  for (const member of members) {
    const bubbles = member === bubbler;
    const hearsBubble = !bubbles && member.element.contains(bubbler.element);
    if (!hearsBubble) emit(member.element, `${topic}-change`, detail, { bubbles });
  }
}
