import { type CSSResultGroup, html, nothing, type PropertyValues } from 'lit';
import { clickedLink } from '../../browser/clicks.js';
import { isParsing } from '../../browser/tree.js';
import { ALL } from '../../core/all-rows.js';
import { orElse } from '../../core/errors.js';
import { customView, type PagerOptions, pagerRules, type View } from '../../core/options.js';
import { pagerItems } from '../../core/pager-items.js';
import { extentRules, locate } from '../../core/position.js';
import { type Rule, whole } from '../../core/rules.js';
import { type Skin, skins } from '../../core/skins.js';
import { summaryText } from '../../core/summary.js';
import { DRAWN } from '../../core/tags.js';
import type { Extent, ListState, Page, PagerItem, Position } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { option } from '../option.js';
import { type AutoLink, AutoLoadController } from './auto-load-controller.js';
import { type FieldContext, renderJump, renderSizes } from './fields.js';
import { FitController } from './fit-controller.js';
import { type LightNav, NavController } from './nav-controller.js';
import { styles } from './styles.js';
import { renderList } from './views.js';

const positionRules = { ...extentRules, page: whole(1) };

/** What a pager draws, worked out once for each update. */
interface Drawing extends LightNav {
  /** The summary, the links, the size picker and the jump box. */
  content: unknown[];
  /** Every view but the default one is drawn where the page's stylesheet reaches it. */
  isLight: boolean;
  /** The change behind each link's URL. */
  changes: Map<string, Partial<ListState>>;
}

function renderItems(items: PagerItem[], view: View | undefined, skin: Skin): unknown {
  const standard = (): unknown => renderList(items, skin);
  return view ? orElse('view', view, () => view(items), standard) : standard();
}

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
    position: () => this.#position,
    lastPage: () => this.#lastPage,
    offersSizes: () => this.pageSizes !== undefined,
    listsAll: () => Boolean(this.pageSizes?.includes(ALL)),
    stacksPages: () => this.mode === 'more',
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
    new AutoLoadController(
      this,
      () => this.#autoLink,
      () => this.#loadMore(),
    );
  }

  /** @internal The page, and within a table the extent, read as they are shown. */
  override getOption(name: string, rule: Rule): unknown {
    const isShown = name === 'page' || (name in extentRules && this.#list.table);
    return isShown ? this.#position[name as keyof Position] : super.getOption(name, rule);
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
    if (this.isConnected && this.#list.member.given.autoLoad !== undefined) this.#checkAutoLoad();
    // A table that gets the rows speaks of them, and corrects the URL, itself.
    if (!this.isConnected || this.#list.table?.getsRows()) return;
    const total = this.total ?? this.#knownTotal;
    if (this.#knownTotal !== undefined && total !== this.#knownTotal) this.#list.announce('filter');
    this.#knownTotal = total;
    this.#list.keepWithinPages(!this.#hasStarted);
    this.#hasStarted = true;
  }

  /** Where the page on screen lies. While a table waits for the next one, that is not the page of the URL. */
  get #position(): Position {
    const shown = this.#list.table?.shown();
    const state = shown?.state ?? this.#list.state;
    const known = { ...this.#list.options(positionRules), ...shown?.page } as Partial<Page>;
    const position = locate(state, known);
    const { page, pages } = position;
    // Where the URL is about to be corrected, the last page is shown already.
    const isCorrected = pages && page > pages && this.navigation !== 'link';
    return isCorrected ? locate(state, { ...known, page: pages }) : position;
  }

  get #lastPage(): number {
    if (this.#list.table?.getsRows()) return 0;
    // A page that a script set says nothing against the URL.
    if (this.#list.member.given.page) return Infinity;
    return this.#position.pages ?? Infinity;
  }

  /** The link that `auto-load` is to follow. There is none while a page is on its way, or after one has failed. */
  get #autoLink(): AutoLink | undefined {
    if (!this.isConnected || !this.autoLoad || !this.#canAutoLoad) return undefined;
    const { table } = this.#list;
    if (table && table.status() !== 'complete') return undefined;
    const links = [...(this.#nav.nav?.querySelectorAll('a') ?? [])];
    const link = links.find(({ href }) => this.#drawing?.changes.has(href));
    return link && { link, rows: table?.shown() };
  }

  /** To scroll must never load another document. */
  get #canAutoLoad(): boolean {
    return this.mode === 'more' && this.navigation !== 'link';
  }

  #checkAutoLoad(): void {
    if (!this.autoLoad || this.#canAutoLoad || isParsing()) return;
    warn(this, 'auto-load needs mode="more", and a navigation other than "link", such as "push".');
  }

  /** It continues what the reader is at, so it makes no history entry, and moves neither the focus nor the page. */
  #loadMore(): void {
    const [change] = this.#drawing?.changes.values() ?? [];
    if (change && this.#autoLink) this.#list.navigate(change, { replace: true });
  }

  /** Until its table has rows, a pager is empty. One that a server drew from a given total keeps those links. */
  get #holdsPlace(): boolean {
    const { table } = this.#list;
    if (!table?.getsRows() || table.shown()) return false;
    return !(this.isOnServer || this.hasAttribute(DRAWN)) || this.#position.pages === undefined;
  }

  #describe(): Drawing | undefined {
    if (!this.#list.canLink) return undefined;
    const { landmarkNumber = 1 } = this.#list;
    const { localizer } = this.localizeController;
    const options = this.#list.options(pagerRules);
    // Lit's server draws only the shadow root, which is where the default view goes.
    if (this.isOnServer) options.view = undefined;
    const changes: Drawing['changes'] = new Map();
    const view = customView(options.view);
    const parts = this.#renderParts(options, changes, view);
    if (parts.every((part) => part === nothing)) return undefined;

    const name = options.label ?? localizer.label('nav');
    return {
      label: landmarkNumber > 1 ? `${name} ${landmarkNumber}` : name,
      content: this.#holdsPlace ? [] : parts,
      custom: view && { view, fallback: () => this.#renderParts(options, changes) },
      isLight: (options.view ?? 'default') !== 'default',
      changes,
    };
  }

  /** With no `view`, the links are drawn as by default, or in the skin that the options name. */
  #renderParts(options: PagerOptions, changes: Drawing['changes'], view?: View): unknown[] {
    const position = this.#position;
    const { pages = 0 } = position;
    const { localizer } = this.localizeController;
    const skin = customView(options.view)
      ? skins.default
      : skins[(options.view as string | undefined) ?? 'default'];
    const fields: FieldContext = {
      position,
      format: this.#list.format,
      localizer,
      skin,
      navigate: (change) => this.#handleField(change),
    };

    const summary = summaryText(position, options.summary, localizer);
    const items = this.#items(position, options, changes);
    return [
      summary ? html`<span part="summary">${summary}</span>` : nothing,
      items.length > 0 ? renderItems(items, view, skin) : nothing,
      options.pageSizes ? renderSizes(options.pageSizes as (number | 'all')[], fields) : nothing,
      options.jump && pages > 1 ? renderJump(pages, fields) : nothing,
    ];
  }

  #items(position: Position, options: PagerOptions, changes: Drawing['changes']): PagerItem[] {
    const { localizer } = this.localizeController;
    const { table, state, format } = this.#list;
    const hrefOf = (change: Partial<ListState>): string => {
      const href = this.#list.hrefFor(change);
      changes.set(href, change);
      return href;
    };
    const looks = this.#fit.narrow(options);
    if (!table || !format.stacksPages) return pagerItems(position, looks, localizer, hrefOf);

    // The table follows any cursors itself, so its links count pages, from the cursor that the list began at.
    // While a new sort is on its way, the pages on screen no longer count.
    const counted = { ...position, page: Math.min(position.page, state.page), nextCursor: undefined };
    return pagerItems(counted, looks, localizer, (change) => hrefOf({ ...change, cursor: position.cursor }));
  }

  #handleField(change: Partial<ListState>): void {
    this.navigate(change);
    // A change that was cancelled must not stay in the field.
    this.requestUpdate();
  }

  #handleClick(click: MouseEvent): void {
    const link = clickedLink(click);
    const change = link && this.#drawing?.changes.get(link.href);
    // The change is applied to the URL as it is now, since not every browser tells of a router's writes.
    if (change) this.#list.navigate(this.#stepWhileLoading(link.rel) ?? change, { click });
  }

  /** While a page is on its way, Previous and Next count from that page, not from the one on screen. */
  #stepWhileLoading(rel: string): Partial<ListState> | undefined {
    if (this.mode === 'more') return undefined;
    const step = { prev: -1, next: 1 }[rel];
    const { pages } = this.#position;
    if (!step || !pages || this.#list.table?.status() !== 'pending') return undefined;
    return { page: Math.min(this.#list.state.page + step, pages) };
  }
}
