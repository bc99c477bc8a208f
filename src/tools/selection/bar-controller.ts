import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { hostOf } from '../../browser/tree.js';

type Host = ReactiveControllerHost & HTMLElement;

/** The pixels that are kept clear around the bar. */
const GAP = 8;

/** Holds a style until it is cancelled. Unlike a `style` attribute, it is no edit of the author's markup. */
const hold = (element: Element, style: Keyframe): Animation =>
  element.animate([style, style], { fill: 'forwards' });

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
 */
export class BarController implements ReactiveController {
  #host: Host;
  #findBar: () => HTMLElement | null;
  #open?: { bar: HTMLElement; grid: Element; listening: AbortController; observer: ResizeObserver };
  #room?: { height: number; holds: Animation[] };
  #frame = 0;
  /** What the bar said when it was last placed. To place it lays out the page, which a page turn is spared. */
  #text?: string;

  constructor(host: Host, findBar: () => HTMLElement | null) {
    this.#host = host;
    this.#findBar = findBar;
    host.addController(this);
  }

  hostUpdated(): void {
    const bar = this.#host.isConnected ? this.#findBar() : null;
    const grid = this.#host.closest('table');
    if (bar !== this.#open?.bar || grid !== this.#open?.grid) {
      this.#close();
      if (bar && grid) this.#watch(bar, grid);
    }
    if (bar?.textContent !== this.#text) this.#place();
    this.#text = bar?.textContent;
  }

  hostDisconnected(): void {
    this.#close();
  }

  #watch(bar: HTMLElement, grid: Element): void {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: true };
    const place = (): void => this.#place();
    addEventListener('resize', place, options);
    // A scroll within a shadow root is not heard outside it.
    for (const root of [document, grid.getRootNode()]) root.addEventListener('scroll', place, options);
    // In the next frame, since to make room changes sizes that are observed.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(place);
    });
    for (const element of [grid, document.body]) observer.observe(element);
    this.#open = { bar, grid, listening, observer };
  }

  #close(): void {
    this.#open?.listening.abort();
    this.#open?.observer.disconnect();
    this.#open = undefined;
    this.#text = undefined;
    this.#freeRoom();
  }

  #place(): void {
    if (!this.#open) return;
    const { bar, grid } = this.#open;
    const { style } = bar;
    const across = viewOf(grid);
    const edges = grid.getBoundingClientRect();
    const left = Math.max(edges.left, across.left);
    const right = Math.min(edges.right, across.right);
    // A narrow table may have a wider bar.
    style.maxWidth = `${across.right - across.left - 2 * GAP}px`;
    style.position ||= 'fixed';
    const { offsetWidth: width, offsetHeight: height } = bar;
    this.#makeRoom(grid, height + 2 * GAP);

    const underRows = grid.getBoundingClientRect().bottom + GAP;
    const underHeader = this.#host.getBoundingClientRect().bottom + GAP;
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

  /** Room under the table, and at the foot of the window for a control that gets the focus. */
  #makeRoom(grid: Element, height: number): void {
    if (height === this.#room?.height) return;
    this.#freeRoom();
    const holds = [
      hold(grid, { marginBottom: `${height}px` }),
      hold(document.documentElement, { scrollPaddingBottom: `${height}px` }),
    ];
    for (const held of holds) held.persist();
    this.#room = { height, holds };
  }

  #freeRoom(): void {
    for (const held of this.#room?.holds ?? []) held.cancel();
    this.#room = undefined;
  }
}
