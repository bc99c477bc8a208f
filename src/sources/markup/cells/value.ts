// The values that markup gives in attributes and controls, which come before a cell's text.

const SORT_ATTRIBUTES = ['data-sort', 'data-order', 'data-sort-value'];
const HOLDER_ATTRIBUTES = [...SORT_ATTRIBUTES, 'datetime'];
const SORT_HOLDERS = SORT_ATTRIBUTES.map((name) => `[${name}]`).join();
/** The elements in a cell that hold a value of their own. */
export const HOLDERS = [
  SORT_HOLDERS,
  'time[datetime],data[value],meter,progress[value],select,textarea',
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

/** `<td data-sort="2">` */
export function givenValue(cell: Element): string | number | undefined {
  const given = firstAttribute(cell, SORT_ATTRIBUTES);
  return given === undefined ? undefined : machineValue(given);
}

/** A holder that is out of sight counts if it is meant for sorting, or if the cell shows no text, as with a switch. */
export function unseenHolder(cell: Element, text: string): Element | undefined {
  const holder = cell.querySelector(text ? SORT_HOLDERS : HOLDERS);
  return holder && !isInNestedTable(holder, cell) ? holder : undefined;
}

/** `<time datetime="2024-03-05">Tuesday</time>`, `<input value="3">`. `text` is that of the whole cell. */
export function heldValue(element: Element, text: string): string | number {
  const holder = element as HTMLInputElement;
  const given = firstAttribute(holder, HOLDER_ATTRIBUTES);
  if (/checkbox|radio/.test(holder.type)) return given ?? (text || Number(holder.checked));
  if (given !== undefined) return machineValue(given);
  const isInPageLanguage = /^(text|select)/.test(holder.type);
  return isInPageLanguage ? holder.value : machineValue(String(holder.value));
}
