import { hostOf } from '../../browser/tree.js';
import { onEnd, Scope } from '../shared/scope.js';

/** The pixels that are kept clear around the bar. */
const GAP = 8;

/** Holds a style until the signal aborts. Unlike a `style` attribute, it is no edit of the author's markup. */
function hold(element: Element, style: Keyframe, signal: AbortSignal): void {
  const held = element.animate([style, style], { fill: 'forwards' });
  held.persist();
  onEnd(signal, () => held.cancel());
}

const parentOf = (element: Element): Element | undefined => element.parentElement ?? hostOf(element);

/** The edges within which an element can be seen: the window's, and those of each box that scrolls it. */
function viewOf(element: Element): { left: number; right: number; bottom: number } {
  const view = { left: 0, right: document.documentElement.clientWidth, bottom: innerHeight };
  for (let box = parentOf(element); box && box !== document.body; box = parentOf(box)) {
    if (getComputedStyle(box).overflow === 'visible') continue;
    const { left, right, bottom } = box.getBoundingClientRect();
    view.left = Math.max(view.left, left);
    view.right = Math.min(view.right, right);
    view.bottom = Math.min(view.bottom, bottom);
  }
  return view;
}

/**
 * Places the bar of a selection that is in a header, where there is no room for it. The bar goes under the last row,
 * so that no row moves, and stays at the foot of the window while the table goes on below that.
 * It gives the function to call after each update.
 */
export function placeBar(host: Element, bar: HTMLElement, grid: Element, signal: AbortSignal): () => void {
  const room = new Scope();
  let frame = 0;
  /** What the bar said when it was last placed. To place it lays out the page, which a page turn is spared. */
  let text: string | undefined;

  /** Room under the table, and at the foot of the window for a control that gets the focus. */
  function makeRoom(height: number, isInside: boolean): void {
    const held = room.renew(height, isInside);
    if (!held) return;
    hold(grid, { [isInside ? 'paddingBottom' : 'marginBottom']: `${height}px` }, held);
    hold(document.documentElement, { scrollPaddingBottom: `${height}px` }, held);
  }

  function place(): void {
    const { style } = bar;
    const across = viewOf(grid);
    const edges = grid.getBoundingClientRect();
    const left = Math.max(edges.left, across.left);
    const right = Math.min(edges.right, across.right);
    // A narrow table may have a wider bar.
    style.maxWidth = `${across.right - across.left - 2 * GAP}px`;
    style.position ||= 'fixed';
    const { offsetWidth: width, offsetHeight: height } = bar;
    // A table that scrolls by itself would cut off a bar outside it.
    const isInside = getComputedStyle(grid).overflowX === 'auto';
    makeRoom(height + 2 * GAP, isInside);

    const box = grid.getBoundingClientRect();
    const underRows = isInside ? box.top + grid.clientHeight - height - GAP : box.bottom + GAP;
    const underHeader = host.getBoundingClientRect().bottom + GAP;
    const top = Math.min(underRows, Math.max(underHeader, viewOf(grid).bottom - height - GAP));
    const middle = (left + right - width) / 2;
    const start = Math.max(across.left + GAP, Math.min(middle, across.right - GAP - width));
    // Either way, the browser keeps it in place during a scroll.
    style.position = top === underRows || top === underHeader ? 'absolute' : 'fixed';
    // Any ancestor may be what `top` and `left` count from, so that origin is measured.
    Object.assign(style, { top: '0', left: '0' });
    const origin = bar.getBoundingClientRect();
    Object.assign(style, { top: `${top - origin.top}px`, left: `${start - origin.left}px` });
  }

  const options = { signal, capture: true, passive: true };
  addEventListener('resize', place, options);
  // A scroll within a shadow root is not heard outside it.
  for (const root of [document, grid.getRootNode()]) root.addEventListener('scroll', place, options);
  // In the next frame, since to make room changes sizes that are observed.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(place);
  });
  for (const element of [grid, document.body]) observer.observe(element);
  onEnd(signal, () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    room.end();
  });

  return () => {
    if (bar.textContent !== text) place();
    text = bar.textContent;
  };
}
