import { element } from './dom.ts';

/** The groups are a comment, a tag's name and a quoted value. */
const TOKENS = /(<!--.*?-->|\/\*.*?\*\/)|(<\/?[a-z][\w-]*)|((?<==)"[^"]*")/s;
const KINDS = ['', 'comment', 'tag', 'value'];

const highlight = (source: string): (Node | string)[] =>
  source.split(TOKENS).flatMap((text, at) => {
    const className = KINDS[at % KINDS.length];
    if (!text) return [];
    return className ? element('span', { className }, text) : text;
  });

export function copyButton(code: Element): HTMLElement {
  const button = element('button', { type: 'button', ariaLive: 'polite' }, 'Copy');
  button.onblur = () => (button.textContent = 'Copy');
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // A page on plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      button.textContent = 'Selected';
    }
  };
  return button;
}

/** Source code with a button that copies it. */
export function codeBlock(source: string): HTMLElement {
  const code = element('code', {}, ...highlight(source));
  const pre = element('pre', { tabIndex: 0 }, code);
  return element('div', { className: 'code', dir: 'ltr' }, pre, copyButton(code));
}
