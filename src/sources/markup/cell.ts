// What a cell shows: the text that is searched and filtered, and that names a header.

/** Footnote marks, nested tables, code, and what the markup itself hides. */
export const NOT_TEXT = 'sup,table,script,style,[hidden],[style*="display:none"],[style*="display: none"]';
/** The elements that part words: `<p>New</p><p>York</p>` is not "NewYork". */
const BREAKS_LINE = /^(br|p|div|li|h\d|d[dt])$/;
const INPUT_WITHOUT_TEXT = /checkbox|radio|hidden|password|button|submit/;
const UNTIDY_SPACE = /[^\S ]|\s\s/;

/** One space between words. Most cells are so already, and a test is quicker than a replacement. */
export function tidy(text: string): string {
  return UNTIDY_SPACE.test(text) ? text.replace(/\s+/g, ' ').trim() : text.trim();
}

const textOfChildren = (parent: Element): string => Array.from(parent.childNodes, textOfNode).join('');

function textOfNode(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (!(node instanceof Element) || node.matches(NOT_TEXT)) return '';
  if (node instanceof HTMLSelectElement)
    return Array.from(node.selectedOptions, ({ text }) => text).join(' ');
  if (node instanceof HTMLTextAreaElement) return node.value;
  if (node instanceof HTMLInputElement) return INPUT_WITHOUT_TEXT.test(node.type) ? '' : node.value;

  const text = textOfChildren(node);
  return BREAKS_LINE.test(node.localName) ? ` ${text} ` : text;
}

/** What a cell shows, without footnote marks or a nested table. A cell of images alone gives their `alt`. */
export function cellText(cell?: Element): string {
  if (!cell) return '';
  if (!cell.firstElementChild) return tidy(cell.textContent);
  return tidy(textOfChildren(cell)) || tidy(cell.querySelector('img')?.alt ?? '');
}
