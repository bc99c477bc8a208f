// HTML in a row's value, read as text. No HTML parser is used, so nothing loads or runs, and Trusted Types need no policy.

const UNSEEN = /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1\s*>|$)/;
/** It captures the name. A quoted attribute may hold a `>`. */
const TAG = /<\/?([a-z]\w*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/;
const MARKUP = new RegExp(`${UNSEEN.source}|${TAG.source}`, 'gis');
const PARTS_WORDS = /^(p|br|hr|div|li|d[dt]|t[dh]|h\d|pre|blockquote|figcaption)$/i;
const CHARACTER_REFERENCE = /&#?\w+;/g;

/** The text of a subtitle has the character references of HTML, so the browser's own table of them serves. */
const character = (reference: string): string => new VTTCue(0, 1, reference).getCueAsHTML().textContent ?? '';

/** `<p>Tom &amp; Jerry</p>` gives `Tom & Jerry`. */
function htmlText(html: string): string {
  return html
    .replace(MARKUP, (_markup, _unseen, tag: string = '') => (PARTS_WORDS.test(tag) ? ' ' : ''))
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(CHARACTER_REFERENCE, character)
    .trim();
}

/** A field's value as a cell shows it. With the key `rendered`, both `title.rendered` and `title` hold HTML. */
export function withoutHtml(value: unknown, field: string, htmlKey?: string): unknown {
  if (!htmlKey) return value;
  const isHtmlField = field.split('.').at(-1) === htmlKey;
  const html = isHtmlField ? value : (value as Record<string, unknown> | undefined)?.[htmlKey];
  return typeof html === 'string' ? htmlText(html) : value;
}
