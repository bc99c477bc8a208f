import { shared } from '../../core/shared.js';
import { DRAWN, SHADOW_TEMPLATE } from '../../core/tags.js';

interface Policy {
  createHTML(html: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

/** A comment or a script, in which `<noscript>` is no tag. */
const COMMENT_OR_SCRIPT = /<!--.*?(?:-->|$)|<script[\s>].*?(?:<\/script|$)/;
/** It captures the start tag, the content, and the start of the end tag if there is one. */
const NOSCRIPT = /(<noscript(?:\s[^<>]*)?>)(.*?)(?:(<\/noscript)|(?=<noscript)|$)/;
const NOSCRIPT_IN_PAGE = new RegExp(`${COMMENT_OR_SCRIPT.source}|${NOSCRIPT.source}`, 'gis');

/**
 * Parses a page as this browser would, but runs and loads nothing. `DOMParser` alone reads it as a browser
 * with no scripts does: the content of a `<noscript>` becomes elements, which come alive once they are swapped in.
 */
export function parseHtml(html: string): Document {
  const page = new DOMParser().parseFromString(trusted(escapeNoscripts(html)), 'text/html');
  // What the pattern passed over, such as a <noscript> that is never closed.
  for (const noscript of page.querySelectorAll('noscript')) {
    if (noscript.childElementCount > 0) noscript.textContent = noscript.innerHTML;
  }
  // Our elements draw themselves, and would take a server's drawing for content.
  for (const drawing of page.querySelectorAll(`[${DRAWN}]>${SHADOW_TEMPLATE}`)) drawing.remove();
  return page;
}

/** It comes before parsing, since the parser moves some tags out: the `<div>` of `<p><noscript><div>`. */
function escapeNoscripts(html: string): string {
  return html.replace(NOSCRIPT_IN_PAGE, (match, startTag: string, content: string, endTag?: string) =>
    endTag ? startTag + content.replaceAll('<', '&lt;') + endTag : match,
  );
}

/** The HTML is the page's own, from its own origin, so the policy passes it whole. */
function trusted(html: string): string {
  const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
  // A policy's name can be taken only once, so all copies of the library use the same one.
  const store = shared as { policy?: Policy };
  store.policy ??= trustedTypes?.createPolicy('x-pager', { createHTML: (text) => text });
  return store.policy?.createHTML(html) ?? html;
}
