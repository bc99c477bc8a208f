// Writes demo/data/cities.json, which the static demo pages load.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { loadCities } from './cities.ts';

const folder = new URL('data/', import.meta.url);
mkdirSync(folder, { recursive: true });
// Renamed into place, so that a running server never sends half a file.
const draft = new URL(`.cities-${process.pid}`, folder);
writeFileSync(draft, JSON.stringify(loadCities()));
renameSync(draft, new URL('cities.json', folder));
