const describe = (control: Element): string => control.getAttribute('aria-label') ?? control.textContent;

/** Runs a redraw. If that takes away the link that had focus, the one that says the same gets it, else the current page. */
export function keepFocus(root: Element, redraw: () => void): void {
  const focused = (root.getRootNode() as Document).activeElement!;
  const said = root.contains(focused) && focused.matches('a,button') && describe(focused);
  redraw();
  if (said && !(focused.isConnected && describe(focused) === said)) {
    const links = [...root.querySelectorAll<HTMLElement>('a,button')];
    const heir =
      links.find((link) => describe(link) === said) ?? links.find((link) => link.ariaCurrent) ?? links.pop();
    heir?.focus({ preventScroll: true });
  }
}
