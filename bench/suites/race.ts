// x-pager beside its peers.
import { CITY_COUNT, type Input, MARKUP_COUNT } from '../inputs.js';
import { xPager } from '../libraries.js';
import { inTurns, measureFloors, medianAt, runSteps } from '../measure.js';
import type { Form, Step } from '../model.js';
import { busyFirst, ms, section, table, times, timeVerdict, whole } from '../report.js';
import { byName, byPopulation, nextPage, reverse, search, start } from '../steps.js';
import type { Bench } from '../tab.js';

/** A step, and the lead that x-pager is to have over the fastest peer. With none, the mark is one frame. */
type Lap = Step & { lead?: number };

async function race(bench: Bench, title: string, input: Input, form: Form, laps: Lap[]): Promise<string> {
  const peers = bench.peers.filter((peer) => peer.forms.includes(form));
  const [ours, ...theirs] = await inTurns(
    bench.runs,
    [xPager, ...peers].map((library) => () => runSteps(bench, { library, input, form }, laps)),
  );
  const floors = await measureFloors(bench, { library: xPager, input, form });

  const rows = laps.map(({ name, lead }, at) => {
    const time = medianAt(ours, at);
    const others = theirs.map((runs) => medianAt(runs, at));
    const best = Math.min(...others);
    const judged = [
      times(best / time),
      lead ? `${lead}×` : 'one frame',
      timeVerdict(time, lead ? best / lead : 0),
    ];
    return [name, ms(time), ...others.map(ms), ...(peers[0] ? judged : []), busyFirst(ours, at)];
  });
  const judged = peers[0] ? ['Lead', 'Mark', 'Met'] : [];
  return section(
    title,
    table(['Step (ms)', xPager.name, ...peers.map((peer) => peer.name), ...judged, 'Busy first'], rows),
    `Floors: ${ms(floors.read)} ms to read every value once; ${ms(floors.sort)} ms for a plain \`toSorted\` of the names with one collator.`,
  );
}

export const array = (bench: Bench): Promise<string> =>
  race(bench, `${whole(CITY_COUNT)} cities as an array`, 'cities', 'array', [
    { ...start, lead: 5 },
    { ...byName, lead: 5 },
    { ...reverse, lead: 5 },
    { ...byPopulation, lead: 5 },
    { ...search, lead: 1.5 },
    nextPage,
  ]);

export const markup = (bench: Bench): Promise<string> =>
  race(bench, `${whole(MARKUP_COUNT)} rows of markup`, 'sample', 'markup', [
    { ...start, lead: 5 },
    { ...byName, name: 'sort text', lead: 1.5 },
    { ...byPopulation, name: 'sort numbers', lead: 1.5 },
  ]);
