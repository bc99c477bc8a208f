import { property } from 'lit/decorators/property.js';
import { hasLoaded } from '../../browser/tree.js';
import type { Labels } from '../../core/labels.js';
import type { Localizer } from '../../core/localizer.js';
import { warn } from '../../core/warn.js';
import { LocalizeController } from '../../elements/controllers/localize-controller.js';
import { HydratableElement } from '../../elements/lit-ssr/hydratable-element.js';
import type { XTable } from '../../elements/table/table.js';
import { onEnd, Scope } from './scope.js';
import { NEEDS_TABLE, tableOf } from './table.js';

/** What the tools have in common: a table, and the words of the page's language. */
export class ToolElement extends HydratableElement {
  /** The `id` of the `<x-table>`, where the tool is not inside it. */
  @property() for?: string;

  /** Replaces any text that is shown or spoken. An attribute holds it as JSON. */
  @property() labels?: Labels;

  #table?: XTable;
  #following = new Scope();
  #localizeController: LocalizeController = new LocalizeController(this, () => [this, this.table]);

  constructor() {
    super();
    this.addController({
      hostConnected: () => this.requestUpdate(),
      hostUpdate: () => this.#findTable(),
      hostDisconnected: () => this.#following.end(),
    });
  }

  protected get table(): XTable | undefined {
    return this.#table;
  }

  protected get localizer(): Localizer {
    return this.#localizeController.localizer;
  }

  /** The tool is updated whenever its table has drawn. */
  #findTable(): void {
    if (!this.isConnected) return;
    const table = tableOf(this, this.for);
    if (!table && hasLoaded()) warn(this, `<${this.localName}> ${NEEDS_TABLE}`);
    const signal = this.#following.renew(table);
    if (!signal) return;

    const update = (): void => this.requestUpdate();
    const follower = { hostUpdated: update };
    const search = new MutationObserver(update);
    this.#table = table;
    table?.addController(follower);
    if (!table) {
      // One may still come: further down the page, or from a framework.
      search.observe(this.getRootNode(), { subtree: true, childList: true });
      addEventListener('load', update, { signal });
    }
    onEnd(signal, () => {
      this.#table = undefined;
      table?.removeController(follower);
      search.disconnect();
    });
  }
}
