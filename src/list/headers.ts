// What a header needs to know of the others.
import { HEADER } from '../core/tags.js';
import type { SortTerm } from '../core/types.js';
import { type Member, memberOf, withRole } from './member.js';

/** The direction of the header in a cell that leads the sort, if one does. A cell may hold several. */
export function leadingDirection(cell: Element): SortTerm['direction'] | undefined {
  const members = [...cell.querySelectorAll(HEADER)].flatMap((element) => memberOf(element) ?? []);
  return withRole('header', members)
    .map(({ role }) => role.sort())
    .find(({ index }) => index === 0)?.direction;
}

/** In a sort by several headers, the place from 1 of the one whose terms start at `index`. */
export function placeInSort(index: number, members: Member[]): number | undefined {
  const starts = new Set(withRole('header', members).map(({ role }) => role.sort().index));
  starts.delete(-1);
  return starts.size > 1 ? [...starts].filter((start) => start <= index).length : undefined;
}
