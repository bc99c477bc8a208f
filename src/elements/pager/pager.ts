import { html, nothing, type PropertyValues, render } from 'lit';
import { keepFocus } from '../../browser/focus.js';
import { clickedLink } from '../../browser/tree.js';
import { type PagerOptions, pagerRules, type View } from '../../core/options.js';
import { pagerItems, summaryText } from '../../core/pager-items.js';
import { extentRules, locate } from '../../core/position.js';
import { check, resolve, type Rule, whole } from '../../core/rules.js';
import { config } from '../../core/shared.js';
import { skins } from '../../core/skins.js';
import type { Extent, ListState, Position } from '../../core/types.js';
import { announce } from '../announce.js';
import { ListElement } from '../list-element.js';
import { members } from '../members.js';
import { renderJump, renderSizes } from './fields.js';
import { Fitter } from './fitter.js';
import { styles } from './styles.js';
import { renderList } from './views.js';

const pageRule = whole(1);

export interface XPager extends PagerOptions, Extent {
  /** The current page. Setting it overrides the URL until the URL next changes. */
  page: number;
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
export class XPager extends ListElement {
  static override styles = styles;

  static {
    this.accept({ ...pagerRules, ...extentRules, page: pageRule });
  }

  /** The URL for which `page` was set, and the value that was set. */
  #override?: [href: string, page: unknown];
  /** The change behind each link that was drawn. */
  #changes = new Map<string, Partial<ListState>>();
  #fitter = new Fitter(this, () => this.#root.querySelector('ul'));
  #lightNav?: HTMLElement;
  #total?: number;
  #started = false;

  constructor() {
    super();
    this.addEventListener('click', this.#handleClick);
  }

  /** @internal */
  get position(): Position {
    const { own, table } = this;
    const state = table?.shown?.state ?? this.state;
    const stands = own.page !== this.#override?.[1] || this.#override?.[0] === this.href;
    const page = stands ? (check('page', pageRule, own) as number | undefined) : undefined;
    const known = { ...resolve(extentRules, own, table?.own), page, ...table?.shown?.page };
    const position = locate(state, known);
    const last = position.pages;
    return last && position.page > last && this.navigation !== 'link'
      ? locate(state, { ...known, page: last })
      : position;
  }

  /** @internal */
  override option(name: string, rule: Rule): unknown {
    if (name === 'page') return this.position.page;
    return (
      (name in extentRules ? this.table?.position?.[name as keyof Extent] : undefined) ??
      super.option(name, rule)
    );
  }

  /** @internal */
  override lastPage(): number {
    return this.table?.getsRows ? 0 : (this.position.pages ?? Infinity);
  }

  get #root(): ParentNode {
    return this.#lightNav ?? this.renderRoot;
  }

  protected override update(changed: PropertyValues): void {
    if (this.own.page !== this.#override?.[1]) this.#override = [this.href, this.own.page];
    else if (this.#override?.[0] !== this.href) this.#override = this.own.page = undefined;
    keepFocus(
      () => this.#root,
      () => super.update(changed),
    );
  }

  protected override updated(): void {
    super.updated();
    if (this.table?.getsRows || !this.isConnected) return;
    const { total } = this;
    if (total !== undefined && total !== (this.#total ?? total)) announce(this, 'search');
    this.#total = total ?? this.#total;
    // A script that has already read the page must hear that it moved.
    this.correctPage(!this.#started);
    this.#started = true;
  }

  protected override render(): unknown {
    const { position, voice, table, pageSizes, own } = this;
    const options = resolve(pagerRules, own);
    const { view = 'default' } = options;
    const custom =
      typeof view === 'function' ? view : (config.views as Record<string, View> | undefined)?.[view];
    const skin = skins[custom ? 'default' : (view as string)];

    this.#changes.clear();
    const waiting = table?.getsRows && !table.shown;
    const items = waiting
      ? []
      : pagerItems(position, this.#fitter.narrow(options), voice, (change) => {
          const href = this.hrefFor(change);
          this.#changes.set(href, change);
          return href;
        });
    const summary = !waiting && summaryText(position, options.summary, voice);
    const content = [
      summary ? html`<span part="summary">${summary}</span>` : nothing,
      items[0] ? (custom?.(items) ?? renderList(items, skin)) : nothing,
      pageSizes ? renderSizes(this, skin) : nothing,
      options.jump && position.pages! > 1 ? renderJump(this, skin) : nothing,
    ];
    const isEmpty = !waiting && content.every((part) => part === nothing);

    // Several landmarks need names that differ.
    const place = [...members]
      .filter((member) => member.localName === 'x-pager' && !member.own.label)
      .indexOf(this);
    const label = own.label
      ? options.label!
      : (options.label ?? voice.say('nav')) + (place > 0 ? ` ${place + 1}` : '');

    // Other views are drawn where the page's stylesheet reaches them. A copied page holds a dead one.
    if (view === 'default' || isEmpty) this.#lightNav = undefined;
    else this.#lightNav ??= document.createElement('nav');
    const nav = this.#lightNav;
    for (const old of this.querySelectorAll(':scope>[slot=view]')) if (old !== nav) old.remove();
    if (!nav) return isEmpty ? nothing : html`<nav part="nav" aria-label=${label}>${content}</nav>`;
    nav.slot = 'view';
    nav.setAttribute('aria-label', label);
    render(content, nav);
    if (!nav.parentNode) this.append(nav);
    return html`<slot name="view"></slot>`;
  }

  #handleClick(click: MouseEvent): void {
    const link = clickedLink(click);
    let change = link && this.#changes.get(link.href);
    if (!change) return;
    // While a page is on its way, Previous and Next count from that page.
    const turn = this.table?.loading && { prev: -1, next: 1 }[link!.rel];
    const { pages } = this.position;
    if (turn && pages) change = { page: Math.min(this.state.page + turn, pages) };
    this.go(this.hrefFor(change), { click });
  }
}
