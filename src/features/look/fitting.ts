import type { Table } from '../../elements/table/context.js';
import { type Mark, writeMarks } from '../marks.js';
import type { Sampled } from './sample.js';
import { type Fit, holdWidth, measure, roomFor } from './widths.js';

/**
 * Holds the widths of a table's columns, and makes it scroll sideways where they need more room than it has.
 * Both outlast the `<table>` itself, since a server's HTML may bring another with each page.
 */
export class Fitting {
  #table: Table;
  #observer: ResizeObserver;
  #grid?: HTMLTableElement;
  #marks: Mark[] = [];
  #sample: Sampled[] = [];
  #fit?: Fit;
  /** The room that the table had, and its own width, when it was fitted. */
  #fitted?: { room: number; width: number };
  /** How far the reader has scrolled it. */
  #scrolled = 0;

  /** `askForUpdate` leads to a call of `update` before the next paint. */
  constructor(table: Table, askForUpdate: () => void) {
    this.#table = table;
    this.#observer = new ResizeObserver(() => this.#noteResize() && askForUpdate());
  }

  outdate(): void {
    this.#fitted = undefined;
  }

  /** Takes the `<table>` to look after, or none. */
  follow(grid?: HTMLTableElement): void {
    if (grid === this.#grid) return;
    this.#grid = grid;
    this.#observer.disconnect();
    if (!grid) return;
    for (const box of [grid, grid.parentElement!]) this.#observer.observe(box);
    grid.addEventListener('scroll', this.#handleScroll);
  }

  /** With no new sample, the columns are measured only if their room has changed. */
  async update(grid: HTMLTableElement, sample?: Sampled[]): Promise<void> {
    const { columns, edits } = this.#table;
    const isMeasured = sample !== undefined || !this.#fitted;
    this.follow(grid);
    this.#sample = sample ?? this.#sample;
    if (isMeasured) this.#fit = await measure(this.#table, grid, this.#sample);
    edits.unobserved(() => columns.all.forEach(({ header }, at) => holdWidth(header, this.#fit?.widths[at])));

    await this.#markWide(grid, grid.dataset.xWide ?? '');
    if (isMeasured) this.#fitted = { room: roomFor(grid), width: grid.offsetWidth };
    if (!this.#fit?.isWide) return;
    if (grid.scrollLeft === 0) grid.scrollTo({ left: this.#scrolled, behavior: 'instant' });
    this.#markWide(grid, sidesWithMore(grid));
    this.#measureStickyHead(grid);
  }

  /** Whether the table needs another update. */
  #noteResize(): boolean {
    const grid = this.#grid;
    if (!grid?.parentElement) return false;
    const room = roomFor(grid);
    // A later page may have a word that no column has room for.
    const hasOutgrown = grid.offsetWidth > Math.max(room, this.#fitted?.width ?? 0) + 1;
    if (room !== this.#fitted?.room || hasOutgrown) this.outdate();
    return !this.#fitted || Boolean(this.#fit?.isWide);
  }

  #handleScroll = ({ target }: Event): void => {
    const grid = target as HTMLTableElement;
    this.#scrolled = grid.scrollLeft;
    this.#markWide(grid, sidesWithMore(grid));
  };

  /** `<table data-x-wide="left right" tabindex="0">` has more to show on those sides, also to the keyboard. */
  #markWide(grid: HTMLTableElement, sides: string): void {
    const marks: Mark[] = [
      [grid, 'data-x-wide', sides],
      [grid, 'tabindex', '0'],
    ];
    this.#marks = this.#table.edits.unobserved(() => writeMarks(this.#fit?.isWide ? marks : [], this.#marks));
  }

  /** In a box that scrolls, a header cannot stick to the window. The stylesheet moves it down the box instead. */
  #measureStickyHead(grid: HTMLTableElement): void {
    const { host } = this.#table;
    const head = host.sticky && grid.querySelector<HTMLElement>('[data-x-stuck]');
    if (!head) return;
    const start = head.offsetTop - (head.offsetParent === grid ? 0 : grid.offsetTop);
    const travel = grid.clientHeight - start - head.offsetHeight - 1;
    host.style.setProperty('--x-head-start', `${start}px`);
    host.style.setProperty('--x-head-travel', `${travel}px`);
  }
}

function sidesWithMore(box: Element): string {
  const beyond = box.scrollWidth - box.clientWidth;
  const onLeft = box.scrollLeft + (getComputedStyle(box).direction === 'rtl' ? beyond : 0);
  return [onLeft >= 1 && 'left', beyond - onLeft >= 1 && 'right'].filter(Boolean).join(' ');
}
