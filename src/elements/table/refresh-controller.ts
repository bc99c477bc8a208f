import type { ReactiveController } from 'lit';
import type { SourceController } from './source-controller.js';

/** Refreshes a table when it has rested for as long as its `refresh` says, and its tab is in view. */
export class RefreshController implements ReactiveController {
  #table: SourceController;
  /** The length of the rest that is being timed. */
  #seconds?: number;
  #timer?: number;

  constructor(table: SourceController) {
    this.#table = table;
    table.host.addController(this);
  }

  hostUpdated(): void {
    const { host, loads } = this.#table;
    this.#rest(host.isConnected && !loads.isRunning ? host.refresh : undefined);
  }

  hostDisconnected(): void {
    this.#rest();
  }

  #rest(seconds?: number): void {
    if (seconds === this.#seconds) return;
    this.#seconds = seconds;
    clearTimeout(this.#timer);
    document.removeEventListener('visibilitychange', this.#refresh);
    if (seconds) this.#timer = setTimeout(this.#refresh, seconds * 1000);
  }

  #refresh = (): void => {
    if (document.hidden) return document.addEventListener('visibilitychange', this.#refresh);
    this.#rest();
    this.#table.refresh();
  };
}
