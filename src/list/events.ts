import type { ListState, SortTerm } from '../core/types.js';

/** The events of the elements. None but the last two fires at start-up. */
export interface ListEventMap {
  /** Before an element changes the URL. Cancel it to hand the URL to a router. */
  'before-navigate': CustomEvent<{ url: URL; state: ListState; replace: boolean }>;
  /** The page, size or cursor changed: by click, Back, Forward or script, but not at start-up. With `link` navigation, it fires just before the browser leaves. */
  'page-change': CustomEvent<{ page: number; previousPage: number; pageSize: number; url: URL }>;
  /** The sort changed: by click, Back, Forward or script, but not at start-up. */
  'sort-change': CustomEvent<{ sort: SortTerm[]; url: URL }>;
  /** The search or a filter changed: by a control, Back, Forward or script, but not at start-up. */
  'filter-change': CustomEvent<{ search: string; filters: ListState['filters']; url: URL }>;
  /** `<x-table>` showed a page. `total` is missing where it is not known. */
  'rows-load': CustomEvent<{ total?: number }>;
  /** `<x-table>` failed to get a page. */
  'load-error': CustomEvent<{ error: Error }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own map
  interface GlobalEventHandlersEventMap extends ListEventMap {}
}

/** Returns false if a listener cancelled the event. */
export function emit<Type extends keyof ListEventMap>(
  element: Element,
  type: Type,
  detail: ListEventMap[Type]['detail'],
  { bubbles = true } = {},
): boolean {
  // A composed event reaches each shadow host even when it does not bubble, and would be heard twice there.
  const composed = bubbles || element.getRootNode() === document;
  const cancelable = type === 'before-navigate';
  return element.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed, cancelable }));
}
