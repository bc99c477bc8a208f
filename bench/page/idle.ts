// The work that a library leaves for idle moments, which is on no step's clock.

const askBrowser = requestIdleCallback.bind(window);

let spent = 0;
let waiting = 0;

/** From now on, the library's idle callbacks are counted and timed. */
export function watchIdleWork(): void {
  window.requestIdleCallback = (callback, options): number => {
    waiting++;
    return askBrowser((deadline) => {
      const started = performance.now();
      callback(deadline);
      spent += performance.now() - started;
      waiting--;
    }, options);
  };
}

/** The milliseconds that they have taken. */
export const idleWork = (): number => spent;

/** Waits for an idle moment in which no work that is watched is left. */
export async function untilIdle(): Promise<void> {
  do await new Promise((resolve) => askBrowser(resolve, { timeout: 1000 }));
  while (waiting > 0);
}
