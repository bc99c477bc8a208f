import { html, nothing, render } from 'lit';
import { groupedNumber } from '../../core/labels.js';
import { complain } from '../../core/rules.js';
import { memo, same } from '../../core/text.js';
import type { CellRenderer } from '../../core/types.js';
import { readColumn } from '../../rows/column.js';
import { slug, textOf } from '../../rows/fields.js';
import type { Header } from '../../sources/markup/headers.js';
import type { Records } from '../../sources/source.js';

const dateFormat = memo((lang: string) =>
  memo(
    (isDay: boolean) =>
      new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeZone: isDay ? 'UTC' : undefined }).format,
  ),
);

/** `data-format` on a header. A value that does not fit it is shown as it is. */
function formatted(value: unknown, format: string | undefined, lang: string): string {
  if (format !== 'number' && format !== 'date') return textOf(value);
  const [key] = readColumn([value], (it) => it, 'en', format).keys;
  if (
    key === undefined ||
    typeof key === 'string' ||
    (format === 'number' && /[^-\d.,e ]/.test(textOf(value)))
  )
    return textOf(value);
  // A date with no zone is that same day everywhere.
  const isDay = typeof value === 'string' ? !/:.*(z|[-+]\d+:?\d+)$/i.test(value) : !(Number(key) % 864e5);
  return format === 'number' ? groupedNumber(lang)(key) : dateFormat(lang)(isDay)(Number(key));
}

/** Makes a table for rows that came without one, with a column for each key. */
export function ensureTable(host: HTMLElement, records: Records): void {
  let table = host.querySelector('table');
  if (table && !table.matches('[data-x-made]') && table.querySelector('th,thead td')) return;
  if (!table) {
    table = document.createElement('table');
    host.insertBefore(
      table,
      [...host.children].findLast((child) => child.matches('x-pager,:has(x-pager)')) ?? null,
    );
  }
  table.toggleAttribute('data-x-made', true);
  const row = table.createTHead().rows[0] ?? table.tHead!.insertRow();
  for (const key of records.fields()) {
    // A comma or a leading minus would mean something else in a sort.
    const field = /,|^[-\s]|\s$/.test(key) ? slug(key) : key;
    if ([...row.cells].some((cell) => cell.dataset.field === field)) continue;
    const cell = Object.assign(document.createElement('th'), { scope: 'col', textContent: key });
    cell.dataset.field = field;
    row.append(cell);
  }
}

/** Draws rows of data into the author's table. A row that the user ticked or typed in is hidden, not dropped. */
export class RowDrawer {
  #body?: HTMLTableSectionElement;
  #drawn: { row: unknown; node: HTMLTableRowElement; isTouched?: boolean }[] = [];

  /** `all` is the whole list, where it is in the browser. A server's rows are known by `id`, else by content. */
  draw(
    table: HTMLTableElement,
    rows: readonly unknown[],
    {
      headers,
      records,
      all,
      cells = {},
      lang,
    }: {
      headers: Header[];
      records: Records;
      all?: readonly unknown[];
      cells?: Record<string, CellRenderer>;
      lang: string;
    },
  ): void {
    const body = this.#bodyOf(table);
    const idOf = (row: unknown): unknown => (row as { id?: unknown })?.id ?? row;
    const spare = this.#drawn;
    const drawn = rows.map((row) => {
      const at = spare.findIndex((old) => old.row === row || (!all && same(idOf(old.row), idOf(row))));
      const entry = at < 0 ? { row, node: document.createElement('tr') } : spare.splice(at, 1)[0];
      const content = headers.map(({ field, span, cell }) => {
        const value = records.getter(field)(row);
        const shown = Object.hasOwn(cells, field)
          ? cells[field](value, row)
          : formatted(value, cell.dataset.format, lang);
        return html`<td colspan=${span > 1 ? span : nothing} data-format=${cell.dataset.format ?? nothing}>
          ${shown}
        </td>`;
      });
      render(content, entry.node);
      entry.node.hidden = false;
      return Object.assign(entry, { row });
    });

    this.#drawn = [...drawn];
    for (const old of spare) {
      if (old.isTouched && (all?.includes(old.row) ?? true)) this.#drawn.push(old);
      else old.node.remove();
      old.node.hidden = true;
    }
    drawn.forEach(
      ({ node }, at) => body.children[at] === node || body.insertBefore(node, body.children[at] ?? null),
    );
  }

  #bodyOf(table: HTMLTableElement): HTMLTableSectionElement {
    if (this.#body?.parentNode === table) return this.#body;
    const body =
      [...table.tBodies].find((it) => it.matches('[data-x-rows],:not(:has(th,[data-pinned]))')) ??
      table.createTBody();
    // One row alone is a placeholder, such as "Loading".
    if (body.rows[1] && !body.matches('[data-x-rows]')) {
      complain(
        table,
        '<x-table> has two sources: rows in its markup, and rows, src or load. The markup rows are replaced.',
      );
    }
    body.replaceChildren();
    body.toggleAttribute('data-x-rows', true);
    body.addEventListener('input', (event) => {
      for (const entry of this.#drawn) entry.isTouched ||= entry.node.contains(event.target as Node);
    });
    return (this.#body = body);
  }
}
