import type { ReactiveController } from 'lit';
import type { Host } from './list-controller.js';

export interface EditsOptions {
  /** What to observe within the host. */
  observe: MutationObserverInit;
  /** Whether a change is a script's edit, and not the library's own work. */
  isEdit(change: MutationRecord): boolean;
  onEdit(edits: MutationRecord[]): void;
  /** Nothing is observed while this is true. The host asks again at each of its updates. */
  isPaused?(): boolean;
}

/** Tells its host of a script's edits to the markup within it, also those made while it was off the page. */
export class EditsController implements ReactiveController {
  #host: Host;
  #options: EditsOptions;
  #observer?: MutationObserver;

  constructor(host: Host, options: EditsOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#options.isPaused?.()) return;
    this.#observer ??= new MutationObserver((changes) => this.#notice(changes));
    this.#observer.observe(this.#host, this.#options.observe);
  }

  hostUpdate(): void {
    if (!this.#observer && this.#host.isConnected) this.hostConnected();
  }

  /** Takes in the edits that the browser has not told of yet. */
  catchUp(): void {
    this.#notice(this.#observer?.takeRecords() ?? []);
  }

  /** Runs the host's own changes to its markup. They are no edits, and are quicker with no observer. */
  unobserved<T>(change: () => T): T {
    this.catchUp();
    this.#observer?.disconnect();
    try {
      return change();
    } finally {
      this.#observer?.observe(this.#host, this.#options.observe);
    }
  }

  #notice(changes: MutationRecord[]): void {
    const edits = changes.filter(this.#options.isEdit);
    if (edits.length === 0) return;
    this.#options.onEdit(edits);
    // What the host changed in answer is its own work.
    this.#observer?.takeRecords();
  }
}

/** The element that a change is in. */
export const changedElement = ({ target }: MutationRecord): Element | null =>
  target instanceof Element ? target : target.parentElement;
