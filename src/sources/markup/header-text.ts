// The text that names a header. It goes into URLs, so unlike a cell's reading it depends on no style and no guess.

const NOT_NAME = 'sup,table,script,style,[hidden],[style*="display:none"],[style*="display: none"]';
/** `First<br>ascent` is two words. */
const PARTS_WORDS = /^(br|p|div|li|h\d|d[dt])$/;
const SHOWS_NO_VALUE = /checkbox|radio|hidden|password|button|submit/;

const textIn = (parent: Element): string => Array.from(parent.childNodes, textOf).join('');

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(NOT_NAME)) return '';
  if (node instanceof HTMLSelectElement)
    return Array.from(node.selectedOptions, ({ text }) => text).join(' ');
  if (node instanceof HTMLTextAreaElement) return node.value;
  if (node instanceof HTMLInputElement) return SHOWS_NO_VALUE.test(node.type) ? '' : node.value;
  return PARTS_WORDS.test(node.localName) ? ` ${textIn(node)} ` : textIn(node);
}

/** A header of images alone gives the first `alt`. */
export function headerText(cell: Element): string {
  const text = textIn(cell).trim() || (cell.querySelector('img')?.alt ?? '');
  return text.replace(/\s+/g, ' ').trim();
}
