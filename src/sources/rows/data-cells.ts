// What the cells of data say, whether or not they are on screen.
import { cellText } from '../../columns/cell-text.js';
import { attempt } from '../../core/attempt.js';
import { memo } from '../../core/memo.js';
import type { CellReading } from '../../core/types.js';
import { parts } from '../../elements/table/parts.js';
import { type Getter, textOf } from '../../rows/fields.js';
import type { RowAccess } from '../../rows/row-index.js';
import { rowText } from '../../values/text-of.js';
import type { Records } from '../../rows/records/records.js';
import { fieldContent, type CellOptions } from '../../views/drawn/cell-content.js';
import { scratchCell, startsRequest } from './scratch-cell.js';

/** A cell as `data-format` or `cells` draws it. */
type Drawn = Record<'text' | 'searched', string>;

export interface DataCells extends Required<Pick<RowAccess<unknown>, 'value' | 'text' | 'searched'>> {
  notation?: Records['notation'];
  read(row: unknown, field: string): CellReading;
}

/** So many rows, spread over the list, tell what a column repeats. */
const SAMPLE_SIZE = 200;

const drawnText = (text: string): Drawn => ({ text, searched: text });

export function dataCells(host: Element, records: Records, options: CellOptions): DataCells {
  /** For a field that is not shown as it is: how each row's cell is drawn, or undefined where that cannot be had. */
  const drawerOf = memo((field: string): ((row: unknown) => Drawn | undefined) | undefined => {
    const { renderer, format, contentOf } = fieldContent(records, options, field);
    if (!renderer && !format && !options.htmlKey) return undefined;
    const draw = scratchCell();
    const read = parts.cells?.(host, sampleCells) ?? ((cell) => drawnText(cellText(cell)));
    let makesRequests = false;

    function* sampleCells(): Generator<Element> {
      const [{ rows }, drawSample] = [records, scratchCell()];
      for (let at = 0; at < rows.length; at += Math.ceil(rows.length / SAMPLE_SIZE)) {
        const content = attempt(() => contentOf(rows[at]));
        if (startsRequest(content)) return;
        yield drawSample(content);
      }
    }

    function drawnOf(row: unknown): Drawn | undefined {
      const content = contentOf(row) ?? '';
      if (typeof content === 'string') return drawnText(content);
      makesRequests = startsRequest(content);
      return makesRequests ? undefined : read(draw(content));
    }
    // A function that throws is reported when its row is shown. Until then the row is found by its value.
    return memo((row: unknown) => (makesRequests ? undefined : attempt(() => drawnOf(row))));
  });

  /** A column with no values that says the same in every row, as one of "Edit" links does. */
  function isControlColumn(field: string): boolean {
    const [get, drawn, { rows }] = [records.getter(field), drawerOf(field), records];
    const first = drawn?.(rows[0])?.searched;
    return rows.length > 1 && rows.every((row) => get(row) === undefined && drawn?.(row)?.searched === first);
  }

  const text = memo((field: string): Getter => {
    const [get, drawn] = [records.getter(field), drawerOf(field)];
    return drawn ? (row) => drawn(row)?.text ?? get(row) : get;
  });

  /** What a search reads of a field beside its value. A number is found however it is grouped, so it needs nothing. */
  const shownToSearch = memo((field: string): ((row: unknown) => string) | undefined => {
    const { renderer, format } = fieldContent(records, options, field);
    const drawn = drawerOf(field);
    const isPlainNumber = !renderer && format === 'number';
    if (!drawn || isPlainNumber || isControlColumn(field)) return undefined;
    return (row) => drawn(row)?.searched ?? '';
  });

  /** The empty field is the whole row. */
  function searched(field: string): Getter {
    const get = records.getter(field);
    const fields = field ? [field] : Object.keys(options.cells);
    const shown = fields.flatMap((name) => shownToSearch(name) ?? []);
    if (shown.length === 0) return get;
    const ownText = field ? textOf : rowText;
    return (row) => [ownText(get(row)), ...shown.map((textIn) => textIn(row))].join('\n');
  }

  return {
    notation: records.notation,
    value: records.getter,
    text,
    searched,
    read: (row, field) => ({ value: records.getter(field)(row), text: textOf(text(field)(row)) }),
  };
}
