import { property } from 'lit/decorators/property.js';
import type { Labels } from '../../core/labels.js';
import type { Localizer } from '../../core/localizer.js';
import { warn } from '../../core/warn.js';
import { LocalizeController } from '../../elements/controllers/localize-controller.js';
import { HydratableElement } from '../../elements/lit-ssr/hydratable-element.js';
import type { XTable } from '../../elements/table/table.js';
import { TableController } from './table-controller.js';

/** Reads a flag's attribute as the other elements do, so `selected="false"` is off. */
export const flag = {
  fromAttribute: (text: string | null): boolean => text !== null && !/^(false|0)$/i.test(text),
};

/** What the tools have in common: a table, and the words of the page's language. */
export class ToolElement extends HydratableElement {
  /** The `id` of the `<x-table>`, where the tool is not inside it. */
  @property() for?: string;

  /** Replaces any text that is shown or spoken. An attribute holds it as JSON. */
  @property() labels?: Labels;

  #tableController = new TableController(this);
  #localizeController: LocalizeController = new LocalizeController(this, () => [this, this.table]);

  protected get table(): XTable | undefined {
    return this.#tableController.table;
  }

  protected get localizer(): Localizer {
    return this.#localizeController.localizer;
  }

  constructor() {
    super();
    this.addController({ hostUpdated: () => this.#checkTable() });
  }

  #checkTable(): void {
    if (this.table || !this.isConnected) return;
    if (document.readyState === 'complete') {
      warn(this, `<${this.localName}> must be inside an <x-table>, or have the id of one in "for".`);
    } else {
      addEventListener('load', () => this.requestUpdate(), { once: true });
    }
  }
}
