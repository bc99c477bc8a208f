// The selection, a total, a filter's options and an export, on all the cities.
import { CITY_COUNT } from '../inputs.js';
import { withTools } from '../libraries.js';
import { inTurns, median } from '../measure.js';
import type { ToolTimes } from '../page/tools.js';
import { ms, type Section, section, table, times, verdict, whole } from '../report.js';
import { type Bench, inFreshTab, type Setup } from '../tab.js';

/** "About one pass", and "about the same". */
const PASSES = 2;
const TURN_SLACK = 1.5;
const LONGEST_BLOCK = 100;

function row(name: string, time: number, baseName: string, base: number, mark: number): string[] {
  const judged = [`at most ${mark}×`, verdict(time, base * mark)];
  return [name, ms(time), `${baseName}, ${ms(base)}`, times(time / base), ...judged];
}

export async function tools(bench: Bench): Promise<Section> {
  const setup: Setup = { library: withTools, input: 'cities', form: 'array' };
  const [runs] = await inTurns(bench.runs, [() => inFreshTab(bench, setup, (tab) => tab.call('tools'))]);
  const of = (key: keyof ToolTimes): number => median(runs.flatMap((run) => run[key]));
  const block = of('longestBlock');
  return section(
    `The tools on ${whole(CITY_COUNT)} cities`,
    table(
      ['Work', 'ms', 'Set against', 'Ratio', 'Mark', 'Met'],
      [
        row('select all', of('selectAll'), 'one pass', of('pass'), PASSES),
        row('a total', of('total'), 'one pass', of('pass'), PASSES),
        row("a filter's options", of('options'), 'one pass', of('pass'), PASSES),
        row('a page turn with all the tools', of('turnsAfter'), 'with none', of('turnsBefore'), TURN_SLACK),
        ['an export, sorted by name', ms(of('export')), '', '', '', ''],
        ['its longest block', ms(block), '', '', `${LONGEST_BLOCK} ms`, verdict(block, LONGEST_BLOCK)],
      ],
    ),
  );
}
