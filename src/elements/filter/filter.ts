import { css, type CSSResultGroup, html } from 'lit';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { FormController } from './form-controller.js';

/**
 * Wraps a GET form. It fills the controls from the URL, and writes them back as they change.
 *
 * @slot - The form.
 */
export class XFilter extends ListElement {
  static override styles: CSSResultGroup = css`
    :host(:not([hidden])) {
      display: block;
    }
  `;

  /** @internal */
  protected override readonly listController: ListController = new ListController(this, {
    kind: 'filter',
    fields: () => this.#form.fields,
  });

  #form = new FormController(this, this.listController);

  protected override render(): unknown {
    return html`<slot></slot>`;
  }
}
