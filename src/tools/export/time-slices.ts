/** Milliseconds of work after which the page gets a turn. */
const TIME_SLICE = 15;

/** A tab in the background runs timers once a second, so there a message ends the pause. */
function pause(): Promise<unknown> {
  return new Promise((resume) => {
    if (!document.hidden) return void setTimeout(resume);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resume;
    port2.postMessage(null);
  });
}

/** Runs work that yields after each of its steps, and pauses it now and then. `afterPause` stops it by throwing. */
export async function runInSlices<Result>(
  work: Generator<void, Result>,
  afterPause: (stepsDone: number) => void,
): Promise<Result> {
  let rested = performance.now();
  for (let stepsDone = 1; ; stepsDone++) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - rested < TIME_SLICE) continue;
    await pause();
    afterPause(stepsDone);
    rested = performance.now();
  }
}
