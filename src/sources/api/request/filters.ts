// The filters of a request to an API, written into its URL.
import type { Condition } from '../../../core/conditions.js';
import type { Dialect } from '../../../core/dialects.js';
import { filterName, formatFilter } from '../../../core/filter-values.js';
import type { ApiQuestion, FilterSpellings } from '../../../core/request-shape.js';
import { unfill } from '../../../core/text.js';
import { readParam, writeParam } from '../../../core/url.js';
import { cannotSay, fillSlots, type Slots, spellFilter } from './filter-terms.js';

export type Pair = [name: string, value: string];

/** `address.city`, `Orders/$count`, `due-date`: nothing that could end a name and start more syntax. */
export const PLAIN_FIELD = /^[\p{L}\p{M}\p{N}_$@./-]+$/u;

/** `order[{field}]=asc` gives one pair. The template is parted first, so a value's own & or = parts nothing. */
export const pairsOf = (template: string, slots: Slots): Pair[] =>
  template.split('&').map((part) => {
    const [name, ...value] = part.split('=');
    return [fillSlots(name, slots), fillSlots(value.join('='), slots)];
  });

/** Each name's values take the place of those that the URL has for it. */
export function writePairs(url: URL, pairs: Pair[]): void {
  for (const name of new Set(pairs.map(([name]) => name))) {
    const values = pairs.filter(([key]) => key === name).map(([, value]) => value);
    writeParam(url, name, values);
  }
}

/** A filter under its own name, for a dialect that has no kinds. */
function plainPairs(condition: Condition, values: string[], dialect: Required<Dialect>): Pair[] {
  const { name } = condition;
  const isCommaList = dialect.anyOf && !dialect.quoted && values.length > 1;
  if (isCommaList && values.some((value) => value.includes(','))) {
    throw cannotSay(condition, 'A comma list cannot hold a comma. Give the dialect another anyOf');
  }
  const isSpelled = dialect.filterParam.includes('[') && unfill(dialect.filterParam, name) !== undefined;
  const param = isSpelled ? name : filterName(name, dialect);
  return formatFilter(values, dialect).map((value) => [param, value]);
}

/** Whether a control has the server's own name for a parameter, such as `pop_gte`. A column's name never is that. */
function isNative(name: string, columns: string[], dialect: Required<Dialect>): boolean {
  const { filters, searchParam, sortParam, orderParam, nest } = dialect;
  if (columns.includes(name)) return false;
  if ([filters.expression?.param, searchParam, sortParam, orderParam].includes(name)) return true;
  // The page's own dialect may have read `pop__gte` as a nested field.
  const spellings = [name, name.replaceAll('.', nest)];
  return spellings.some((text) => filters.native && new RegExp(filters.native).test(text));
}

function nativePairs(condition: Condition, values: string[], dialect: Required<Dialect>): Pair[] {
  const { name } = condition;
  if (values.length > 1 && dialect.anyOf === '{}' && !name.endsWith('[]')) {
    return plainPairs(condition, values, { ...dialect, filterParam: '{}' });
  }
  return values.map((value) => [name.includes('[') ? name : name.replaceAll('.', dialect.nest), value]);
}

/** One filter as a test of an expression. */
function testOf(condition: Condition, field: string, filters: FilterSpellings): string {
  if (!PLAIN_FIELD.test(condition.field)) throw cannotSay(condition, 'Name the control as a plain field');
  const { template, repeats } = spellFilter(condition, filters);
  const tests = repeats.map((slots) => fillSlots(template, { ...slots, field }));
  return tests.length > 1 ? `(${tests.join(filters.expression!.or)})` : tests[0];
}

/** What `src` or a control spells itself may hold an "or", so it goes in parentheses. */
function writeExpression(url: URL, given: string[], tests: string[], filters: FilterSpellings): void {
  const { param, and } = filters.expression!;
  if (given.length + tests.length === 0) return;
  const whole = [...readParam(url, param).filter(Boolean), ...given];
  const isAlone = whole.length + tests.length === 1;
  writeParam(url, param, [[...whole.map((text) => (isAlone ? text : `(${text})`)), ...tests].join(and)]);
}

function writeKinds(url: URL, { state, conditions, columns }: ApiQuestion, dialect: Required<Dialect>): void {
  const { filters } = dialect;
  const pairs: Pair[] = [];
  const tests: string[] = [];
  const givenTests: string[] = [];
  /** In `pop=gte.5` the name stands for every test of the field, so a range adds to what `src` asks of it. */
  const narrowed = new Set<string>();

  for (const condition of conditions) {
    const { name } = condition;
    const field = condition.field.replaceAll('.', filters.nest ?? dialect.nest);
    if (name === filters.expression?.param && !columns.includes(name)) {
      givenTests.push(...condition.values);
    } else if (isNative(name, columns, dialect)) {
      pairs.push(...nativePairs(condition, state.filters[name], dialect));
    } else if (filters.expression) {
      tests.push(testOf(condition, field, filters));
    } else {
      const { template, repeats } = spellFilter(condition, filters);
      const own = repeats.flatMap((slots) => pairsOf(template, { ...slots, field }));
      if (name !== condition.field && own.some(([param]) => param === field)) narrowed.add(field);
      pairs.push(...own);
    }
  }

  const kept = [...narrowed]
    .filter((param) => !conditions.some(({ name }) => name === param))
    .flatMap((param) => readParam(url, param).map((value): Pair => [param, value]));
  writePairs(url, [...kept, ...pairs]);
  if (filters.expression) writeExpression(url, givenTests, tests, filters);
}

/** Writes the filters that are in force, or throws for one that the dialect cannot say. */
export function writeFilters(url: URL, question: ApiQuestion, dialect: Required<Dialect>): void {
  const { filters, request } = dialect as Dialect;
  if (filters) return writeKinds(url, question, dialect);
  if (request) return;
  const pairs = Object.entries(question.state.filters).flatMap(([name, values]) =>
    plainPairs({ name, field: name, kind: 'oneOf', values }, values, dialect),
  );
  writePairs(url, pairs);
}
