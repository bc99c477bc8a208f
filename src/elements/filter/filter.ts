import { type CSSResultGroup, html, nothing, type PropertyValues } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { nonEmptyText } from '../../core/rules.js';
import { shared } from '../../core/shared.js';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { option } from '../option.js';
import { meaningOf } from './controls.js';
import { FormController, type OwnBox } from './form-controller.js';
import { styles } from './styles.js';
import { UnreadableController } from './unreadable-controller.js';

const isContent = (node: Node): boolean =>
  node.nodeType === Node.TEXT_NODE ? node.textContent!.trim() !== '' : node.nodeType === Node.ELEMENT_NODE;

/** What `XFilter.forEach` was given. */
const visitors: ((filter: XFilter) => void)[] = [];

/**
 * A search box, or with content the controls that search and filter a list. It fills them from the URL, and writes
 * them back as they change.
 *
 * @slot - The controls, with or without a form around them. With no content, a search box is drawn.
 * @csspart label - The `<label>` around the search box and its text.
 * @csspart search - The search box.
 * @csspart error - The message for a box that holds no value, such as 31 June.
 */
export class XFilter extends ListElement {
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** Calls a function once with each filter, in whatever root it is: those on the page, and those to come. */
  static forEach(visit: (filter: XFilter) => void): void {
    visitors.push(visit);
    shared.refresh?.();
  }

  /** The name of the box that is drawn with no content. A field's name makes it filter that column. By default it searches. */
  @option(nonEmptyText) name?: string;

  /** @internal */
  protected override readonly listController: ListController = new ListController(this, {
    kind: 'filter',
    fields: () => (this.isOnServer ? [] : this.#form.fields),
  });

  #form: FormController = new FormController(this, this.listController, () => this.#ownBox);
  #unreadable: UnreadableController = new UnreadableController(this);

  /** How many of the visitors have had this filter. */
  #visits = 0;

  /** The field that a control of this name filters, as `status` for `filter[status]`. The search and the sort have none. */
  fieldOf(name: string): string | undefined {
    const meaning = meaningOf(name, this.listController.settings);
    return meaning.part === 'filters' ? meaning.field : undefined;
  }

  protected override update(changed: PropertyValues): void {
    while (this.#visits < visitors.length) visitors[this.#visits++](this);
    super.update(changed);
  }

  get #ownBox(): OwnBox | undefined {
    if (!this.#isEmpty) return undefined;
    const { settings } = this.listController;
    const meaning = meaningOf(this.name ?? settings.searchParam, settings);
    return { ...meaning, control: this.shadowRoot?.querySelector<HTMLInputElement>('[part~=search]') };
  }

  get #isEmpty(): boolean {
    const mayGetChildren = isParsing() && !this.nextSibling;
    return !mayGetChildren && ![...this.childNodes].some(isContent);
  }

  protected override render(): unknown {
    // A server cannot see the content, so there the slot decides.
    if (this.isOnServer) return html`<slot>${this.#renderSearchBox()}</slot>`;
    return html`${this.#isEmpty ? this.#renderSearchBox() : nothing}<slot
      ></slot>${this.#unreadable.render()}`;
  }

  /** In the shadow root, the box belongs to no form of the page. */
  #renderSearchBox(): unknown {
    const text = this.localizeController.localizer.label('search');
    return html`<label part="label">${text}<input part="search" type="search" autocomplete="off" /></label>`;
  }
}
