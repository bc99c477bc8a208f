// Writes what the demo's pages need beside the cities: their scripts, Bootstrap's stylesheets, some small lists
// and the manual.
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Country } from 'world-countries';
import { writeManual } from './manual/write.ts';
import { makeOrders, ordersCsv } from './orders.ts';

const require = createRequire(import.meta.url);
const demo = fileURLToPath(new URL('.', import.meta.url));

const BOOTSTRAPS = ['bootstrap3', 'bootstrap4', 'bootstrap5'];

/** The public address of each stylesheet, in the version that the demo shows. */
function bootstrapUrls(): Record<string, string> {
  const urls = BOOTSTRAPS.map((name) => {
    const { version } = require(`${name}/package.json`) as { version: string };
    return [name, `https://cdn.jsdelivr.net/npm/bootstrap@${version}/dist/css/bootstrap.min.css`];
  });
  return Object.fromEntries(urls);
}

function writeScripts(folder: string): void {
  const languages = readdirSync(join(demo, '../src/locales')).map((file) => file.replace(/\.ts$/, ''));
  buildSync({
    entryPoints: ['site', 'playground', 'languages', 'file'].map((name) => join(demo, `scripts/${name}.ts`)),
    outdir: join(folder, 'scripts'),
    bundle: true,
    define: { LANGUAGES: JSON.stringify(languages), BOOTSTRAP_URLS: JSON.stringify(bootstrapUrls()) },
  });
}

function copyBootstrap(folder: string): void {
  mkdirSync(join(folder, 'vendor'), { recursive: true });
  for (const name of BOOTSTRAPS)
    copyFileSync(require.resolve(`${name}/dist/css/bootstrap.min.css`), join(folder, `vendor/${name}.css`));
}

/** From world-countries (ODbL). */
function writeLists(folder: string): void {
  const all = require('world-countries') as Country[];
  const countries = all.map(({ cca2, name, capital, area }) => ({
    code: cca2,
    name: name.common,
    capital: capital.join(', '),
    // The package gives -1 for an area that it does not know.
    area: area < 0 ? null : area,
  }));
  const currencies = new Map<string, { code: string; name: string; countries: number }>();
  for (const [code, { name }] of all.flatMap((country) => Object.entries(country.currencies)))
    currencies.set(code, { code, name, countries: (currencies.get(code)?.countries ?? 0) + 1 });

  writeFileSync(join(folder, 'countries.json'), JSON.stringify(countries));
  writeFileSync(join(folder, 'currencies.json'), JSON.stringify([...currencies.values()]));
}

function writeOrders(folder: string): void {
  const orders = makeOrders();
  writeFileSync(join(folder, 'orders.json'), JSON.stringify(orders));
  writeFileSync(join(folder, 'orders.csv'), ordersCsv(orders));
}

const folder = join(demo, 'data');
writeScripts(folder);
copyBootstrap(folder);
writeLists(folder);
writeOrders(folder);
for (const problem of writeManual(join(demo, '..'), join(folder, 'manual'))) console.warn(problem);
