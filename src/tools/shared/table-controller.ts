import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { nearest } from '../../browser/tree.js';
import { TABLE } from '../../core/tags.js';
import type { XTable } from '../../elements/table/table.js';

type Host = ReactiveControllerHost & HTMLElement & { for?: string };

/** Until it upgrades, an element is no table. */
const isTable = (element?: Element | null): element is XTable =>
  Boolean(element?.matches(TABLE)) && 'allRows' in element!;

/** The table that an id names, or else the one around an element. */
export function tableOf(element: Element, id?: string | null): XTable | undefined {
  const root = element.getRootNode() as Partial<Document>;
  const found = id ? root.getElementById?.(id) : nearest(element, TABLE);
  return isTable(found) ? found : undefined;
}

/** Finds its host's table, and updates the host whenever that table has drawn. */
export class TableController implements ReactiveController {
  table?: XTable;

  #host: Host;
  #follower: ReactiveController = { hostUpdated: () => this.#host.requestUpdate() };
  /** While the host has no table, one may still come: further down the page, or from a framework. */
  #search?: MutationObserver;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#follow(undefined);
    this.#search?.disconnect();
  }

  hostUpdate(): void {
    this.#search?.disconnect();
    if (!this.#host.isConnected) return;
    this.#follow(tableOf(this.#host, this.#host.for));
    if (this.table) return;
    this.#search ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#search.observe(this.#host.getRootNode(), { subtree: true, childList: true });
  }

  #follow(table?: XTable): void {
    if (table === this.table) return;
    this.table?.removeController(this.#follower);
    table?.addController(this.#follower);
    this.table = table;
  }
}
