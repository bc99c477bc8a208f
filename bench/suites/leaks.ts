// What stays behind after a thousand rounds.
import { xPager } from '../libraries.js';
import { type Section, section, table, whole } from '../report.js';
import { byName } from '../steps.js';
import { type Bench, inFreshTab, type Tab } from '../tab.js';

const ROUNDS = 1000;
/** Rounds before the first reading, which compile the code and fill the browser's history. */
const WARM_UP = 300;
/** The engine goes on compiling, so the heap is never quite still. One page of rows is far more than this. */
const BYTES_A_ROUND = 200;

async function leftBy(tab: Tab, repeat: (count: number) => Promise<void>): Promise<string[]> {
  await repeat(WARM_UP);
  const before = await tab.memory();
  await repeat(ROUNDS);
  const after = await tab.memory();

  const [nodes, listeners] = [after.nodes - before.nodes, after.listeners - before.listeners];
  const bytes = (after.bytes - before.bytes) / ROUNDS;
  const isTight = nodes <= 0 && listeners <= 0 && bytes <= BYTES_A_ROUND;
  return [
    ...[nodes, listeners, bytes].map(whole),
    `0, 0, at most ${BYTES_A_ROUND}`,
    isTight ? 'yes' : '**no**',
  ];
}

export async function leaks(bench: Bench): Promise<Section> {
  const setup = { library: xPager, input: 'cities', form: 'array' } as const;
  const pages = await inFreshTab(bench, setup, async (tab) => {
    await tab.call('step');
    await tab.call('step', byName.change);
    return leftBy(tab, (count) => tab.call('turnPages', count, WARM_UP));
  });
  const leftByTables = (isPlain: boolean): Promise<string[]> =>
    inFreshTab(bench, setup, (tab) => leftBy(tab, (count) => tab.call('addAndRemove', count, isPlain)));
  const tables = await leftByTables(false);
  const floor = (await leftByTables(true)).slice(0, 3);

  return section(
    'Leaks',
    table(
      ['Left behind by', 'DOM nodes', 'Listeners', 'Bytes a round', 'Mark', 'Met'],
      [
        [`${whole(ROUNDS)} page changes`, ...pages],
        [`${whole(ROUNDS)} tables added and removed`, ...tables],
        ['The same with a plain `<table>`', ...floor, '', ''],
      ],
    ),
  );
}
