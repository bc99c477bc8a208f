// x-pager beside its peers.
import { CITY_COUNT, type Input, MARKUP_COUNT } from '../inputs.js';
import { type Library, xPager } from '../libraries.js';
import { inTurns, measureFloors, medianAt, runSteps } from '../measure.js';
import type { Form, Step } from '../model.js';
import { busyFirst, ms, type Section, section, table, times, verdict, whole } from '../report.js';
import { byName, byPopulation, reverse, search, start } from '../steps.js';
import type { Bench } from '../tab.js';

/** A step, and its mark: the lead that x-pager is to have over the fastest peer. */
type Lap = Step & { mark?: number };

/** A table row for each of some steps, which run one after another in a fresh page. */
async function course(
  bench: Bench,
  libraries: Library[],
  input: Input,
  form: Form,
  laps: Lap[],
): Promise<string[][]> {
  const [ours, ...theirs] = await inTurns(
    bench.runs,
    libraries.map((library) => () => runSteps(bench, { library, input, form }, laps)),
  );
  return laps.map(({ name, mark }, at) => {
    const time = medianAt(ours, at);
    const others = theirs.map((runs) => medianAt(runs, at));
    const best = Math.min(...others);
    const judged = [times(best / time), mark ? `${mark}×` : '', mark ? verdict(time, best / mark) : ''];
    return [name, ms(time), ...others.map(ms), ...(theirs[0] ? judged : []), busyFirst(ours, at)];
  });
}

async function race(
  bench: Bench,
  title: string,
  input: Input,
  form: Form,
  ...courses: Lap[][]
): Promise<Section> {
  const peers = bench.peers.filter((peer) => peer.forms.includes(form));
  const rows: string[][] = [];
  for (const laps of courses) rows.push(...(await course(bench, [xPager, ...peers], input, form, laps)));
  const floors = await measureFloors(bench, { library: xPager, input, form });

  const judged = peers[0] ? ['Lead', 'Mark', 'Met'] : [];
  return section(
    title,
    table(['Step (ms)', xPager.name, ...peers.map((peer) => peer.name), ...judged, 'Busy first'], rows),
    `Floors: ${ms(floors.read)} ms to read every value once; ${ms(floors.sort)} ms for a plain \`toSorted\` of the names with one collator.`,
  );
}

export const array = (bench: Bench): Promise<Section> =>
  race(bench, `${whole(CITY_COUNT)} cities as an array`, 'cities', 'array', [
    { ...start, mark: 5 },
    { ...byName, mark: 5 },
    { ...reverse, mark: 5 },
    { ...byPopulation, mark: 8 },
    { ...search, mark: 3 },
  ]);

export const markup = (bench: Bench): Promise<Section> =>
  race(
    bench,
    `${whole(MARKUP_COUNT)} rows of markup`,
    'sample',
    'markup',
    [start, { ...byName, name: 'sort text', mark: 2 }, { ...byPopulation, name: 'sort numbers', mark: 2 }],
    [{ ...byName, name: 'start and sort text, no pause', withStart: true }],
  );
