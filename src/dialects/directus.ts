import { addDialect } from '../core/add-dialect.js';
import type { Condition } from '../core/conditions.js';

/** The server turns the words `null`, `NULL`, `true` and `false` into those values, whatever the field holds. */
function keepText(value: string, { field, kind, type }: Condition): string {
  const isNull = value === 'null' || value === 'NULL';
  if (!isNull && value !== 'true' && value !== 'false') return value;
  // "Contains" ignores case, and the server leaves `Null` alone.
  if (kind === 'contains') return value[0].toUpperCase() + value.slice(1).toLowerCase();
  const mayBeText = type ? type === 'text' : isNull;
  if (!mayBeText) return value;
  throw new Error(
    `The directus dialect cannot escape the text "${value}" for ${field}. ` +
      `If the value ${value} is meant, name the control filter[${field.replaceAll('.', '][')}][_eq]. Or use load.`,
  );
}

/** Directus. */
export default addDialect('directus', {
  sizeParam: 'limit',
  cursorParam: '',
  searchParam: 'search',
  filters: {
    nest: '][',
    // The text goes into a LIKE pattern as it is, and not every database has a way to escape it.
    contains: { template: 'filter[{field}][_icontains]={value}', refuses: String.raw`[%\\]` },
    equals: 'filter[{field}][_eq]={value}',
    oneOf: ['filter[{field}][_in]={values}', 'filter[{field}][_in][{index}]={value}'],
    atLeast: 'filter[{field}][_gte]={value}',
    atMost: 'filter[{field}][_lte]={value}',
    days: {
      equals: 'filter[{field}][_gte]={value}&filter[{field}][_lt]={dayAfter}',
      atLeast: 'filter[{field}][_gte]={value}',
      atMost: 'filter[{field}][_lt]={dayAfter}',
    },
    // The server takes these for variables.
    refuses: String.raw`^\$(NOW|CURRENT_)`,
    rewrite: keepText,
    native: String.raw`^filter\[`,
  },
  // Its other count, `total_count`, ignores the search and the filters.
  params: 'meta=filter_count',
  rows: 'data',
  total: 'meta.filter_count',
  counts: true,
});
