const NOT_TEXT = 'sup,table,script,style,[hidden],[style*="display:none"],[style*="display: none"]';
const SORT_ATTRIBUTES = ['data-sort', 'data-order', 'data-sort-value'];

function textIn(node: Node): string {
  if (!(node instanceof Element)) return node.nodeType === 3 ? node.nodeValue! : '';
  if (node.matches(NOT_TEXT)) return '';
  if (node instanceof HTMLSelectElement)
    return [...node.selectedOptions].map((option) => option.text).join(' ');
  const { localName, type, value } = node as HTMLInputElement;
  if (/^(input|textarea)$/.test(localName))
    return /checkbox|radio|hidden|password|button|submit/.test(type) ? '' : value;
  const text = Array.from(node.childNodes, textIn).join('');
  return /^(br|p|div|li|h\d|d[dt])$/.test(localName) ? ` ${text} ` : text;
}

const tidy = (text: string): string => (/[^\S ]|\s\s/.test(text) ? text.replace(/\s+/g, ' ') : text).trim();

/** What a cell shows, without footnote marks or a nested table. A cell of images alone gives their `alt`. */
export function cellText(cell?: Element): string {
  if (!cell) return '';
  return tidy(
    cell.firstElementChild
      ? Array.from(cell.childNodes, textIn).join('').trim() || (cell.querySelector('img')?.alt ?? '')
      : cell.textContent,
  );
}

/** Attributes and number controls hold numbers as a program writes them, whatever the page's language. */
export const machineValue = (text: string): string | number =>
  /^-?\d{0,15}(\.\d+)?$/.test(text) && text && text !== '-' ? Number(text) : text;

/** What a cell sorts by. */
export function cellValue(cell?: Element): unknown {
  for (const name of cell?.hasAttributes() ? SORT_ATTRIBUTES : []) {
    if (cell!.hasAttribute(name)) return machineValue(cell!.getAttribute(name)!);
  }
  const first = cell?.firstElementChild;
  if (!first) return tidy(cell?.textContent ?? '');

  const holder = cell.querySelector<HTMLInputElement>(
    `[${SORT_ATTRIBUTES.join('],[')}],time[datetime],data[value],meter,progress,select,textarea,input:not([type=hidden],[type=button],[type=submit])`,
  );
  if (holder && !holder.closest('td,th')?.parentElement?.closest('td,th')?.isSameNode(cell)) {
    const { type, checked, value } = holder;
    const given = [...SORT_ATTRIBUTES, 'datetime']
      .map((name) => holder.getAttribute(name))
      .find((it) => it !== null);
    if (/checkbox|radio/.test(type)) return given ?? (cellText(cell) || Number(checked));
    return given === undefined && /^(text|select)/.test(type) ? value : machineValue(given ?? String(value));
  }
  // Before there were data attributes, pages put a hidden sort key at the start of a cell.
  const isKey = first === cell.firstChild && first.matches('span') && first.matches(NOT_TEXT);
  return (isKey && first.textContent.trim()) || cellText(cell);
}
