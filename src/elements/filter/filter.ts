import { type CSSResultGroup, html, nothing } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { FormController } from './form-controller.js';
import { styles } from './styles.js';

const isContent = (node: Node): boolean =>
  node.nodeType === Node.TEXT_NODE ? node.textContent!.trim() !== '' : node.nodeType === Node.ELEMENT_NODE;

/**
 * A search box, or with content the controls that search and filter a list. It fills them from the URL, and writes
 * them back as they change.
 *
 * @slot - The controls, with or without a form around them. With no content, a search box is drawn.
 * @csspart label - The `<label>` around the search box and its text.
 * @csspart search - The search box.
 */
export class XFilter extends ListElement {
  static override styles: CSSResultGroup = styles;

  /** @internal */
  protected override readonly listController: ListController = new ListController(this, {
    kind: 'filter',
    fields: () => this.#form.fields,
  });

  #form = new FormController(this, this.listController, () =>
    this.shadowRoot?.querySelector<HTMLInputElement>('[part~=search]'),
  );

  get #isEmpty(): boolean {
    const mayGetChildren = isParsing() && !this.nextSibling;
    return !mayGetChildren && ![...this.childNodes].some(isContent);
  }

  protected override render(): unknown {
    return html`${this.#isEmpty ? this.#renderSearchBox() : nothing}<slot></slot>`;
  }

  /** In the shadow root, the box belongs to no form of the page. */
  #renderSearchBox(): unknown {
    const text = this.localizeController.localizer.label('search');
    return html`<label part="label">${text}<input part="search" type="search" autocomplete="off" /></label>`;
  }
}
