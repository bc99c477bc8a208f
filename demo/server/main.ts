// The server of `npm start`: the static demo, and the cities in SQLite.
import { loadCities } from '../cities.ts';
import { openDatabase } from './database.ts';
import { serveFile } from './files.ts';
import { listen } from './listen.ts';
import { serveCities } from './routes.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const port = process.env.PORT || '8000';
if (!/^\d+$/.test(port) || +port > 65535) fail(`PORT must be a whole number from 0 to 65535; got "${port}".`);

const db = await openDatabase(loadCities());

try {
  const address = await listen(+port, async (url) => (await serveCities(db, url)) ?? serveFile(url.pathname));
  console.log(`The demo is at ${address}`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  const cause = code === 'EADDRINUSE' ? `Port ${port} is in use` : `Cannot use port ${port} (${message})`;
  fail(`${cause}. Set PORT to another, or to 0 for any free one.`);
}
