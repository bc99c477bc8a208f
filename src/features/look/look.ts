import type { ReactiveController } from 'lit';
import { beforePaint } from '../../browser/frames.js';
import { isParsing } from '../../browser/tree.js';
import { dataTable } from '../../columns/column.js';
import { sameItems } from '../../core/equal.js';
import type { Table } from '../../elements/table/context.js';
import { addFeature } from '../../elements/table/parts.js';
import { type Mark, writeMarks } from '../marks.js';
import { cellMarks, holdAmounts } from './cell-marks.js';
import { Fitting } from './fitting.js';
import { type Sampled, sampleOf } from './sample.js';

/** `x-pager.css` sets this property. Without it, a table is neither measured nor marked. */
const SWITCH = '--x-look';

/** Works out for `x-pager.css` what a stylesheet cannot: what each column holds, and how wide it is to be. */
class LookController implements ReactiveController {
  #table: Table;
  #marks: Mark[] = [];
  #fitting?: Fitting;
  #connection?: AbortController;
  #isDue = false;
  #sampledFor: unknown[] = [];
  #amounts: boolean[] = [];

  constructor(table: Table) {
    this.#table = table;
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const handleLoad = (): void => {
      this.#fitting?.outdate();
      void this.#update();
    };
    // The stylesheet, or a font, may come after the table.
    addEventListener('load', handleLoad, { signal });
    document.fonts.addEventListener('loadingdone', handleLoad, { signal });
    // A printer gets more rows. A media query tells of that after the rows are there.
    matchMedia('print').addEventListener('change', () => this.#fitting && this.#markCells(), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#fitting?.follow();
  }

  hostUpdated(): void {
    void this.#update();
  }

  async #update(): Promise<void> {
    if (this.#isDue) return;
    this.#isDue = true;
    await beforePaint();
    this.#isDue = false;

    const { host, shown } = this.#table;
    // The end of a load brings another update.
    const isLeaving = shown && host.hasAttribute('loading');
    const isReady = host.isConnected && !isParsing() && !host.items && !isLeaving;
    // The page's other tables read their styles too, before any of them writes.
    const isOn = await (isReady && getComputedStyle(host).getPropertyValue(SWITCH));
    const grid = isOn && dataTable(host);
    if (!grid) return;
    const sample = this.#newSample(grid);
    this.#markCells();
    this.#fitting ??= new Fitting(this.#table, () => this.#update());
    await this.#fitting.update(grid, sample);
  }

  /** Other rows or columns get a sample. Another page or an edit gets none, so that nothing moves. */
  #newSample(grid: HTMLTableElement): Sampled[] | undefined {
    const { columns, source, shown, localize } = this.#table;
    const inputs = [
      source,
      localize.lang,
      ...columns.all.flatMap((it) => [it.field, it.format, it.isHidden]),
    ];
    if (!shown || shown.page.rows?.length === 0 || sameItems(inputs, this.#sampledFor)) return undefined;
    this.#sampledFor = inputs;
    const sample = sampleOf(this.#table, grid);
    this.#amounts = holdAmounts(columns.all, sample, localize.lang);
    return sample;
  }

  #markCells(): void {
    const { host, columns, edits } = this.#table;
    const grid = dataTable(host);
    if (!grid) return;
    const marks = cellMarks(grid, columns.all, this.#amounts);
    this.#marks = edits.unobserved(() => writeMarks(marks, this.#marks));
  }
}

addFeature('look', (table) => new LookController(table));
