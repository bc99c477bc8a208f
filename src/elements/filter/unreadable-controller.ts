import { html, nothing, type ReactiveController } from 'lit';
import type { Host } from '../controllers/list-controller.js';
import { isUnreadable } from './controls.js';
import { fieldsIn } from './outer-form.js';

/** Every date is half a date on the way, so the message waits for a pause of this many milliseconds. */
const PAUSE = 800;

/** Says when a box holds what is no value, since the list is then not filtered by what the box seems to say. */
export class UnreadableController implements ReactiveController {
  #host: Host;
  #box?: HTMLInputElement;
  #timer?: number;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
    // A box that goes from no value to no value fires no `input`.
    host.addEventListener('keyup', () => this.#lookAfter(this.#box ? 0 : PAUSE));
    for (const type of ['focusout', 'click']) host.addEventListener(type, () => this.#lookAfter(0));
  }

  /** The update may have filled the box anew. */
  hostUpdated(): void {
    if (this.#box && !isUnreadable(this.#box)) this.#lookAfter(0);
  }

  /** The words are the browser's own, in the reader's language. */
  render(): unknown {
    if (!this.#box) return nothing;
    const name = this.#box.ariaLabel ?? this.#box.labels?.[0]?.textContent.replace(/[:\s]+$/, '');
    return html`<div part="error" role="alert">${name && `${name}: `}${this.#box.validationMessage}</div>`;
  }

  #lookAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const box = (fieldsIn(this.#host) as HTMLInputElement[]).find(isUnreadable);
      if (box === this.#box) return;
      this.#box = box;
      this.#host.requestUpdate();
    }, delay);
  }
}
