/** The link of a click that the page may handle itself. A click for a new tab or window is left to the browser. */
export function clickedLink(
  event: MouseEvent | KeyboardEvent,
  { allowShift = false } = {},
): HTMLAnchorElement | undefined {
  const isOtherButton = 'button' in event && event.button !== 0;
  const isModified = event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && !allowShift);
  if (isOtherButton || isModified || event.defaultPrevented) return undefined;
  return event.composedPath().find((node): node is HTMLAnchorElement => (node as Element).localName === 'a');
}
