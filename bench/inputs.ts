import { loadCities } from '../demo/cities.js';
import type { Row } from './model.js';

const cities: Row[] = loadCities().map(({ name, country, region, population }) => ({
  name,
  country,
  region,
  population,
}));

export const CITY_COUNT = cities.length;
export const MARKUP_COUNT = 10_000;

const { compare } = new Intl.Collator('en', { numeric: true });
const sorted = (): Row[] => cities.toSorted((a, b) => compare(a.name, b.name));

const evenSample = (length: number): Row[] =>
  Array.from({ length }, (_, at) => cities[Math.floor((at * CITY_COUNT) / length)]);

/** The lists of rows that a page can ask for. */
export const inputs = {
  cities: () => cities,
  ordinary: () => evenSample(200),
  sample: () => evenSample(MARKUP_COUNT),
  largeSample: () => evenSample(MARKUP_COUNT * 10),
  sorted,
  reversed: () => sorted().reverse(),
  equal: () => cities.map((city) => ({ ...city, name: 'Springfield' })),
  // Each copy has values of its own, since equal ones are cheaper to compare.
  tenfold: () =>
    Array.from({ length: 10 }, (_, copy) =>
      cities.map((city) => ({
        ...city,
        name: copy ? `${city.name} ${copy}` : city.name,
        population: city.population + copy,
      })),
    ).flat(),
} satisfies Record<string, () => Row[]>;

export type Input = keyof typeof inputs;
