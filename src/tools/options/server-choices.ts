// The values of a column that a server has listed, and sent with the rows.
import { excerpt, toWhole } from '../../core/text.js';
import type { XTable } from '../../elements/table/table.js';
import { getter } from '../../rows/fields.js';
import { holdsData, NEEDS_SERVER } from '../shared/table.js';
import { type Choice, MOST_CHOICES } from './choices.js';

interface Facet {
  value?: unknown;
  count?: unknown;
  label?: unknown;
}

const SHAPES = 'an object such as { "open": 10 }, or an array of values or of { value, count }';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** It gives nothing for another shape. */
function facetsIn(given: unknown): Facet[] | undefined {
  if (!isObject(given)) return undefined;
  const facets: Facet[] = Array.isArray(given)
    ? given.map((item) => (isObject(item) ? item : { value: item }))
    : Object.entries(given).map(([value, count]) => ({ value, count }));
  const isPlain = ({ value, count }: Facet): boolean =>
    value !== undefined && !isObject(value) && (count == null || toWhole(count) !== undefined);
  return facets.every(isPlain) ? facets : undefined;
}

/** The values at a path of the reply, in the server's order. It gives nothing if they are too many to list. */
export function serverChoices(table: XTable, field: string, path: string): Choice[] | undefined {
  if (table.hasAllRows) throw new Error(`data-options-path ${NEEDS_SERVER} Remove it, to list their values.`);
  if (!holdsData(table)) {
    throw new Error('data-options-path reads JSON, and this server sends HTML. Have it write the options.');
  }
  // A server may leave its facets out of a reply with no rows.
  const facets = facetsIn(getter(path)(table.reply) ?? (table.matchCount === 0 ? [] : undefined));
  if (!facets) throw new Error(`Every reply must have, at "${excerpt(path)}", ${SHAPES}.`);
  if (facets.length > MOST_CHOICES) return undefined;

  const { format } = table.readColumn(field);
  const choices = facets.map(({ value, count, label }) => ({
    value: String(value ?? ''),
    label: String(label ?? format?.(value) ?? value),
    count: toWhole(count),
  }));
  const byValue = new Map(choices.map((choice) => [choice.value, choice]));
  return [...byValue.values()].filter(({ value }) => value.trim() !== '');
}
