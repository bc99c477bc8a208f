import type { ReactiveController } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { LocalizeController } from '../../elements/controllers/localize-controller.js';
import type { XFilter } from '../../elements/filter/filter.js';
import { tableOf } from '../shared/table-controller.js';
import { removeStrayNotes } from './draw.js';
import { SelectOptions } from './select-options.js';

/** Fills each `<select data-options>` of a filter. A filter updates when its form, its URL or its table's rows change. */
export class OptionsController implements ReactiveController {
  #filter: XFilter;
  #localize: LocalizeController;
  #selects = new WeakMap<HTMLSelectElement, SelectOptions>();

  constructor(filter: XFilter) {
    this.#filter = filter;
    this.#localize = new LocalizeController(filter, () => [filter, tableOf(filter, filter.for)]);
    filter.addController(this);
  }

  hostUpdated(): void {
    // The author's own options may still be on their way.
    if (!this.#filter.isConnected || isParsing()) return;
    removeStrayNotes(this.#filter);
    for (const select of this.#filter.querySelectorAll<HTMLSelectElement>('select[data-options]')) {
      const options =
        this.#selects.get(select) ?? new SelectOptions(select, this.#filter, () => this.#localize.localizer);
      this.#selects.set(select, options);
      void options.refresh();
    }
  }
}
