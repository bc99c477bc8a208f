import { css, type CSSResultGroup, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { warn } from '../../core/warn.js';
import { ToolElement } from '../shared/tool-element.js';
import { Problem } from './problem.js';
import { TotalController } from './total-controller.js';

/**
 * The sum of a column over the rows that match, or its mean, least or greatest value, or count.
 *
 * @csspart value - The figure.
 * @csspart error - The message that stands in its place where there can be none.
 */
export class XTotal extends ToolElement {
  static override styles: CSSResultGroup = css`
    [part='error'] {
      font-style: italic;
      font-weight: normal;
      white-space: normal;
    }
  `;

  /** The column's field. With `of="count"` it may be left out, to count the rows. */
  @property() field?: string;

  /** What to work out. Blank cells are left out of each. @default sum */
  @property() of?: 'sum' | 'mean' | 'min' | 'max' | 'count';

  /** Where an API's reply holds the figure, as in `meta.sum`. The server works it out, and it is written as the column is. */
  @property() path?: string;

  /** `page` takes only the rows on screen. Without `path`, that is all that a server's list allows. @default all */
  @property() scope?: 'all' | 'page';

  #total: TotalController = new TotalController(this, () => [
    this.table,
    {
      field: this.field,
      path: this.path,
      of: this.of ?? 'sum',
      scope: this.scope ?? 'all',
      lang: this.localizer.lang,
    },
  ]);

  /** The figure as a number, or as a `bigint` if it is whole and too long for one. It is undefined where there is none. */
  get value(): number | bigint | undefined {
    const { outcome } = this.#total;
    return outcome instanceof Error ? undefined : outcome?.value;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#total.settled;
    return super.getUpdateComplete();
  }

  protected override updated(): void {
    const { outcome } = this.#total;
    if (outcome instanceof Error && outcome.message) warn(this, `<${this.localName}>: ${outcome.message}`);
  }

  /** The figure is in the shadow root, so a table around it sees no edit. */
  protected override render(): unknown {
    const { outcome } = this.#total;
    if (!(outcome instanceof Error)) return html`<bdi part="value">${outcome?.text ?? nothing}</bdi>`;
    const isForReader = outcome instanceof Problem;
    const message = isForReader
      ? this.localizer.label(outcome.label, { text: outcome.text })
      : outcome.message;
    return html`<span part="error">${message}</span>`;
  }
}
