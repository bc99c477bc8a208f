import type { PagerOptions } from '../../core/options.js';

/** The slots to try, until the list fits on one line. 0 is the pager as it was asked for, and 1 is compact mode. */
export const SLOT_LIMITS = [0, 11, 9, 7, 5, 1];

/** The options for a slot limit. Adaptive mode wraps instead. */
export const narrowed = (options: PagerOptions, slots: number): PagerOptions =>
  slots && (options.mode === 'elided' || options.mode === 'fixed')
    ? { ...options, slots, mode: slots > 1 ? 'fixed' : 'compact' }
    : options;

export function wraps(nav: Element): boolean {
  const list = nav.querySelector<HTMLElement>('[part=list]');
  return !!list && list.offsetHeight > list.firstElementChild!.clientHeight * 1.5;
}
