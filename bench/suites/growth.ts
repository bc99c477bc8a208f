// Time and memory at ten times the cities.
import { checkRows } from '../check.js';
import { CITY_COUNT, type Input } from '../inputs.js';
import { xPager } from '../libraries.js';
import { inTurns, median, medianAt, timeSteps } from '../measure.js';
import type { Timing } from '../model.js';
import {
  busyFirst,
  ms,
  type Section,
  section,
  table,
  times,
  timeVerdict,
  verdict,
  whole,
} from '../report.js';
import { byName, byPopulation, nextPage, reverse, search, start } from '../steps.js';
import { type Bench, inFreshTab, type Setup } from '../tab.js';

/** "About tenfold": a sort's n log n alone makes it 12 at these sizes. */
const GROWTH = 12;
const BYTES_A_ROW = 100;

const steps = [start, byName, reverse, byPopulation, search, nextPage];

function run(bench: Bench, input: Input): Promise<{ timings: Timing[]; bytes: number }> {
  const setup: Setup = { library: xPager, input, form: 'array' };
  return inFreshTab(bench, setup, async (tab) => {
    const before = await tab.memory();
    const timings = await timeSteps(tab, steps);
    const after = await tab.memory();
    await checkRows(tab, setup, steps, timings);
    return { timings, bytes: after.bytes - before.bytes };
  });
}

export async function growth(bench: Bench): Promise<Section> {
  const results = await inTurns(bench.runs, [() => run(bench, 'cities'), () => run(bench, 'tenfold')]);
  const [small, large] = results.map((runs) => runs.map((it) => it.timings));
  const [few, many] = results.map((runs) => median(runs.map((it) => it.bytes)));
  const perRow = [few / CITY_COUNT, many / CITY_COUNT / 10];
  const head = [`${whole(CITY_COUNT)} rows`, `${whole(CITY_COUNT * 10)} rows`, 'Growth', 'Mark', 'Met'];
  const mark = `at most ${GROWTH}×`;

  const timeRows = steps.map(({ name }, at) => {
    const [from, to] = [medianAt(small, at), medianAt(large, at)];
    return [
      name,
      ms(from),
      ms(to),
      times(to / from),
      mark,
      timeVerdict(to, from * GROWTH),
      busyFirst(large, at),
    ];
  });
  const memoryRows = [
    ['kB', whole(few / 1000), whole(many / 1000), times(many / few), mark, verdict(many, few * GROWTH)],
    [
      'bytes a row',
      ...perRow.map(whole),
      '',
      `at most ${BYTES_A_ROW}`,
      verdict(Math.max(...perRow), BYTES_A_ROW),
    ],
  ];
  return section(
    'Ten times the cities',
    table(['Step (ms)', ...head, 'Busy first'], timeRows),
    table(['Memory beyond the array', ...head], memoryRows),
  );
}
