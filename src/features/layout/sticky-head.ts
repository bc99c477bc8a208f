import { beforePaint } from '../../browser/frames.js';
import { isBefore } from '../../browser/tree.js';

/** `table.css` keeps this much room above a row that is scrolled to. */
const HEIGHT = '--x-head-height';

/** A browser may take a control under the header to be in view, and not scroll to it. */
async function uncover(control: Element, head?: Element): Promise<void> {
  if (!head || head.contains(control) || !head.closest('table')?.contains(control)) return;
  await beforePaint();
  // What is being clicked must not move from under the pointer.
  if (control.matches(':active') || !control.matches(':focus-within')) return;
  const [cover, { top }] = [head.getBoundingClientRect(), control.getBoundingClientRect()];
  if (isBefore(head, control) && top < cover.bottom)
    control.scrollIntoView({ block: 'start', inline: 'nearest' });
}

/** Keeps what the reader goes to from lying under a header. Call what it gives with the element that sticks, or none. */
export function headWatcher(host: HTMLElement): (head?: Element) => void {
  let watched: Element | undefined;
  let observer: ResizeObserver | undefined;
  host.addEventListener('focusin', ({ target }) => void uncover(target as Element, watched));

  return (head) => {
    if (head === watched) return;
    watched = head;
    observer ??= new ResizeObserver(([{ borderBoxSize }]) => {
      host.style.setProperty(HEIGHT, `${Math.ceil(borderBoxSize[0].blockSize)}px`);
    });
    observer.disconnect();
    if (head) observer.observe(head);
    else host.style.removeProperty(HEIGHT);
  };
}
