import { checkRows } from './check.js';
import type { Step, Timing } from './model.js';
import { type Bench, inFreshTab, type Setup, type Tab } from './tab.js';

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs each job `runs` times and gives the results by job. Jobs take turns, so that noise falls on all alike. */
export async function inTurns<T>(runs: number, jobs: (() => Promise<T>)[]): Promise<T[][]> {
  const results = jobs.map((): T[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, job] of jobs.entries()) results[at].push(await job());
  }
  return results;
}

export async function timeSteps(tab: Tab, steps: Step[]): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (const { change, withStart = false } of steps)
    timings.push(await (change ? tab.call('step', change, withStart) : tab.call('step')));
  return timings;
}

/** One run: the steps in order in a fresh page, and then the check of what each showed. */
export const runSteps = (bench: Bench, setup: Setup, steps: Step[]): Promise<Timing[]> =>
  inFreshTab(bench, setup, async (tab) => {
    const timings = await timeSteps(tab, steps);
    await checkRows(tab, setup, steps, timings);
    return timings;
  });

/** The median time of one step over some runs. */
export const medianAt = (runs: Timing[][], step: number): number => median(runs.map((run) => run[step].ms));

/** The median times to read every value once, and to sort all the names with one collator. */
export async function measureFloors(bench: Bench, setup: Setup): Promise<{ read: number; sort: number }> {
  const [runs] = await inTurns(bench.runs, [() => inFreshTab(bench, setup, (tab) => tab.call('floors'))]);
  return { read: median(runs.map((run) => run.read)), sort: median(runs.map((run) => run.sort)) };
}
