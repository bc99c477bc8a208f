// The list of the manual's pages, in the order and the groups of the README's "Manual" section.
import { marked, type Token } from 'marked';
import { targetOf } from './addresses.ts';
import { plainText } from './markdown.ts';

export interface Group {
  title: string;
  pages: { file: string; title: string }[];
}

function manualSection(readme: string): Token[] {
  const tokens = marked.lexer(readme);
  const isSection = (token: Token): boolean => token.type === 'heading' && token.depth <= 2;
  const start = tokens.findIndex((token) => isSection(token) && /^#+ Manual\s*$/.test(token.raw));
  const rest = start < 0 ? [] : tokens.slice(start + 1);
  const end = rest.findIndex(isSection);
  return end < 0 ? rest : rest.slice(0, end);
}

/** A heading or some bold text starts a group. `titles` has every page by its file, so that none is left out. */
export function contentsOf(readme: string, titles: Map<string, string>): Group[] {
  const unlisted = new Map(titles);
  const groups: Group[] = [{ title: '', pages: [{ file: 'README.md', title: 'Overview' }] }];
  marked.walkTokens(manualSection(readme), (token) => {
    if (token.type === 'heading' || token.type === 'strong')
      groups.push({ title: plainText([token]).replace(/[.:]$/, ''), pages: [] });
    const file = token.type === 'link' && targetOf(token.href, 'README.md')?.file;
    if (file && unlisted.delete(file)) groups.at(-1)!.pages.push({ file, title: plainText([token]) });
  });
  groups.push({ title: 'More', pages: [...unlisted].map(([file, title]) => ({ file, title })) });
  return groups.filter(({ pages }) => pages.length > 0);
}
