// A search must know what `cells` would show for rows that are not on screen. They are drawn into a cell of a
// document that loads nothing and runs no custom element.
import { nothing, render, type TemplateResult } from 'lit';
import { isDirectiveResult } from 'lit/directive-helpers.js';
import { isTemplate } from '../../views/drawn/bindings.js';

const MEDIA = 'img,video,audio,iframe';

/** Whether making some content has started a request, as `new Image()` and `until(fetch(…))` do. */
export function startsRequest(content: unknown): boolean {
  if (content instanceof Promise) return true;
  if (Array.isArray(content)) return content.some(startsRequest);
  if (content instanceof Element || content instanceof DocumentFragment)
    return (content instanceof Element && content.matches(MEDIA)) || !!content.querySelector(MEDIA);
  const hasValues = isTemplate(content) || isDirectiveResult(content);
  return hasValues && (content as { values: unknown[] }).values.some(startsRequest);
}

/** The place of `ref(…)` in `<input ${ref(box)}>`. */
function isOnElement({ strings }: TemplateResult, at: number): boolean {
  const before = strings.slice(0, at + 1).join('x');
  return /<[a-z][^<>]*\s$/i.test(before.replace(/"[^"]*"|'[^']*'/g, ''));
}

/** Makes the function that draws content into one scratch cell, and leaves the page and the user's nodes alone. */
export function scratchCell(): (content: unknown) => Element {
  const inert = document.createElement('template').content.ownerDocument;
  const cell = inert.createElement('td');

  function detached(content: unknown): unknown {
    if (Array.isArray(content)) return content.map(detached);
    if (content instanceof Node) return inert.importNode(content, true);
    if (!isTemplate(content)) return content;
    const values = content.values.map((value, at) =>
      isDirectiveResult(value) && isOnElement(content, at) ? nothing : detached(value),
    );
    return { ...content, values };
  }

  return (content) => {
    render(detached(content), cell, { creationScope: inert, isConnected: false });
    return cell;
  };
}
