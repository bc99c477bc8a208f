// Binds a selection to its column of checkboxes.
import { isParsing } from '../../browser/tree.js';
import { cellText } from '../../columns/cell-text.js';
import { type Cell, eachPlacedRow } from '../../columns/grid.js';
import { columnsIn } from '../../columns/header.js';
import type { Localizer } from '../../core/localizer.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import { onEnd } from '../shared/scope.js';
import { holdsData } from '../shared/table.js';
import { keepForBack } from './back.js';
import { type Box, type BoxColumn, boxRenderer, Checkboxes, type Host } from './checkboxes.js';
import { localRows } from './local-rows.js';
import type { Context, SelectableRows } from './selectable-rows.js';
import { serverRows } from './server-rows.js';
import { followTicks, type Ticks } from './ticks.js';

const NO_HEADER =
  'Over data, <x-selection> needs a column: put it in a <th data-field="id">, with the field that tells rows apart.';
const NO_BOXES =
  '<x-selection> found no checkboxes in its rows. Give each an <input type="checkbox" value="…">.';

export interface Binding {
  checkboxes: Checkboxes;
  ticks: Ticks;
  rows: SelectableRows;
  /** Catches up with the rows on screen. */
  update(localizer: Localizer): void;
  /** Brings every box and the selection into step. Those of markup are in the form on every page. */
  paint(): void;
  /** Paints over the ticks that the browser has set, where they say nothing of the selection. */
  overrule(): void;
}

/** `<th> </th>`, also once a `sortable` table has put its link there. */
const isEmpty = (header: Element): boolean =>
  !header.textContent.trim() && !header.querySelector(':not(x-sortable-th)');

/** Where a cell starts in the grid. It may be in any row, such as a footer or the second of a header. */
function startOf(cell: Cell): number | undefined {
  const section = cell.parentElement!.parentElement as HTMLTableSectionElement;
  for (const { cells } of eachPlacedRow(section.rows)) {
    const placed = cells.find((each) => each.cell === cell);
    if (placed) return placed.left;
  }
  return undefined;
}

/** Over data, a selection that is in no cell draws under the first empty header. */
export function findColumn(selection: Host, table: XTable): BoxColumn {
  const cell = selection.closest<Cell>('th,td');
  const own = table.contains(cell) ? cell : null;
  const start = own ? startOf(own) : undefined;
  if (!holdsData(table)) return { start };
  const column = columnsIn(table, table).find((each) =>
    start === undefined ? isEmpty(each.header) : start < each.start + each.span,
  );
  // A header that names no field takes the selection's name: `id[]` gives `id`.
  const isNamed = column?.label || column?.header.dataset.field;
  const field = own?.dataset.field ?? (isNamed ? column.field : selection.name?.replace(/\[\]$/, ''));
  return column && field ? { start: column.start, header: column.header, field } : {};
}

/** A column of ticks is not sorted. The table cannot tell that of a header which does not hold the selection. */
function removeSortLink(header: HTMLElement): void {
  if (!isEmpty(header) || header.dataset.sortable === 'true') return;
  header.dataset.sortable = 'false';
  header.querySelector('x-sortable-th')?.remove();
}

/** The boxes whose names are ours, and so follow the row and the language. */
const named = new WeakSet<Box>();

/** Names a checkbox for a screen reader, unless its author has: by its row's header, or its first cell with text. */
function nameBox(box: Box, { label }: Localizer): void {
  const isNamed = box.matches('[aria-label],[aria-labelledby],[title]') || [...box.labels!].some(cellText);
  if (isNamed && !named.has(box)) return;
  named.add(box);
  const cells = [...(box.closest('tr')?.cells ?? [])];
  const headers = cells.filter((cell) => cell.localName === 'th');
  const name = label('selectRow', { text: [...headers, ...cells].map(cellText).find(Boolean) ?? box.value });
  if (box.ariaLabel !== name) box.ariaLabel = name;
}

/** The binding lasts until the signal aborts. Over data there is none without a column to draw in. */
export function bindColumn(column: BoxColumn, given: Omit<Context, 'checkboxes'>): Binding | undefined {
  const { host, table, signal } = given;
  const { header } = column;
  if (header) {
    removeSortLink(header);
    table.drawColumn(header, boxRenderer(header));
    onEnd(signal, () => table.drawColumn(header));
  } else if (holdsData(table)) {
    // While the page is parsed, the header may be yet to come.
    if (!isParsing()) warn(host, NO_HEADER);
    return undefined;
  }

  const checkboxes = new Checkboxes(host, table, column);
  const context = { ...given, checkboxes };
  const rows = (table.hasAllRows ? localRows : serverRows)(context);
  const ticks = followTicks(context);
  /** The boxes that were last painted off the page too. */
  let painted: Box[] | undefined;

  function paint(): void {
    painted = checkboxes.authored;
    ticks.paint(header ? checkboxes.onPage().concat(painted) : painted);
  }

  function overrule(): void {
    ticks.forget();
    paint();
  }

  function update(localizer: Localizer): void {
    rows.update();
    if (checkboxes.authored !== painted) paint();

    const boxes = checkboxes.onPage();
    for (const box of boxes) {
      const value = checkboxes.valueOfBox(box);
      if (box.header) Object.assign(box, { value, disabled: !value });
      if (!value && (box.header || !box.disabled)) checkboxes.warnOfNoValue();
      nameBox(box, localizer);
    }
    ticks.paint(boxes);
    const hasNone = !header && table.hasAllRows && rows.matches() && checkboxes.authored.length === 0;
    // A lone row may be a placeholder.
    if (hasNone && table.pageRows.length > 1) warn(host, NO_BOXES);
  }

  // For the printer, the table draws other rows with no update.
  for (const type of ['beforeprint', 'afterprint'])
    addEventListener(type, () => host.requestUpdate(), { signal });
  keepForBack(context, overrule);
  return { checkboxes, ticks, rows, update, paint, overrule };
}
