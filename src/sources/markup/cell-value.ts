// What a cell sorts by: a value that the markup gives, or else its text.
import { cellText, NOT_TEXT, tidy } from './cell.js';

const SORT_ATTRIBUTES = ['data-sort', 'data-order', 'data-sort-value'];
const HOLDER_ATTRIBUTES = [...SORT_ATTRIBUTES, 'datetime'];
/** The elements in a cell that hold a value of their own. */
const HOLDERS = [
  ...SORT_ATTRIBUTES.map((name) => `[${name}]`),
  'time[datetime],data[value],meter,progress,select,textarea',
  'input:not([type=hidden],[type=button],[type=submit])',
].join();
/** `-12.5` or `.5`. Past 15 digits a number would lose some. */
const PLAIN_NUMBER = /^-?(\d{1,15}(\.\d+)?|\.\d+)$/;

/** Attributes and number controls hold numbers as a program writes them, whatever the page's language. */
export const machineValue = (text: string): string | number =>
  PLAIN_NUMBER.test(text) ? Number(text) : text;

function firstAttribute(element: Element, names: string[]): string | undefined {
  if (!element.hasAttributes()) return undefined;
  const name = names.find((candidate) => element.hasAttribute(candidate));
  return name && element.getAttribute(name)!;
}

function isInNestedTable(element: Element, cell: Element): boolean {
  return element.closest('td,th')?.parentElement?.closest('td,th') === cell;
}

/** `<td><time datetime="2024-03-05">Tuesday</time>`, `<td><input value="3">` */
function heldValue(cell: Element): string | number | undefined {
  const holder = cell.querySelector<HTMLInputElement>(HOLDERS);
  if (!holder || isInNestedTable(holder, cell)) return undefined;

  const given = firstAttribute(holder, HOLDER_ATTRIBUTES);
  if (/checkbox|radio/.test(holder.type)) return given ?? (cellText(cell) || Number(holder.checked));
  if (given !== undefined) return machineValue(given);
  const isInPageLanguage = /^(text|select)/.test(holder.type);
  return isInPageLanguage ? holder.value : machineValue(String(holder.value));
}

/** `<td><span hidden>0042</span>Forty-two`, as pages wrote before there were data attributes. */
function hiddenKey(cell: Element): string | undefined {
  const first = cell.firstElementChild;
  if (first !== cell.firstChild || first?.localName !== 'span' || !first.matches(NOT_TEXT)) return undefined;
  return first.textContent.trim() || undefined;
}

export function cellValue(cell?: Element): string | number {
  if (!cell) return '';
  const given = firstAttribute(cell, SORT_ATTRIBUTES);
  if (given !== undefined) return machineValue(given);
  if (!cell.firstElementChild) return tidy(cell.textContent);
  return heldValue(cell) ?? hiddenKey(cell) ?? cellText(cell);
}
