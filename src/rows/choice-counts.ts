// How many rows each value of a filter would choose, in one pass. It must agree with `equalsTest` in filters.ts.
import { dateEqualsTests } from './date-filter.js';
import { comparable, containsTest, CONTROL_VALUE, isChosen } from './filters.js';
import type { RowData, RowTest } from './row-data.js';
import type { RowOptions } from './row-options.js';

/** The rows whose cells are the same, so that one of them answers for all. */
interface Alike {
  index: number;
  size: number;
  /** The texts that choose it. */
  texts: string[];
}

function textsChoosing(cell: unknown[]): string[] {
  const texts: string[] = [];
  // A filter that chooses nothing is asked about every text.
  function note(text: string): boolean {
    texts.push(text);
    return false;
  }
  for (const content of cell) isChosen(content, note);
  return texts;
}

function groupAlike(field: string, indexes: Uint32Array, data: RowData): Alike[] {
  const [valueAt, textAt] = [data.value(field), data.text(field)];
  const groups = new Map<unknown, Alike>();
  for (const index of indexes) {
    const [value, text] = [valueAt(index), textAt(index)];
    const isPlain = value === text && typeof value !== 'object';
    const key = isPlain ? value : JSON.stringify([typeof value, ...textsChoosing([value, text])]);
    const group = groups.get(key);
    if (group) group.size++;
    else groups.set(key, { index, size: 1, texts: textsChoosing([value, text]) });
  }
  return [...groups.values()];
}

function indexBy(groups: Alike[], keysOf: (group: Alike) => unknown[]): (key: unknown) => Alike[] {
  const byKey = new Map<unknown, Alike[]>();
  for (const group of groups) {
    for (const key of keysOf(group)) {
      if (!byKey.has(key)) byKey.set(key, []);
      byKey.get(key)!.push(group);
    }
  }
  return (key) => byKey.get(key) ?? [];
}

/** For each value, how many of the rows at `indexes` a filter on that value alone would keep. */
export function countChoices(
  field: string,
  values: string[],
  indexes: Uint32Array,
  data: RowData,
  { contains }: RowOptions,
): number[] {
  if (contains?.includes(field)) {
    return values.map((value) => indexes.filter(containsTest(field, [value], data)).length);
  }
  const groups = groupAlike(field, indexes, data);
  const { keys, keyOf } = data.column(field);
  const valueAt = data.value(field);
  const withText = indexBy(groups, ({ texts }) => texts);
  const withKey = indexBy(groups, ({ index }) => [keys[index]]);
  const passing = (test: RowTest): Alike[] => groups.filter(({ index }) => test(index));
  const dateTest = dateEqualsTests(field, data);

  function chosenBy(value: string): Alike[] {
    const byText = withText(comparable(value));
    const isInPeriod = dateTest([value]);
    if (!isInPeriod) return CONTROL_VALUE.test(value) ? byText.concat(withKey(keyOf(value))) : byText;
    return byText.filter(({ index }) => !(valueAt(index) instanceof Date)).concat(passing(isInPeriod));
  }
  return values.map((value) => [...new Set(chosenBy(value))].reduce((count, { size }) => count + size, 0));
}
