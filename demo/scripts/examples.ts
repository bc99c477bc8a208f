// Shows each example's source after it. The source is read from the example itself, so the two cannot differ.
import { codeBlock, copyButton } from './code-block.ts';
import { element } from './dom.ts';
import { fitFrame } from './fit-frame.ts';

/** An element's content as it was typed: with no common indent, and `summary` for `summary=""`. */
function sourceOf(live: Element): string {
  const html = live.innerHTML.replace(/^\n|\s+$/g, '');
  const [indent] = /^ */.exec(html)!;
  return html.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/(?<!value)=""/g, '');
}

async function showSource(example: Element): Promise<void> {
  const live = example.querySelector('.live')!;
  const source = live instanceof HTMLIFrameElement ? await (await fetch(live.src)).text() : sourceOf(live);
  const open = !example.matches('.folded');
  example.append(element('details', { open }, element('summary', {}, 'Source'), codeBlock(source.trim())));
}

export function showExamples(): void {
  document.querySelectorAll('iframe').forEach(fitFrame);
  for (const code of document.querySelectorAll('.manual .code code'))
    code.parentElement!.after(copyButton(code));
  document.querySelectorAll('.example').forEach(showSource);
  for (const part of document.querySelectorAll('[data-static] .needs-server > :not(details)')) part.remove();
}
