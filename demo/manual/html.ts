import hljs from 'highlight.js';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Languages that highlight.js lacks, and the nearest that it has. */
const NEAREST: Record<string, string> = { svelte: 'html', vue: 'html' };

/** A block of code that the keyboard can scroll. `name` is a language's name or a file's extension. */
export function codeHtml(source: string, name = ''): string {
  const language = NEAREST[name] ?? name;
  const code = hljs.getLanguage(language) ? hljs.highlight(source, { language }).value : escapeHtml(source);
  return `<div class="code"><pre tabindex="0"><code>${code}</code></pre></div>\n`;
}
