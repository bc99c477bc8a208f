// A selection as a field of a form. The values are added as the form's data is gathered, so they need no nodes.
import { nearest } from '../../browser/tree.js';
import { FILTER, TABLE } from '../../core/tags.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import type { Checkboxes, Host } from './checkboxes.js';

/** All the rows that a search and filters match on a server, as a selection with `all-name` holds them. */
export interface MatchingSelection {
  /** The search and filters as the server spells them, as in `status=open`. It is empty for the whole list. */
  query: string;
  /** The values of the rows that were unticked since. */
  except: string[];
  /** The number that the reader sees, without those rows. It is missing where the server gives no total. */
  count?: number;
}

type Control = HTMLInputElement | HTMLSelectElement;

/** What the browser puts into a form's data for a control. */
function sentBy(control: Control): string[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  return control.matches('[type=checkbox]:not(:checked),[type=radio]:not(:checked)') ? [] : [control.value];
}

export function formOf(host: Host, table?: XTable): HTMLFormElement | undefined {
  // Unlike a built-in control, a selection finds the form around a shadow root too.
  const form = host.form
    ? (host.getRootNode() as Document).getElementById(host.form)
    : (nearest(host, 'form') ?? (table && nearest(table, 'form')));
  return form instanceof HTMLFormElement ? form : undefined;
}

/** The selection speaks for its own boxes, and a filter of its name is no choice of rows. Other fields stay. */
export function addValues(
  { formData: data, currentTarget }: FormDataEvent,
  host: Host & { values: string[] },
  checkboxes?: Checkboxes,
): void {
  const form = currentTarget as HTMLFormElement;
  const name = host.name || checkboxes?.name;
  if (!name || host.closest('fieldset:disabled')) return;
  const boxes = new Set<Control>(checkboxes?.authored);
  const dropped = new Map<unknown, number>();
  const root = form.getRootNode() as ParentNode;
  for (const control of root.querySelectorAll<Control>(`[name="${CSS.escape(name)}"]:enabled`)) {
    if (control.form !== form) continue;
    if (boxes.has(control) || control.closest(FILTER)) {
      for (const value of sentBy(control)) dropped.set(value, (dropped.get(value) ?? 0) + 1);
    } else if (!control.matches(`${TABLE} [type=checkbox]`)) {
      warn(host, `Another field is named "${name}", so the form gets more than <x-selection> counts.`);
    }
  }
  const others = data.getAll(name).filter((value) => {
    const count = dropped.get(value) ?? 0;
    dropped.set(value, count - 1);
    return count <= 0;
  });
  data.delete(name);
  for (const value of others) data.append(name, value);
  const given = new Set(others);
  for (const value of host.values) if (!given.has(value)) data.append(name, value);
}

/** `matching=status%3Dopen&matching_except=4&matching_count=249` */
export function addMatching(data: FormData, host: Host & { matching?: MatchingSelection }): void {
  const { allName, matching } = host;
  if (!allName || !matching || host.closest('fieldset:disabled')) return;
  data.set(allName, matching.query);
  for (const value of matching.except) data.append(`${allName}_except`, value);
  if (matching.count !== undefined) data.set(`${allName}_count`, String(matching.count));
}
