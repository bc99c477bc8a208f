// The server of `npm start`: the static demo, and the cities in SQLite.
import { loadCities } from '../cities.ts';
import { markCities, serveAtlas } from './atlas.ts';
import { type Database, openDatabase } from './database.ts';
import { serveFile } from './files.ts';
import { type Actions, type Handler, listen } from './listen.ts';
import { serveCities } from './routes.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const port = process.env.PORT || '8000';
if (!/^\d+$/.test(port) || +port > 65535) fail(`PORT must be a whole number from 0 to 65535; got "${port}".`);

// The port is taken first, so that a clash is told before the seconds that the database takes.
let opened: Promise<Database> | undefined;
const database = (): Promise<Database> => (opened ??= openDatabase(loadCities()));
const handle: Handler = async (url) => {
  const db = await database();
  return (await serveCities(db, url)) ?? (await serveAtlas(db, url)) ?? serveFile(url.pathname);
};
const actions: Actions = { '/api/atlas/visited': async (form) => markCities(await database(), form) };

const address = await listen(+port, handle, actions).catch(({ code, message }: NodeJS.ErrnoException) => {
  const cause = code === 'EADDRINUSE' ? `Port ${port} is in use` : `Cannot use port ${port} (${message})`;
  return fail(`${cause}. Set PORT to another, or to 0 for any free one.`);
});
await database();
console.log(`The demo is at ${address}`);
