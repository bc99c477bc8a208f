import { validLang } from '../core/labels.js';

/** `closest`, which also leaves shadow roots. */
export function nearest(element: Element | undefined, selector: string): Element | undefined {
  return (
    element && (element.closest(selector) ?? nearest((element.getRootNode() as ShadowRoot).host, selector))
  );
}

export const langOf = (element: Element): string =>
  validLang(nearest(element, '[lang]')?.getAttribute('lang'));

/** While the parser runs, an element's children may not be there yet. */
export const isParsing = (): boolean => document.readyState === 'loading';

/** The link of a click that the page may handle itself. A click for a new tab is left to the browser. */
export function clickedLink(event: MouseEvent, allowShift?: boolean): HTMLAnchorElement | undefined {
  const modified =
    event.button || event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && !allowShift);
  return modified || event.defaultPrevented
    ? undefined
    : (event.composedPath() as HTMLAnchorElement[]).find((node) => node.localName === 'a');
}
