// The different values of a column, in its order.
import type { XSortableTh } from '../../elements/sortable-th/sortable-th.js';
import type { XTable } from '../../elements/table/table.js';
import { comparable, CONTROL_VALUE } from '../../rows/filters.js';
import { checkField } from '../shared/table.js';

/** One value that a filter can choose. */
export interface Choice {
  value: string;
  /** What its cells show. */
  label: string;
  /** How many rows it would leave, where a server has said. */
  count?: number;
}

interface Found extends Choice {
  /** What it sorts by. */
  key: unknown;
}

export const MOST_CHOICES = 1000;

/** The choices by their label. It stops, and gives nothing, as soon as there are too many. */
function gather(table: XTable, field: string, rows: unknown[]): Found[] | undefined {
  const byLabel = new Map<string, Found>();
  const byValue = new Map<string, Found>();
  const hasRenderer = Object.hasOwn(table.cells ?? {}, field);
  for (const row of rows) {
    const values = table.readValues(row, field);
    for (const value of values) {
      const known = byValue.get(value);
      if (known && !hasRenderer) continue;
      // A cell with one value is named by what it shows, as `Yes` for `true`. Each of several values names itself.
      const cell = values.length === 1 ? table.readCell(row, field) : { value, text: value };
      const found = { value, label: cell.text || value, key: cell.value };
      if (known) {
        // A function in `cells` may draw one value in many ways, and then none of them names it.
        if (found.label !== known.label) known.label = value;
        continue;
      }
      byValue.set(value, found);
      const twin = byLabel.get(comparable(found.label));
      if (!twin) byLabel.set(comparable(found.label), found);
      // The times of one day may all show that day. Then the text chooses them.
      else if (comparable(twin.value) !== comparable(value)) twin.value = twin.label;
      if (byLabel.size > MOST_CHOICES) return undefined;
    }
  }
  return [...byLabel.values()];
}

/** `1.5` and `1.50` choose the same rows. */
const areOneNumber = (a: Found, b: Found): boolean =>
  a.key === b.key && CONTROL_VALUE.test(a.value) && CONTROL_VALUE.test(b.value);

/** The values in all the rows, whatever is filtered. It gives nothing if they are too many to list. */
export async function choicesOf(table: XTable, field: string): Promise<Choice[] | undefined> {
  const column = table.readColumn(field);
  // A header's own `compare` may look at whole rows, so there it is the rows that are sorted.
  const hasOwnOrder = Boolean(column.header?.querySelector<XSortableTh>('x-sortable-th')?.compare);
  const sort = hasOwnOrder ? [{ field, direction: 'asc' as const }] : [];
  const rows = await table.allRows({ search: '', filters: {}, sort });
  checkField(table, field, rows);

  const found = gather(table, field, rows);
  if (!hasOwnOrder) found?.sort((a, b) => column.compare(a.key, b.key));
  return found?.filter(
    (choice, at) => column.type !== 'number' || at === 0 || !areOneNumber(choice, found[at - 1]),
  );
}
