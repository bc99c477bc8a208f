let coming: Promise<void> | undefined;

/**
 * Resolves just before the next paint. All who wait share one promise, so they take each step together:
 * all measure, then all draw, and the page is laid out once for the lot.
 */
export function beforePaint(): Promise<void> {
  coming ??= new Promise((resolve) => {
    requestAnimationFrame(() => {
      coming = undefined;
      resolve();
    });
  });
  return coming;
}

/** A tab in the background paints no frames, so the wait for one has an end. */
const LONGEST_WAIT = 500;

/** Resolves once what the page holds now is on screen. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, document.hidden ? 0 : LONGEST_WAIT);
  });
}
