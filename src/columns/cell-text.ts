// The text of a cell by its markup alone. It names a header in URLs, so it depends on no style and no guess.
// For a cell of data, see cell-reader.ts.

/** Footnote marks, nested tables, code, and what the markup itself hides. */
const NOT_TEXT = 'sup,table,script,style,[hidden],[style*="display:none"],[style*="display: none"]';
/** The elements that part words: `<p>New</p><p>York</p>` is not "NewYork". */
export const BREAKS_LINE = /^(br|p|div|li|h\d|d[dt])$/;
const INPUT_WITHOUT_TEXT = /checkbox|radio|hidden|password|button|submit/;
const UNTIDY_SPACE = /[^\S ]|\s\s/;

/** One space between words. Most cells are so already, and a test is quicker than a replacement. */
export function tidy(text: string): string {
  return UNTIDY_SPACE.test(text) ? text.replace(/\s+/g, ' ').trim() : text.trim();
}

/** What a form control shows. Any other element gives nothing. */
export function controlTexts(element: Element): string[] | undefined {
  if (element instanceof HTMLSelectElement) return Array.from(element.selectedOptions, ({ text }) => text);
  if (element instanceof HTMLTextAreaElement) return [element.value];
  if (element instanceof HTMLInputElement)
    return INPUT_WITHOUT_TEXT.test(element.type) ? [] : [element.value];
  return undefined;
}

function textOfChildren(parent: Element, leftOut = NOT_TEXT): string {
  let text = '';
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
    if (!(node instanceof Element) || node.matches(leftOut)) continue;
    const inner = controlTexts(node)?.join(' ') ?? textOfChildren(node, leftOut);
    text += BREAKS_LINE.test(node.localName) ? ` ${inner} ` : inner;
  }
  return text;
}

/** What a cell shows, without footnote marks or a nested table. A cell of images alone gives their `alt`. */
export function cellText(cell?: Element): string {
  if (!cell) return '';
  if (!cell.firstElementChild) return tidy(cell.textContent);
  return tidy(textOfChildren(cell)) || tidy(cell.querySelector('img')?.alt ?? '');
}

/** A cell's text, less that of the elements which a selector matches. */
export const textWithout = (cell: Element, selector: string): string =>
  tidy(textOfChildren(cell, `${NOT_TEXT},${selector}`));
