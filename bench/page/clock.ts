// What every timing in the page shares.
import { untilIdle } from './idle.js';

export const host = (): HTMLElement => document.querySelector('main')!;
export const layOut = (): number => document.body.offsetHeight;

/** Lets what the last step left for later run out, so that the next step does not pay for it. */
export async function rest(): Promise<void> {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  await untilIdle();
}

/** Resolves in a new task, when all that a change set going has run. Unlike a timer, it adds no delay. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

export async function until(isDone: () => unknown): Promise<void> {
  const deadline = performance.now() + 60_000;
  while (!isDone()) {
    if (performance.now() > deadline) throw new Error(`It never came true that ${isDone}.`);
    await nextTask();
  }
}

/** The milliseconds from the start of some work until its outcome is laid out. */
export async function time(work: () => unknown): Promise<number> {
  await rest();
  const started = performance.now();
  await work();
  layOut();
  return performance.now() - started;
}

/** Times the same work several times over. */
export async function timeEach(count: number, work: (round: number) => unknown): Promise<number[]> {
  const times: number[] = [];
  for (let round = 0; round < count; round++) times.push(await time(() => work(round)));
  return times;
}
