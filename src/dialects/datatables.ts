import { addDialect } from '../core/add-dialect.js';
import type { Condition } from '../core/conditions.js';
import type { ApiHeader, ApiQuestion } from '../core/request-shape.js';
import { HEADER } from '../core/tags.js';
import { excerpt } from '../core/text.js';
import type { SortTerm } from '../core/types.js';

type Pair = [name: string, value: string];

/** Counts the requests. Some servers refuse one that has no `draw`. */
let draws = 0;

const hasSortLink = ({ cell }: ApiHeader): boolean => cell.querySelector(HEADER) !== null;

const namesField = (header: ApiHeader): boolean => 'field' in header.cell.dataset || hasSortLink(header);

/** `data-field="2"` is the third value of an array. */
const namesPlace = ({ field }: ApiHeader): boolean => /^\d+(\.|$)/.test(field);

const isSortedBy = ({ field }: ApiHeader, { state }: ApiQuestion): boolean =>
  state.sort.some((term) => term.field === field);

const conditionOn = ({ field }: ApiHeader, { conditions }: ApiQuestion): Condition | undefined =>
  conditions.find((condition) => condition.field === field);

/** A column's key in a row, or its place in a row that is an array. It is empty for a column of buttons. */
function dataOf(header: ApiHeader, index: number, question: ApiQuestion): string {
  const { headers = [], arrayLength } = question;
  const isReadInOrder = arrayLength !== undefined && !headers.some(namesPlace);
  if (isReadInOrder) return index < arrayLength ? String(index) : '';
  const isInUse = isSortedBy(header, question) || conditionOn(header, question);
  return namesField(header) || isInUse || !headers.some(namesField) ? header.field : '';
}

function isSearched({ field, cell }: ApiHeader, { searchFields }: ApiQuestion): boolean {
  return cell.dataset.searchable !== 'false' && (searchFields?.includes(field) ?? true);
}

/** Servers pass over a sort or a filter whose column does not say that it allows one. */
function columnPairs(header: ApiHeader, index: number, question: ApiQuestion): Pair[] {
  const data = dataOf(header, index, question);
  const condition = conditionOn(header, question);
  const column = `columns[${index}]`;
  return [
    [`${column}[data]`, data],
    [`${column}[name]`, header.cell.dataset.name ?? ''],
    [`${column}[searchable]`, String(Boolean(condition) || (data !== '' && isSearched(header, question)))],
    [`${column}[orderable]`, String(hasSortLink(header) || isSortedBy(header, question))],
    [`${column}[search][value]`, condition?.values[0] ?? ''],
    [`${column}[search][regex]`, 'false'],
  ];
}

function indexOfColumn(field: string, headers: ApiHeader[]): number {
  const index = headers.findIndex((header) => header.field === field);
  if (index >= 0) return index;
  throw new Error(
    `The datatables dialect sorts and filters only by columns. Add a header with data-field=${JSON.stringify(excerpt(field))}, or use load.`,
  );
}

function orderPairs({ field, direction }: SortTerm, place: number, headers: ApiHeader[]): Pair[] {
  const index = indexOfColumn(field, headers);
  return [
    [`order[${place}][column]`, String(index)],
    [`order[${place}][dir]`, direction],
    [`order[${place}][name]`, headers[index].cell.dataset.name ?? ''],
  ];
}

/** The protocol has one text for each column, and nothing else. */
function checkCondition({ name, field, kind, values }: Condition, headers: ApiHeader[]): void {
  const isRange = kind === 'atLeast' || kind === 'atMost';
  if (isRange || values.length > 1) {
    const what = isRange ? 'a range' : 'several values';
    throw new Error(
      `The datatables dialect cannot send ${what} for ${name}. Filter by one text, or use load.`,
    );
  }
  indexOfColumn(field, headers);
}

function request(question: ApiQuestion): Pair[] {
  const { state, conditions, headers = [] } = question;
  for (const condition of conditions) checkCondition(condition, headers);
  return [
    ['draw', String(++draws)],
    ...headers.flatMap((header, index) => columnPairs(header, index, question)),
    ...state.sort.flatMap((term, place) => orderPairs(term, place, headers)),
    ['search[value]', state.search],
    ['search[regex]', 'false'],
  ];
}

/** An endpoint that was written for DataTables with `serverSide: true`. */
export default addDialect('datatables', {
  pageParam: 'start',
  offset: true,
  sizeParam: 'length',
  cursorParam: '',
  sortParam: '',
  searchParam: 'search[value]',
  request,
  // Laravel's `ajax()` and Rails's `xhr?` go by this.
  sameOriginHeaders: { 'X-Requested-With': 'XMLHttpRequest' },
  rows: 'data aaData',
  // `recordsTotal` is the count before the search and the filters.
  total: 'recordsFiltered iTotalDisplayRecords',
  counts: true,
  error: 'error sError',
});
