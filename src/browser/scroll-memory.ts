// After Back or a reload, a browser restores the scroll position while the page is still too short for it, if the
// rows come later. So the position is kept for the tab, and restored once the rows are there.
import { attempt } from '../core/attempt.js';
import { isReturnVisit } from './location.js';

const READER_INPUT = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

const key = (): string => `x-pager scroll ${location.href}`;

/** The position to restore, until it is reached or the reader acts. */
let wanted: { key: string; top: number } | undefined;
let isWatching = false;

function save(): void {
  // Storage may be full or forbidden.
  if (scrollY > 0) attempt(() => sessionStorage.setItem(key(), String(scrollY)));
  else attempt(() => sessionStorage.removeItem(key()));
}

/** Takes up the position at which this page was left, if it was left with rows of data. */
export function recallScroll(): void {
  if (isWatching) return;
  isWatching = true;
  if (!isReturnVisit() || history.scrollRestoration === 'manual') return;
  const top = Number(attempt(() => sessionStorage.getItem(key())));
  if (!top) return;
  wanted = { key: key(), top };
  for (const type of READER_INPUT) {
    addEventListener(type, () => (wanted = undefined), { once: true, passive: true, capture: true });
  }
}

/** Rows of data were drawn, so the page may now be long enough. */
export function restoreScroll(): void {
  addEventListener('pagehide', save);
  if (wanted?.key !== key()) return;
  const { top } = wanted;
  // By then the pagers have drawn their links too.
  requestAnimationFrame(() => {
    if (!wanted) return;
    scrollTo({ top, behavior: 'instant' });
    if (Math.abs(scrollY - top) < 1) wanted = undefined;
  });
}
