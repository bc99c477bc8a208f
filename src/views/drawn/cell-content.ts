import { namingErrors } from '../../core/errors.js';
import type { CellRenderer } from '../../core/types.js';
import { textOf } from '../../rows/fields.js';
import type { Column } from '../../columns/column.js';
import type { Records } from '../../rows/records/records.js';
import { formatContext, formatterOf } from '../../columns/format.js';
import { withoutHtml } from './html-text.js';

/** How rows of data are to be drawn. */
export interface CellOptions {
  columns: Column[];
  cells: Record<string, CellRenderer>;
  /** By header cell. They draw that one column, and what they draw is not the field's text. */
  renderers: Map<Element, CellRenderer>;
  lang: string;
  /** The key under which a row holds HTML, by the source's dialect. */
  htmlKey?: string;
  rowKey?: string;
}

/** How one field is drawn. */
export interface FieldContent {
  renderer?: CellRenderer;
  format?: string;
  /** What a row's cell holds: text, a node or a template. It calls the user's functions. */
  contentOf(row: unknown): unknown;
}

/** `column` tells two columns of one field apart. */
export function fieldContent(
  records: Records,
  { columns, cells, renderers, lang, htmlKey }: CellOptions,
  field: string,
  column = columns.find((it) => it.field === field && !renderers.has(it.header)),
): FieldContent {
  const ofField = Object.hasOwn(cells, field) ? cells[field] : undefined;
  const renderer = (column && renderers.get(column.header)) ?? ofField;
  const format = column?.format;
  const write = column && formatterOf(column.header, formatContext(records, field, lang));
  const get = records.getter(field);

  function contentOf(row: unknown): unknown {
    const value = namingErrors(`The field "${field}" of a row`, () => get(row));
    if (renderer) return namingErrors(`cells.${field}`, () => renderer.call(cells, value, row));
    return (write ?? textOf)(withoutHtml(value, field, htmlKey));
  }
  return { renderer, format, contentOf };
}
