const CONTROLS = 'a,button,input,select,textarea';

const describe = (control: Element): string =>
  control.localName +
  (control.getAttribute('aria-label') ?? control.getAttribute('name') ?? control.textContent);

/**
 * Runs a redraw and gives focus back to the control that had it: the one that says the same, else the
 * current page, else the one that took its place.
 */
export function keepFocus(root: () => ParentNode, redraw: () => void): void {
  const controls = (): HTMLElement[] => [...root().querySelectorAll<HTMLElement>(CONTROLS)];
  const focused = (root().getRootNode() as Document).activeElement;
  if (!focused || !root().contains(focused) || !focused.matches(CONTROLS)) return redraw();
  const [said, place] = [describe(focused), controls().indexOf(focused as HTMLElement)];
  redraw();
  const stays = focused.isConnected && describe(focused) === said;
  const now = stays ? [focused as HTMLElement] : controls();
  const heir =
    now.find((control) => describe(control) === said) ??
    now.find((control) => control.matches('[aria-current]')) ??
    now[Math.min(place, now.length - 1)];
  heir?.focus({ preventScroll: true });
}
