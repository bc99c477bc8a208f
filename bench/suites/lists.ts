// Ten times the lists on one page.
import { xPager } from '../libraries.js';
import { inTurns, median } from '../measure.js';
import { ms, type Section, section, table, times, verdict, whole } from '../report.js';
import { type Bench, inFreshTab } from '../tab.js';

const COUNTS = [50, 500];
const GROWTH = 12;

const run = (bench: Bench, count: number): Promise<{ start: number; redrawn: number }> =>
  inFreshTab(bench, { library: xPager, input: 'cities', form: 'array' }, (tab) => tab.call('lists', count));

export async function lists(bench: Bench): Promise<Section> {
  const jobs = COUNTS.map((count) => () => run(bench, count));
  const results = await inTurns(bench.runs, jobs);
  const [few, many] = results.map((runs) => median(runs.map((it) => it.start)));
  const redrawn = results.map((runs) => Math.max(...runs.map((it) => it.redrawn)));
  const isAlone = redrawn.every((count) => count === 0);
  return section(
    'Ten times the lists',
    table(
      ['On one page', ...COUNTS.map((count) => `${count} lists`), 'Growth', 'Mark', 'Met'],
      [
        [
          'start (ms)',
          ms(few),
          ms(many),
          times(many / few),
          `at most ${GROWTH}×`,
          verdict(many, few * GROWTH),
        ],
        ['other lists that an edit redraws', ...redrawn.map(whole), '', 'none', isAlone ? 'yes' : '**no**'],
      ],
    ),
  );
}
