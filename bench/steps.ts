import type { Step } from './model.js';

export const start: Step = { name: 'start' };
export const byName = {
  name: 'first sort by name',
  change: { sort: { field: 'name', direction: 'asc' } },
} satisfies Step;
export const reverse: Step = { name: 'reverse it', change: { sort: { field: 'name', direction: 'desc' } } };
export const byPopulation: Step = {
  name: 'sort by population',
  change: { sort: { field: 'population', direction: 'desc' } },
};
export const search: Step = { name: 'search "santa"', change: { search: 'santa' } };
export const nextPage: Step = { name: 'next page', change: { page: 2 } };
