import { type CSSResultGroup, html, nothing, type PropertyValues } from 'lit';
import { clickedLink } from '../../browser/clicks.js';
import { ALL } from '../../core/all-rows.js';
import { type PagerOptions, pagerRules, type View } from '../../core/options.js';
import { extentRules } from '../../core/position.js';
import type { Rule } from '../../core/rules.js';
import type { Extent, ListState, Position } from '../../core/types.js';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { option } from '../option.js';
import { AutoLoadController } from './auto-load-controller.js';
import { describeDrawing, type Drawing } from './drawing.js';
import { FitController } from './fit-controller.js';
import { NavController } from './nav-controller.js';
import { lastPage, positionRules, shownPosition, stepWhileLoading } from './shown-position.js';
import { styles } from './styles.js';

/**
 * Links to the pages of a list.
 *
 * @slot first - An icon for the link to the first page.
 * @slot prev - An icon for the link to the page before.
 * @slot next - An icon for the link to the next page.
 * @slot last - An icon for the link to the last page.
 * @csspart nav - The `<nav>` around everything.
 * @csspart list - The list of links.
 * @csspart link - Every link.
 * @csspart page - A link to a numbered page.
 * @csspart current - The current page.
 * @csspart gap - The mark for pages left out.
 * @csspart first - The link to the first page.
 * @csspart prev - The link to the page before.
 * @csspart next - The link to the next page.
 * @csspart last - The link to the last page.
 * @csspart more - The link that adds the next page, with `mode="more"`.
 * @csspart disabled - A link that leads nowhere.
 * @csspart summary - The "21–30 of 390".
 * @csspart size - The size picker.
 * @csspart jump - The box for a page number.
 * @cssprop --x-pager-accent - The current page's fill, and the focus ring.
 * @cssprop --x-pager-accent-text - The current page's text.
 * @cssprop --x-pager-border - The colour of borders.
 * @cssprop --x-pager-hover - A link's fill under the pointer.
 * @cssprop [--x-pager-radius=0.375em] - The rounding of corners.
 * @cssprop [--x-pager-size=2.25em] - The least width and height of a link.
 * @cssprop [--x-pager-gap=0.25em] - The space between links.
 * @cssprop [--x-pager-margin=0.75em] - The space above and below.
 * @cssprop --x-pager-align - A `justify-content` value, such as `center` or `space-between`.
 */
export class XPager extends ListElement implements PagerOptions, Extent {
  static override styles: CSSResultGroup = styles;

  /** The current page. Setting it overrides the URL until the URL next changes. */
  @option(positionRules.page) page!: number;

  /** The number of rows in the whole list. */
  @option(extentRules.total) total?: number;

  /** The number of pages, where the number of rows is not known. */
  @option(extentRules.pages) pages?: number;

  /** With no total: there is a page after this one. */
  @option(extentRules.hasNext) hasNext?: boolean;

  /** The cursor of the next page. */
  @option(extentRules.nextCursor) nextCursor?: string;

  /** The cursor of the page before. */
  @option(extentRules.prevCursor) prevCursor?: string;

  /** Which numbers show. `more` has one link in their place, which adds the next page under the rows. @default elided */
  @option(pagerRules.mode) mode?: 'elided' | 'fixed' | 'adaptive' | 'compact' | 'simple' | 'more';

  /** Pages on each side of the current one; in `adaptive` mode, steps, and 5 by default. @default 4 */
  @option(pagerRules.around) around?: number;

  /** Pages at each end. @default 1 */
  @option(pagerRules.ends) ends?: number;

  /** Items in `fixed` mode, gaps counted. @default 7 */
  @option(pagerRules.slots) slots?: number;

  /** Shows links to the first and last page. */
  @option(pagerRules.firstLast) firstLast?: boolean;

  /** Leaves out Previous and Next. */
  @option(pagerRules.noPrevNext) noPrevNext?: boolean;

  /** Shows "21–30 of 390". `pages` shows "Page 3 of 39", and `rows pages` both. */
  @option(pagerRules.summary) summary?: boolean | string;

  /** Offers these page sizes, as in `10 25 all`. `all` is for up to 10,000 rows in the browser. */
  @option(pagerRules.pageSizes) pageSizes?: string | (number | 'all')[];

  /** With `mode="more"`, follows the link as it scrolls into view. */
  @option(pagerRules.autoLoad) autoLoad?: boolean;

  /** Shows a box to type a page number in. */
  @option(pagerRules.jump) jump?: boolean;

  /** The accessible name of the `nav`. @default Pagination */
  @option(pagerRules.label) label?: string;

  /** `bootstrap3`, `bootstrap4`, `bootstrap5`, a name from `configure({ views })`, or a function of the items. */
  @option(pagerRules.view) view?: string | View;

  /** Text of the link to the first page. @default « */
  @option(pagerRules.firstIndicator) firstIndicator?: string;

  /** Text of the link to the page before. @default ‹ */
  @option(pagerRules.prevIndicator) prevIndicator?: string;

  /** Text of the link to the next page. @default › */
  @option(pagerRules.nextIndicator) nextIndicator?: string;

  /** Text of the link to the last page. @default » */
  @option(pagerRules.lastIndicator) lastIndicator?: string;

  /** Text of a gap. @default … */
  @option(pagerRules.gapIndicator) gapIndicator?: string;

  #list: ListController = new ListController(this, {
    kind: 'pager',
    position: () => shownPosition(this.#list),
    lastPage: () => lastPage(this.#list),
    offersSizes: () => this.pageSizes !== undefined,
    listsAll: () => Boolean(this.pageSizes?.includes(ALL)),
    loadsMore: () => this.mode === 'more',
    urlChanged: () => this.setOption('page', undefined),
  });

  /** @internal */
  protected override readonly listController = this.#list;

  #nav = new NavController(this, () => (this.#drawing?.isLight ? this.#drawing : undefined));

  #fit = new FitController(this, () => this.#nav.nav);
  /** There is none where the pager has nothing to show. */
  #drawing?: Drawing;
  /** The last total that a script gave. */
  #knownTotal?: number;
  #hasStarted = false;

  constructor() {
    super();
    this.addEventListener('click', (click) => this.#handleClick(click));
    new AutoLoadController(this, this.#list, () => ({ nav: this.#nav.nav, changes: this.#drawing?.changes }));
  }

  /** @internal The page, and within a table the extent, read as they are shown. */
  override getOption(name: string, rule: Rule): unknown {
    const isShown = name === 'page' || (name in extentRules && this.#list.table);
    return isShown ? shownPosition(this.#list)[name as keyof Position] : super.getOption(name, rule);
  }

  // Not `willUpdate`, which is left to subclasses: what they set there is drawn, whether or not they call `super`.
  protected override update(changed: PropertyValues): void {
    this.#drawing = this.#describe();
    super.update(changed);
  }

  protected override render(): unknown {
    const drawing = this.isOnServer ? this.#describe() : this.#drawing;
    if (!drawing) return nothing;
    const { label, content, isLight } = drawing;
    return isLight
      ? html`<slot name="view"></slot>`
      : html`<nav part="nav" aria-label=${label}>${content}</nav>`;
  }

  protected override updated(): void {
    // A table that gets the rows speaks of them, and corrects the URL, itself.
    if (!this.isConnected || this.#list.table?.getsRows()) return;
    const total = this.total ?? this.#knownTotal;
    if (this.#knownTotal !== undefined && total !== this.#knownTotal) this.#list.announce('filter');
    this.#knownTotal = total;
    this.#list.keepWithinPages(!this.#hasStarted);
    this.#hasStarted = true;
  }

  #describe(): Drawing | undefined {
    return describeDrawing({
      list: this.#list,
      localizer: this.localizeController.localizer,
      narrow: (options) => this.#fit.narrow(options),
      navigate: (change) => this.#handleField(change),
    });
  }

  #handleField(change: Partial<ListState>): void {
    this.navigate(change);
    // A change that was cancelled must not stay in the field.
    this.requestUpdate();
  }

  #handleClick(click: MouseEvent): void {
    const link = clickedLink(click);
    const change = link && this.#drawing?.changes.get(link.href);
    if (!change) return;
    const step = this.mode === 'more' ? undefined : stepWhileLoading(this.#list, link.rel);
    // The change is applied to the URL as it is now, since not every browser tells of a router's writes.
    this.#list.navigate(step ?? change, { click });
  }
}
