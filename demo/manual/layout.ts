// What surrounds an article: the site's header, the article's sections and the list of pages.
import { headerHtml } from '../header.ts';
import { linkBetween, siteRootFrom } from './addresses.ts';
import type { Group } from './contents.ts';
import { escapeHtml } from './html.ts';
import type { Article } from './markdown.ts';

export const titleOf = (file: string, { headings }: Article): string => headings[0]?.text ?? file;

const item = (href: string, text: string, isCurrent = false): string =>
  `<li><a href="${href}"${isCurrent ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a></li>`;

function pagesHtml(here: string, contents: Group[]): string {
  const groups = contents.map(({ title, pages }) => {
    const items = pages.map(({ file, title }) => item(linkBetween(here, file), title, file === here));
    return `${title && `<h2>${escapeHtml(title)}</h2>`}<ul>${items.join('')}</ul>`;
  });
  return `<nav id="All-pages" aria-label="Manual">${groups.join('\n')}</nav>`;
}

function sectionsHtml({ headings }: Article): string {
  const items = headings.filter(({ depth }) => depth === 2).map(({ id, text }) => item(`#${id}`, text));
  if (items.length < 2) return '';
  return `<nav class="sections" aria-label="On this page"><h2>On this page</h2><ul>${items.join('')}</ul></nav>`;
}

/** The list's id has a capital, as no heading's anchor has. */
export function pageHtml(file: string, article: Article, contents: Group[]): string {
  const root = siteRootFrom(file);
  const title = file === 'README.md' ? 'Manual' : titleOf(file, article);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · x-pager</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}demo/demo.css">
<link rel="stylesheet" href="${root}demo/manual.css">
<script src="${root}demo/data/scripts/site.js"></script>
<body>
${headerHtml(root, 'manual/')}
<div class="manual">
<main>
<a class="to-pages" href="#All-pages">All pages of the manual</a>
${article.html}</main>
${pagesHtml(file, contents)}
${sectionsHtml(article)}
</div>
</body>
</html>
`;
}
