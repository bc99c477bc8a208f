// Page turns of an array, beside a bare script and the peers.
import { bare, type Library, xPager } from '../libraries.js';
import { inTurns, median, medianAt, runSteps } from '../measure.js';
import type { Step, Timing } from '../model.js';
import { ms, type Section, section, table, times, verdict } from '../report.js';
import { start } from '../steps.js';
import { type Bench, inFreshTab, type Setup } from '../tab.js';

const TURNS = 20;
const FLOORS = 1.5;

const turnTo = (page: number): Step => ({ name: `page ${page}`, change: { page } });
const steps = [start, ...Array.from({ length: TURNS + 1 }, (_, turn) => turnTo(turn + 2))];

const setupOf = (library: Library): Setup => ({ library, input: 'cities', form: 'array' });
const firstTurn = (runs: Timing[][]): number => medianAt(runs, 1);
const laterTurns = (runs: Timing[][]): number =>
  median(runs.flatMap((run) => run.slice(2).map((timing) => timing.ms)));

export async function turns(bench: Bench): Promise<Section> {
  const libraries = [bare, xPager, ...bench.peers];
  const results = await inTurns(
    bench.runs,
    libraries.map((library) => () => runSteps(bench, setupOf(library), steps)),
  );
  const write = median(await inFreshTab(bench, setupOf(bare), (tab) => tab.call('historyWrites', TURNS)));

  function row(name: string, timeOf: (runs: Timing[][]) => number): string[] {
    const [floor, ours, ...theirs] = results.map(timeOf);
    const limit = Math.min(floor * FLOORS, Math.min(...theirs) + write);
    const mark = `${FLOORS}×, and the fastest peer with a write`;
    return [name, ...[floor, ours, ...theirs].map(ms), times(ours / floor), mark, verdict(ours, limit)];
  }
  return section(
    'Turning the pages of an array',
    table(
      ['Turn (ms)', ...libraries.map(({ name }) => name), 'Times the floor', 'Mark', 'Met'],
      [row('the first', firstTurn), row(`each of the next ${TURNS}`, laterTurns)],
    ),
    `The peers leave the URL alone. One \`pushState\` takes ${ms(write)} ms.`,
  );
}
