/** The host of the shadow root that a node is in. */
export const hostOf = (node: Node): Element | undefined => (node.getRootNode() as Partial<ShadowRoot>).host;

/** `closest`, which also leaves shadow roots. */
export function nearest(element: Element, selector: string): Element | undefined {
  const found = element.closest(selector);
  if (found) return found;
  const host = hostOf(element);
  return host && nearest(host, selector);
}

/** The shadow roots around a connected element, and last its document. */
export function rootsOf(element: Element): Node[] {
  const host = hostOf(element);
  return [element.getRootNode(), ...(host ? rootsOf(host) : [])];
}

export const isBefore = (a: Node, b: Node): boolean =>
  Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

/** While the parser runs, an element's children may not be there yet. */
export const isParsing = (): boolean => globalThis.document?.readyState === 'loading';

export const untilParsed = (): Promise<unknown> =>
  new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));

/** Until the page has loaded, one of its scripts may still be on its way. */
export const hasLoaded = (): boolean => document.readyState === 'complete';
