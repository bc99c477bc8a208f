// Ten times the rows of markup: the first sort, and a script's edits.
import { checkRows } from '../check.js';
import { type Input, MARKUP_COUNT } from '../inputs.js';
import { xPager } from '../libraries.js';
import { inTurns, median, timeSteps } from '../measure.js';
import { ms, type Section, section, table, times, verdict, whole } from '../report.js';
import { byName, byPopulation, start } from '../steps.js';
import { type Bench, inFreshTab, type Setup } from '../tab.js';

const SORT_GROWTH = 12;
const EDIT_GROWTH = 3;

const steps = [start, byName, byPopulation];

interface Run {
  idle: number;
  text: number;
  numbers: number;
  cell: number[];
  sortedCell: number[];
  rowClass: number[];
}

function run(bench: Bench, input: Input): Promise<Run> {
  const setup: Setup = { library: xPager, input, form: 'markup' };
  return inFreshTab(bench, setup, async (tab) => {
    await tab.call('watchIdleWork');
    const timings = await timeSteps(tab, steps);
    const idle = await tab.call('idleWork');
    const edits = await tab.call('timeEdits');
    await checkRows(tab, setup, steps, timings);
    return { idle, text: timings[1].ms, numbers: timings[2].ms, ...edits };
  });
}

export async function longMarkup(bench: Bench): Promise<Section> {
  const results = await inTurns(bench.runs, [() => run(bench, 'sample'), () => run(bench, 'largeSample')]);
  function row(name: string, key: keyof Run, mark?: number): string[] {
    const [few, many] = results.map((runs) => median(runs.flatMap((it) => it[key])));
    const judged = mark ? [`at most ${mark}×`, verdict(many, few * mark)] : ['', ''];
    return [name, ms(few), ms(many), times(many / few), ...judged];
  }
  return section(
    'Ten times the rows of markup',
    table(
      [
        'Work (ms)',
        `${whole(MARKUP_COUNT)} rows`,
        `${whole(MARKUP_COUNT * 10)} rows`,
        'Growth',
        'Mark',
        'Met',
      ],
      [
        row('in idle moments after the start', 'idle'),
        row('first sort, of text', 'text', SORT_GROWTH),
        row('then a sort of numbers', 'numbers', SORT_GROWTH),
        row('a script edits a cell', 'cell', EDIT_GROWTH),
        row('it edits a cell of the sorted column', 'sortedCell', EDIT_GROWTH),
        row('it toggles a class on a row', 'rowClass', EDIT_GROWTH),
      ],
    ),
  );
}
