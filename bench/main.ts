// `npm run bench`. The method is in docs/performance.md.
import { cpus, machine, totalmem, type } from 'node:os';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browsers.js';
import { bare, markupScript, peers, withTools, xPager } from './libraries.js';
import { readOptions } from './options.js';
import { markdown, type Section } from './report.js';
import { serve } from './server.js';
import { cases } from './suites/cases.js';
import { growth } from './suites/growth.js';
import { leaks } from './suites/leaks.js';
import { lists } from './suites/lists.js';
import { load } from './suites/load.js';
import { longMarkup } from './suites/long-markup.js';
import { ordinary } from './suites/ordinary.js';
import { array, markup } from './suites/race.js';
import { size } from './suites/size.js';
import { tools } from './suites/tools.js';
import { turns } from './suites/turns.js';
import type { Bench } from './tab.js';
import { writeDocs } from './write-docs.js';

const suites: Record<string, (bench: Bench) => Promise<Section>> = {
  ordinary,
  load,
  array,
  turns,
  markup,
  'long-markup': longMarkup,
  cases,
  growth,
  lists,
  tools,
  leaks,
  size,
};

async function conditions({ browser, runs, peers }: Bench): Promise<string> {
  return [
    `- Hardware: ${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${machine()}`,
    `- Browser: ${(await browser.version()).replace('/', ' ')}, headless`,
    `- Versions: ${[xPager, ...peers].map(({ name, version }) => `${name} ${version}`).join(', ')}`,
    `- Runs behind each median: ${runs}`,
  ].join('\n');
}

const options = readOptions(Object.keys(suites));
const origin = await serve([xPager, markupScript, withTools, bare, ...peers]);
const browser = await puppeteer.launch({
  ...launchOptions(),
  // Tall enough for 25 rows of every library, since some draw only the rows in view.
  defaultViewport: { width: 1280, height: 1600 },
  // A thousand rounds are one call, which a slow machine does not end in the default three minutes.
  protocolTimeout: 600_000,
});
try {
  const bench: Bench = { browser, origin, runs: options.runs, peers: options.alone ? [] : peers };
  const parts = [await conditions(bench)];
  console.log(`${parts[0]}\n`);
  for (const name of options.suites) {
    console.error(`Running ${name} (${Math.round(process.uptime())} s so far)…\n`);
    const section = await suites[name](bench);
    console.log(`${markdown(section, { hasMarks: true })}\n`);
    parts.push(markdown(section, { hasMarks: false }));
  }
  if (options.write) await writeDocs(parts.join('\n\n'));
} finally {
  await browser.close();
}
