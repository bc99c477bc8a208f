import {
  HydratableElement,
  type Labels,
  LocalizeController,
  type Localizer,
  property,
  warn,
  type XTable,
} from '../index.js';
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
