import type { ListState } from './types.js';

/** Whether a search or a filter is in force. */
export const isFiltered = ({ search, filters }: ListState): boolean =>
  search !== '' || Object.values(filters).some((values) => values.length > 0);
