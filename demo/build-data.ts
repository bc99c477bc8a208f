// Writes demo/data/cities.json, which the static demo pages load.
import { mkdirSync, writeFileSync } from 'node:fs';
import { loadCities } from './cities.ts';

const folder = new URL('data/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('cities.json', folder), JSON.stringify(loadCities()));
