// x-pager beside its peers.
import { CITY_COUNT, type Input, MARKUP_COUNT } from '../inputs.js';
import { type Library, xPager } from '../libraries.js';
import { inTurns, measureFloors, medianAt, runSteps } from '../measure.js';
import type { Form, Step } from '../model.js';
import { busyFirst, ms, type Section, section, table, times, timeVerdict, whole } from '../report.js';
import { byName, byPopulation, nextPage, reverse, search, start } from '../steps.js';
import type { Bench } from '../tab.js';

/** A step, and its mark: the lead that x-pager is to have over the fastest peer, or one frame. */
type Lap = Step & { mark?: number | 'one frame' };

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
    const [label, limit] = typeof mark === 'number' ? [`${mark}×`, best / mark] : [mark ?? '', 0];
    const judged = [times(best / time), label, mark ? timeVerdict(time, limit) : ''];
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
    { ...byPopulation, mark: 5 },
    { ...search, mark: 1.5 },
    { ...nextPage, mark: 'one frame' },
  ]);

export const markup = (bench: Bench): Promise<Section> =>
  race(
    bench,
    `${whole(MARKUP_COUNT)} rows of markup`,
    'sample',
    'markup',
    [
      { ...start, mark: 5 },
      { ...byName, name: 'sort text', mark: 1.5 },
      { ...byPopulation, name: 'sort numbers', mark: 1.5 },
    ],
    [{ ...byName, name: 'start and sort text, no pause', withStart: true }],
  );
