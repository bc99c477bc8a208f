import { html, noChange, nothing, render } from 'lit';
import { attempt } from '../../core/attempt.js';
import { sameItems } from '../../core/equal.js';
import { memo } from '../../core/memo.js';
import { namingErrors } from '../../core/errors.js';
import type { CellRenderer } from '../../core/types.js';
import type { Column } from '../../columns/column.js';
import type { Records } from '../../rows/records/records.js';
import { boundTexts, holdsNode, withLiveBindings } from './bindings.js';
import { fieldContent, type CellOptions } from './cell-content.js';

/** A row of data, and where it came from. */
export interface ShownRecord {
  row: unknown;
  records: Records;
}

interface Cell {
  column: Column;
  renderer?: CellRenderer;
  content: unknown;
}

/** All that a row is about to show. Making one calls the user's functions, and changes nothing in the page. */
export interface Draft {
  data: ShownRecord;
  options: CellOptions;
  cells: Cell[];
}

/** Gives the function that drafts rows under one set of options. It works out each column once for a set of records. */
export function drafter(options: CellOptions): (data: ShownRecord) => Draft {
  const contentsOf = memo((records: Records) =>
    options.columns.map((column) => ({ column, ...fieldContent(records, options, column.field, column) })),
  );
  return (data) => {
    const cells = contentsOf(data.records).map(({ column, renderer, contentOf }): Cell => ({
      column,
      renderer,
      content: contentOf(data.row),
    }));
    return { data, options, cells };
  };
}

const columnsOf = (cells: Cell[]): unknown[] =>
  cells.flatMap(({ column }) => [column.span, column.format, column.isHidden]);

const isText = ({ content }: Cell): boolean => typeof content === 'string';

function textCell({ column: { span, format, isHidden }, content }: Cell): HTMLTableCellElement {
  const node = document.createElement('td');
  if (span > 1) node.colSpan = span;
  if (isHidden) node.hidden = true;
  if (format !== undefined) node.setAttribute('data-format', format);
  node.textContent = content as string;
  return node;
}

const textsOf = ({ cells }: Draft): unknown[] => boundTexts(cells.map((cell) => cell.content));

/** One `<tr>`, and the record that it shows. */
export class DrawnRow {
  readonly node = document.createElement('tr');
  /** The reader has ticked or typed in it. */
  isTouched = false;

  #draft: Draft;
  #version?: unknown;
  /** Its `.value` bindings were seen to follow what the reader types, so they, not the boxes, hold the truth. */
  #ownsText = false;
  /** Lit draws a row from the first time that a cell holds more than text. Text alone is quicker without it. */
  #hasTemplates = false;

  constructor(draft: Draft) {
    this.#draft = draft;
    // Some custom controls fire only one of the two.
    for (const type of ['input', 'change']) this.node.addEventListener(type, () => this.#touch());
  }

  get data(): ShownRecord {
    return this.#draft.data;
  }

  /** `version` changes when the row's values may have. With `isAfresh`, what a template binds wins over the reader. */
  draw(draft: Draft, version: unknown, isAfresh: boolean): void {
    if (!this.#hasTemplates && draft.cells.every(isText)) this.#drawText(draft);
    else this.#drawTemplates(draft, version, isAfresh);
    this.#draft = draft;
    this.#version = version;
  }

  /** A cell that is right already stays, with any selection in it. */
  #drawText({ cells }: Draft): void {
    if (!this.node.hasChildNodes()) return this.node.append(...cells.map(textCell));
    const before = this.#draft.cells;
    const drawn = [...this.node.cells];
    const hasSameColumns = sameItems(columnsOf(cells), columnsOf(before)) && drawn.length >= cells.length;
    if (!hasSameColumns) return this.node.replaceChildren(...cells.map(textCell));
    cells.forEach(({ content }, at) => {
      if (content !== before[at].content) drawn[at].textContent = content as string;
    });
  }

  #drawTemplates(draft: Draft, version: unknown, isAfresh: boolean): void {
    if (!this.#hasTemplates) this.node.replaceChildren();
    this.#hasTemplates = true;
    const isAsItWas = this.isTouched && version === this.#version;
    const liveNames = this.#ownsText ? ['checked', 'selected', 'value'] : ['checked', 'selected'];

    const contentOf = ({ column, renderer, content }: Cell, at: number): unknown => {
      const before = this.#draft.cells[at];
      const isSameCell = isAsItWas && before?.renderer === renderer && before?.column.field === column.field;
      // A function may make new nodes each time, and the reader's tick would go with the old ones.
      if (isSameCell && holdsNode(content) && holdsNode(before.content)) return noChange;
      return isAfresh ? withLiveBindings(content, liveNames) : content;
    };
    const cells = draft.cells.map((cell, at) => {
      const { span, format = nothing, isHidden } = cell.column;
      const colspan = span > 1 ? span : nothing;
      const content = contentOf(cell, at);
      // On one line, since a space around the content would show under `white-space: pre`.
      return html`<td colspan=${colspan} data-format=${format} ?hidden=${isHidden}>${content}</td>`;
    });

    // A template's own directives run only now, and may throw too.
    namingErrors('A template from cells', () => render(cells, this.node));
  }

  /** The reader has changed a control in the row, and the control's own listeners have run. */
  #touch(): void {
    this.isTouched = true;
    const before = textsOf(this.#draft);
    if (this.#ownsText || before.length === 0) return;
    const now = attempt(() => drafter(this.#draft.options)(this.data));
    this.#ownsText = now !== undefined && !sameItems(before, textsOf(now));
  }
}
