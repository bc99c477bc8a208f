const CONTROLS = 'a,button';

/** A sort sign is no part of a name: `City▲` is `City⇅`. An arrow alone is a name. */
function nameOf(control: Element): string {
  const name = control.getAttribute('aria-label') ?? control.textContent;
  return name.replace(/[^\p{L}\p{N}]/gu, '') || name;
}

/** The element within `root` that has the focus. */
export function activeElementOf(root: Element): HTMLElement | undefined {
  const active = (root.getRootNode() as Document).activeElement as HTMLElement | null;
  return active && root.contains(active) ? active : undefined;
}

/**
 * Notes which link within `root` has the focus, and returns the function to call after a redraw. If that link
 * is gone by then, the one with the same name gets the focus, else the link of the same header, else the current page,
 * else the last link.
 */
export function holdFocus(root: Element): () => void {
  const focused = activeElementOf(root);
  if (!focused?.matches(CONTROLS)) return () => {};
  const name = nameOf(focused);
  const header = focused.closest('thead th');
  const headerAt = header ? [...root.querySelectorAll('th')].findIndex((cell) => cell === header) : -1;

  return () => {
    if (focused.isConnected && nameOf(focused) === name) return;
    const links = [...root.querySelectorAll<HTMLElement>(CONTROLS)];
    const heir =
      links.find((link) => nameOf(link) === name) ??
      root.querySelectorAll('th')[headerAt]?.querySelector<HTMLElement>(CONTROLS) ??
      links.find((link) => link.ariaCurrent) ??
      links.at(-1);
    heir?.focus({ preventScroll: true });
  };
}

/** Focuses an element that may be no control, with no scrolling. It can take the focus only for as long as it has it. */
export function lendFocus(element: HTMLElement): void {
  const handleBlur = (): void => {
    // It is only the window that has lost the focus.
    if (activeElementOf(element) === element) return;
    element.removeEventListener('blur', handleBlur);
    element.removeAttribute('tabindex');
  };
  if (!element.matches('[tabindex],a[href],button')) {
    element.tabIndex = -1;
    element.addEventListener('blur', handleBlur);
  }
  element.focus({ preventScroll: true });
}
