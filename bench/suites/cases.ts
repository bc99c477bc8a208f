// The work that a fast path for the first page would not help with, against a plain full sort.
import { CITY_COUNT, type Input } from '../inputs.js';
import { xPager } from '../libraries.js';
import { inTurns, measureFloors, medianAt, runSteps } from '../measure.js';
import { PAGE_SIZE, type Step } from '../model.js';
import { busyFirst, ms, type Section, section, table, times, timeVerdict } from '../report.js';
import { byName, byPopulation, start } from '../steps.js';
import type { Bench, Setup } from '../tab.js';

/** How many plain full sorts a step may cost before it counts as much slower. */
const SLACK = 1.5;
const LAST = Math.ceil(CITY_COUNT / PAGE_SIZE);
const MIDDLE = Math.ceil(LAST / 2);

interface Case {
  input: Input;
  /** Steps that are not reported. */
  before?: Step[];
  steps: (Step & { isRepeat?: boolean })[];
}

const sortTo = (page: number, name: string): Step => ({ name, change: { ...byName.change, page } });
const typed = (search: string): Step => ({ name: `type "${search}"`, change: { search } });

const list: Case[] = [
  {
    input: 'cities',
    steps: [
      sortTo(MIDDLE, 'middle page'),
      { name: 'the page after it', change: { page: MIDDLE + 1 }, isRepeat: true },
    ],
  },
  { input: 'cities', steps: [sortTo(LAST, 'last page')] },
  { input: 'sorted', steps: [sortTo(1, 'sorted input')] },
  { input: 'reversed', steps: [sortTo(1, 'reversed input')] },
  { input: 'equal', steps: [sortTo(1, 'equal values')] },
  {
    input: 'cities',
    before: [byName],
    steps: [
      ...['s', 'sa', 'san', 'sant', 'santa'].map(typed),
      { name: 'delete back to "sant"', change: { search: 'sant' } },
    ],
  },
  {
    input: 'cities',
    before: [byName, byPopulation],
    steps: [{ ...byName, name: 'repeat an earlier sort', isRepeat: true }],
  },
];

export async function cases(bench: Bench): Promise<Section> {
  const plainSorts = new Map<Input, number>();
  const rows: string[][] = [];
  for (const { input, before = [], steps } of list) {
    const setup: Setup = { library: xPager, input, form: 'array' };
    if (!plainSorts.has(input)) plainSorts.set(input, (await measureFloors(bench, setup)).sort);
    const plain = plainSorts.get(input)!;
    const all = [start, ...before, ...steps];
    const [runs] = await inTurns(bench.runs, [() => runSteps(bench, setup, all)]);

    for (const step of steps) {
      const at = all.indexOf(step);
      const time = medianAt(runs, at);
      const [mark, limit] = step.isRepeat ? ['one frame', 0] : [`at most ${SLACK}×`, plain * SLACK];
      rows.push([
        step.name,
        ms(time),
        ms(plain),
        times(time / plain),
        mark,
        timeVerdict(time, limit),
        busyFirst(runs, at),
      ]);
    }
  }
  return section(
    'Beyond the first page',
    table(
      ['Sorted by name (ms)', xPager.name, 'Plain full sort', 'Ratio', 'Mark', 'Met', 'Busy first'],
      rows,
    ),
  );
}
