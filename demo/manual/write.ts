// Writes the manual: the README, every page of docs/, and each file that they link to. No other file is published.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { addressOf, isImage, linkBetween, targetOf } from './addresses.ts';
import { contentsOf } from './contents.ts';
import { codeHtml, escapeHtml } from './html.ts';
import { pageHtml, titleOf } from './layout.ts';
import { type Article, renderMarkdown } from './markdown.ts';

/** What a folder's page leaves out: hidden files, and what tools make. */
const UNLISTED = /^(\..*|__pycache__|build|data|dist|node_modules|out|package-lock\.json|.*\.tgz)$/;

/** `link` gives the URL of another file's page, and has that page written. */
function sourceArticle(root: string, file: string, link: (file: string) => string): Article {
  const path = join(root, file);
  const title = `<h1>${escapeHtml(file)}</h1>\n`;
  if (!statSync(path).isDirectory())
    return { html: title + codeHtml(readFileSync(path, 'utf8'), extname(file).slice(1)), headings: [] };
  const items = readdirSync(path, { withFileTypes: true })
    .filter((entry) => !UNLISTED.test(entry.name) && !entry.isSymbolicLink())
    .map(({ name }) => `<li><a href="${link(`${file}/${name}`)}">${escapeHtml(name)}</a></li>`);
  return { html: `${title}<ul>${items.join('')}</ul>`, headings: [] };
}

/** A symbolic link could point anywhere. */
function isInCheckout(root: string, file: string): boolean {
  const path = join(realpathSync(root), file);
  return !/^\.\.?(\/|$)/.test(file) && existsSync(path) && realpathSync(path) === path;
}

/** Replaces `folder` with the manual of the checkout at `root`. Returns a message for each link that leads to no file. */
export function writeManual(root: string, folder: string): string[] {
  const read = (file: string): string => readFileSync(join(root, file), 'utf8');
  const docs = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  const wanted = new Set(['README.md', ...docs]);
  const problems: string[] = [];

  function render(file: string): Article {
    const link = (other: string): string => {
      wanted.add(other);
      return linkBetween(file, other);
    };
    if (!file.endsWith('.md')) return sourceArticle(root, file, link);
    return renderMarkdown(read(file), (href) => {
      const target = targetOf(href, file);
      if (!target) return href;
      if (isInCheckout(root, target.file)) return link(target.file) + target.anchor;
      problems.push(`${file} links to ${href}, which is no file of the project.`);
      return href;
    });
  }

  function write(file: string, content: string | Buffer): void {
    const path = join(folder, addressOf(file));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  // The loop also comes to the files that rendering adds to the set.
  const articles = new Map<string, Article>();
  for (const file of wanted) if (!isImage(file)) articles.set(file, render(file));
  const titles = new Map(docs.map((file) => [file, titleOf(file, articles.get(file)!)]));
  const contents = contentsOf(read('README.md'), titles);

  for (const file of wanted) {
    const article = articles.get(file);
    write(file, article ? pageHtml(file, article, contents) : readFileSync(join(root, file)));
  }
  removeAllBut(new Set([...wanted].map((file) => join(folder, addressOf(file)))), folder);
  return problems;
}

/** The folder is never emptied, since a server may be reading it, or another build writing it. */
function removeAllBut(kept: Set<string>, folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) removeAllBut(kept, path);
    else if (!kept.has(path)) rmSync(path, { force: true });
  }
}
