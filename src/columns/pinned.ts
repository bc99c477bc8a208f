// The author's word on whether a row is data, which overrules every guess.

/** `<tr data-pinned="false">` */
export const isDeclaredData = (node: Element): boolean =>
  node.getAttribute('data-pinned')?.toLowerCase() === 'false';

/** `<tr data-pinned>` */
export const isPinned = (node: Element): boolean => node.hasAttribute('data-pinned') && !isDeclaredData(node);
