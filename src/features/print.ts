import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Tells its host when the page is about to be printed, and when that is over. */
export class PrintController implements ReactiveController {
  #onPrint: (isPrinting: boolean) => void;
  #handlePrint = ({ type }: Event): void => this.#onPrint(type === 'beforeprint');

  constructor(host: ReactiveControllerHost, onPrint: (isPrinting: boolean) => void) {
    this.#onPrint = onPrint;
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('beforeprint', this.#handlePrint);
    addEventListener('afterprint', this.#handlePrint);
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this.#handlePrint);
    removeEventListener('afterprint', this.#handlePrint);
  }
}
