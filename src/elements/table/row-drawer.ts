import { html, nothing, render } from 'lit';
import { warn } from '../../core/warn.js';
import { sameJson } from '../../core/equal.js';
import type { CellRenderer } from '../../core/types.js';
import { textOf } from '../../rows/fields.js';
import type { Header } from '../../sources/markup/headers.js';
import type { Records } from '../../sources/source.js';
import { dateColumn, formatted } from './format.js';

/** Draws rows of data into the author's table. A row that the user ticked or typed in is hidden, not dropped. */
export class RowDrawer {
  #body?: HTMLTableSectionElement;
  #drawn: { row: unknown; node: HTMLTableRowElement; isTouched?: boolean; drawnFor?: unknown }[] = [];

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
      const at = spare.findIndex((old) => old.row === row || (!all && sameJson(idOf(old.row), idOf(row))));
      const entry =
        at < 0
          ? { row, node: document.createElement('tr'), isTouched: false, drawnFor: undefined }
          : spare.splice(at, 1)[0];
      const content = headers.map(({ field, span, cell }) => {
        const value = records.getter(field)(row);
        const shown = Object.hasOwn(cells, field)
          ? cells[field](value, row)
          : formatted(value, cell.dataset.format, lang, () => dateColumn(records, field, lang));
        const { format = nothing } = cell.dataset;
        const colspan = span > 1 ? span : nothing;
        return html`<td colspan=${colspan} data-format=${format}>${shown}</td>`;
      });
      // A render function may make new nodes each time, and the user's tick would go with the old ones.
      const drawnFor = all ? records : textOf(row);
      if (!entry.isTouched || entry.drawnFor !== drawnFor) render(content, entry.node);
      entry.node.hidden = false;
      return Object.assign(entry, { row, drawnFor });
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
      warn(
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
