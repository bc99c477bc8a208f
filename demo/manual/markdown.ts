// Markdown as GitHub shows it, with the same anchors.
import Slugger from 'github-slugger';
import { Marked, type Token, type Tokens } from 'marked';
import { codeHtml, escapeHtml } from './html.ts';

export interface Heading {
  depth: number;
  id: string;
  text: string;
}

export interface Article {
  html: string;
  headings: Heading[];
}

/** What a reader sees of some inline Markdown. */
export const plainText = (tokens: Token[]): string =>
  tokens
    .map((token) => {
      if (token.type === 'html' || token.type === 'image') return '';
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? token.text : '';
    })
    .join('');

/** Comments and these tags pass. Any other markup is shown as text, so that a stray `<x-table>` breaks no page. */
const KEPT_OR_BRACKET = /(<!--.*?-->|<\/?(?:br|details|kbd|sub|summary|sup)\s*\/?>)|</gs;

/** Such as `page-size`, which is not to break at its hyphen. */
const SHORT_NAME = /^\S{1,22}$/;

/** A row with more characters than this is too wide for a phone, where its table is shown as a list. */
const WIDEST_ROW = 50;

function tableHtml({ header, rows }: Tokens.Table, inline: (tokens: Token[]) => string): string {
  const isFigure = ({ text }: Tokens.TableCell): boolean => /^\W*(\d[\d.,]*\s?\S{0,3})?\W*$/.test(text);
  const aligns = header.map(
    ({ align }, at) => align ?? (at > 0 && rows.every((row) => isFigure(row[at])) ? 'right' : 'left'),
  );
  const head = header.map(({ tokens, text }, at) =>
    text ? `<th class="${aligns[at]}">${inline(tokens)}</th>` : '<td></td>',
  );
  const cell = ({ tokens }: Tokens.TableCell, at: number): string =>
    `<td class="${aligns[at]}" data-label="${escapeHtml(plainText(header[at].tokens))}">${inline(tokens)}</td>`;
  const isWide = [header, ...rows].some(
    (row) => plainText(row.flatMap(({ tokens }) => tokens)).length > WIDEST_ROW,
  );
  return `<div class="scroller" tabindex="0"><table${isWide ? ' class="wide"' : ''}>
<thead><tr>${head.join('')}</tr></thead>
<tbody>${rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n')}</tbody>
</table></div>\n`;
}

/** `relink` gives the URL on the site for each link and image. */
export function renderMarkdown(markdown: string, relink: (href: string) => string): Article {
  const slugger = new Slugger();
  const headings: Heading[] = [];
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = relink(token.href);
    },
    renderer: {
      heading({ tokens, depth }) {
        const text = plainText(tokens);
        const id = slugger.slug(text);
        headings.push({ depth, id, text });
        const content = this.parser.parseInline(tokens);
        const linked = content.includes('<a ') ? content : `<a href="#${id}">${content}</a>`;
        return `<h${depth} id="${id}">${linked}</h${depth}>\n`;
      },
      table(table) {
        return tableHtml(table, (tokens) => this.parser.parseInline(tokens));
      },
      codespan: ({ text }) =>
        `<code${SHORT_NAME.test(text) ? ' class="name"' : ''}>${escapeHtml(text)}</code>`,
      code: ({ text, lang }) => codeHtml(text, lang?.split(' ')[0]),
      html: ({ text }) => text.replace(KEPT_OR_BRACKET, (_, kept?: string) => kept ?? '&lt;'),
    },
  });
  return { html: marked.parse(markdown, { async: false }), headings };
}
