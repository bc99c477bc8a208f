// Where each file of the checkout is in the manual. Both kinds of path are relative, and use forward slashes.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';

export const isImage = (file: string): boolean => /\.(gif|jpe?g|png|svg|webp)$/.test(file);

/** `+page.svelte` gives `_2bpage.svelte`: a name that needs no escape in a URL, and that no host hides. */
const plainName = (name: string): string =>
  name.replace(/^[.-]|[^\w.-]/gu, (sign) => `_${sign.codePointAt(0)!.toString(16)}`);

/** `docs/api.md` gives `api.html`, and `src/index.ts` gives `source/src/index.ts.html`. */
export function addressOf(file: string): string {
  if (file === 'README.md') return 'index.html';
  const [, page] = /^docs\/(?!index\.md)([^/]+)\.md$/.exec(file) ?? [];
  if (page) return `${plainName(page)}.html`;
  const path = file.split('/').map(plainName).join('/');
  return isImage(file) ? `source/${path}` : `source/${path}.html`;
}

/** The relative URL that leads from one file's page to another's. */
export const linkBetween = (from: string, to: string): string =>
  posix.relative(posix.dirname(addressOf(from)), addressOf(to)).replace(/^((\.\.\/)*)index\.html$/, './$1');

/** The relative URL of the site's root, from a file's page. */
export const siteRootFrom = (file: string): string => '../'.repeat(addressOf(file).split('/').length);

/** The file that a link in `from` names, and the link's `#anchor`. A link to another site or to `#here` names none. */
export function targetOf(href: string, from: string): { file: string; anchor: string } | undefined {
  if (/^([a-z][\w+.-]*:|\/\/|#|$)/i.test(href)) return undefined;
  const [, path, anchor = ''] = /^([^?#]*)[^#]*(#.*)?$/s.exec(href)!;
  // As on GitHub, a leading slash means the top of the checkout.
  const file = posix.join(path.startsWith('/') ? '.' : posix.dirname(from), unescape(path));
  return { file: file.replace(/\/$/, ''), anchor };
}
