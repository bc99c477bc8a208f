// The copies of a cell that spanned rows. Attributes tie them to it, so that the tie survives a clone of the page.
import type { Cell } from '../../../columns/grid.js';
import type { Outline } from '../../../columns/items.js';

/** A cell and its copies have the same number in these. */
export const ORIGINAL = 'data-x-span';
export const COPY = 'data-x-copy';

const FIELDS = 'input:not([type=button],[type=submit],[type=image],[type=reset]),select,textarea';

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function shownValue(field: Field): string {
  if (field instanceof HTMLSelectElement)
    return Array.from(field.selectedOptions, ({ text }) => text).join(' ');
  return /checkbox|radio|hidden|password|file/.test(field.type) ? '' : field.value;
}

/** A copy has no ids, and shows a form field's value as text, so that the form sends each field once. */
export function copyOf(original: Cell): Cell {
  const copy = original.cloneNode(true) as Cell;
  const fields = original.querySelectorAll<Field>(FIELDS);
  copy.querySelectorAll(FIELDS).forEach((field, at) => field.replaceWith(shownValue(fields[at])));
  for (const element of [copy, ...copy.querySelectorAll('[id]')]) element.removeAttribute('id');
  // A custom element may be a field too. A button's name is sent only when it is pressed.
  for (const element of copy.querySelectorAll('[name]:not(button,input)')) {
    if ((element.constructor as { formAssociated?: boolean }).formAssociated) element.removeAttribute('name');
  }
  copy.removeAttribute(ORIGINAL);
  copy.setAttribute(COPY, original.getAttribute(ORIGINAL)!);
  return copy;
}

/** Brings the copies of these cells, which are in one body, up to date. */
function refresh(originals: Cell[], body: Element): void {
  const fresh = new Map(originals.map((cell) => [cell.getAttribute(ORIGINAL), copyOf(cell)]));
  if (fresh.size === 0) return;
  for (const copy of body.querySelectorAll(`:scope>tr>[${COPY}]`)) {
    const wanted = fresh.get(copy.getAttribute(COPY));
    if (wanted && !wanted.isEqualNode(copy)) copy.replaceWith(wanted.cloneNode(true));
  }
}

/** What the reader types leaves no trace in the markup, so cells with fields are looked at for each new page. */
export function followFields({ containers }: Outline): void {
  for (const { element } of containers) {
    refresh([...element.querySelectorAll<Cell>(`:scope>tr>[${ORIGINAL}]:has(${FIELDS})`)], element);
  }
}

/** A script's edit of a cell reaches its copies. A copy that is edited itself, and a cloned row, go their own way. */
export function followEdits(changes: MutationRecord[]): void {
  const edited = new Map<Element, Set<Cell>>();
  for (const { type, target, addedNodes } of changes) {
    addedNodes.forEach(untieIfClone);
    const element = target instanceof Element ? target : target.parentElement;
    if (type !== 'attributes') element?.closest(`[${COPY}]`)?.removeAttribute(COPY);
    // With a `rowspan` again, it is about to be split anew.
    const original = element?.closest<Cell>(`[${ORIGINAL}]:not([rowspan])`);
    const body = original?.parentElement?.parentElement;
    if (original && body) edited.set(body, (edited.get(body) ?? new Set<Cell>()).add(original));
  }
  for (const [body, originals] of edited) refresh([...originals], body);
}

function untieIfClone(node: Node): void {
  if (!(node instanceof HTMLTableRowElement)) return;
  for (const cell of node.querySelectorAll(`:scope>[${ORIGINAL}]`)) {
    const same = `:scope>tr>[${ORIGINAL}="${CSS.escape(cell.getAttribute(ORIGINAL)!)}"]`;
    if ((node.parentElement?.querySelectorAll(same).length ?? 0) > 1) cell.removeAttribute(ORIGINAL);
  }
}
