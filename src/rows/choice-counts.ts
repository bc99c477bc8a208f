// How many rows each value of a filter would choose. One pass groups the rows, and the predicate judges the groups.
import type { Condition } from '../core/conditions.js';
import { memo } from '../core/memo.js';
import { itemsIn, textOf } from '../values/text-of.js';
import { conditionsOn, type Lookup, PREDICATES } from './filters.js';
import type { CellGetter, RowData } from './read-rows.js';

/** Rows whose cells are the same, so that the one at `index` answers for all. */
interface Group {
  index: number;
  size: number;
}

type Counter = (values: string[]) => number;

/** Equal for two rows with the same contents. Most often a cell's value and text are one string. */
function groupKey(contents: unknown[]): unknown {
  const [first] = contents;
  if (typeof first !== 'object' && contents.every((content) => content === first)) return first;
  return JSON.stringify([typeof first, ...itemsIn(contents).map(textOf)]);
}

function groupRows(indexes: Uint32Array, cells: CellGetter[]): Group[] {
  const groups = new Map<unknown, Group>();
  for (const index of indexes) {
    const key = groupKey(cells.map((cell) => cell(index)));
    const group = groups.get(key);
    if (group) group.size++;
    else groups.set(key, { index, size: 1 });
  }
  return [...groups.values()];
}

function indexGroups(groups: Group[], lookup: Lookup): (key: unknown) => Group[] {
  const groupsWith = memo<unknown, Group[]>(() => []);
  let group: Group;
  // A test that wants no key is offered them all.
  const noteKeys = lookup((key) => {
    groupsWith(key).push(group);
    return false;
  });
  for (group of groups) noteKeys(group.index);
  return groupsWith;
}

/** Counts the rows that pass conditions of one kind, on one field. */
function counter({ kind, field }: Condition, indexes: Uint32Array, data: RowData): Counter {
  const { reads, prepare } = PREDICATES[kind];
  const cells = reads.map((content) => data[content](field));
  const groups = groupRows(indexes, cells);
  const clausesOf = prepare(field, data);
  const indexBy = memo((lookup: Lookup) => indexGroups(groups, lookup));
  return (values) => {
    const passing = clausesOf(values).flatMap((clause) =>
      typeof clause === 'function'
        ? groups.filter(({ index }) => clause(index))
        : clause.wanted.flatMap(indexBy(clause.lookup)),
    );
    return [...new Set(passing)].reduce((count, { size }) => count + size, 0);
  };
}

/** For each value, how many of the rows at `indexes` a filter on that value alone would keep. */
export function countChoices(name: string, values: string[], indexes: Uint32Array, data: RowData): number[] {
  let count: Counter | undefined;
  return values.map((value) => {
    const [condition] = conditionsOn(data, { [name]: [value] });
    if (!condition) return indexes.length;
    count ??= counter(condition, indexes, data);
    return count(condition.values);
  });
}
