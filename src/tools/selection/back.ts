// After Back, a browser restores ticks by their place in the form. Once rows have moved, it ticks the wrong ones.
// So the selected values are kept for the tab, and overrule it.
import { visitType } from '../../browser/location.js';
import { hasLoaded } from '../../browser/tree.js';
import { attempt } from '../../core/attempt.js';
import { SELECTION } from '../../core/tags.js';
import type { Context } from './selectable-rows.js';

export function keepForBack({ host, checkboxes, selected, signal }: Context, repaint: () => void): void {
  const key = (): string =>
    `x-pager selection ${[...document.querySelectorAll<Element>(SELECTION)].indexOf(host)} ${location.href}`;
  // Storage may be full or forbidden.
  const forget = (): void => attempt(() => sessionStorage.removeItem(key()));

  function save(): void {
    const isKept = checkboxes.authored.some((box) => !box.closest('[autocomplete=off]'));
    forget();
    if (isKept) attempt(() => sessionStorage.setItem(key(), JSON.stringify([...selected.values])));
  }

  function recall(): void {
    const values = attempt((): string[] | null => JSON.parse(sessionStorage.getItem(key())!));
    forget();
    repaint();
    if (values) selected.replace(values);
  }

  addEventListener('pagehide', save, { signal });
  if (visitType() !== 'back_forward') return;
  // The browser restores a form once the page has loaded, with no event of its own.
  if (hasLoaded()) setTimeout(recall);
  else addEventListener('pageshow', () => setTimeout(recall), { signal, once: true });
}
