import { ToolElement } from '../tool-element.js';

export class XSelection extends ToolElement {
  /** The values of the selected rows, each once. */
  values: string[] = [];

  /** The selected rows in the present order, also those that a filter hides. */
  async selectedRows<Row = unknown>({ signal }: { signal?: AbortSignal } = {}): Promise<Row[]> {
    const { table } = this;
    const field = this.closest('th')?.dataset.field;
    if (!table || !field || this.values.length === 0) return [];
    const values = new Set(this.values);
    const rows = await table.allRows<Row>({ signal, search: '', filters: {} });
    return rows.filter((row) => values.has(table.readValues(row, field).join()));
  }
}
