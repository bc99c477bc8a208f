import { html, render } from 'lit';
import { keepFocus } from '../../browser/focus.js';
import { clickedLink } from '../../browser/tree.js';
import { type PagerOptions, pagerRules, type View } from '../../core/options.js';
import { pagerItems, summaryText } from '../../core/pager-items.js';
import { extentRules, locate } from '../../core/position.js';
import { resolve, type Rule, whole } from '../../core/rules.js';
import { config } from '../../core/shared.js';
import { skins } from '../../core/skins.js';
import type { Extent, ListState, Page, Position } from '../../core/types.js';
import { announce } from '../announce.js';
import { ListElement } from '../list-element.js';
import { members } from '../members.js';
import { renderJump, renderSizes } from './fields.js';
import { narrowed, SLOT_LIMITS, wraps } from './fit.js';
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

  /** The change behind each link that was drawn. */
  #changes = new Map<string, Partial<ListState>>();
  #nav?: HTMLElement;
  #resizes?: ResizeObserver;
  #slots = 0;
  #frame = 0;
  #total?: number;
  #started?: boolean;

  /** @internal */
  get position(): Position {
    const { own, table } = this;
    const state = table?.shown?.state ?? this.state;
    const known = {
      ...resolve({ ...extentRules, page: pageRule }, own, table?.own),
      ...table?.shown?.page,
    } as Partial<Page>;
    const position = locate(state, known);
    const last = position.pages;
    return last && position.page > last && this.navigation !== 'link'
      ? locate(state, { ...known, page: last })
      : position;
  }

  /** @internal */
  override option(name: string, rule: Rule): unknown {
    return name === 'page' || (name in extentRules && this.table)
      ? this.position[name as 'page']
      : super.option(name, rule);
  }

  /** @internal */
  override lastPage(): number {
    return this.table?.getsRows ? 0 : ((this.own.page ? undefined : this.position.pages) ?? Infinity);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('click', this.#handleClick);
    // A pager that is as wide as its content does not grow with its container, so both are watched.
    this.#resizes = new ResizeObserver(() => this.#fitSoon());
    for (const box of [this, this.parentElement ?? this]) this.#resizes.observe(box);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes!.disconnect();
  }

  protected override updated(): void {
    this.#fitSoon();
    if (this.table?.getsRows || !this.isConnected) return;
    const { total = this.#total } = this;
    if (total !== (this.#total ?? total)) announce(this, 'search');
    this.#total = total;
    // A script that has already read the page must hear that it moved.
    this.correctPage(!this.#started);
    this.#started = true;
  }

  protected override render(): unknown {
    const { position, voice, table, own } = this;
    const options = resolve(pagerRules, own);
    const { view = 'default' } = options;
    const custom =
      typeof view === 'function' ? view : (config.views as Record<string, View> | undefined)?.[view];
    const skin = skins[custom ? 'default' : (view as string)];

    this.#changes.clear();
    const items = pagerItems(position, narrowed(options, this.#slots), voice, (change) => {
      const href = this.hrefFor(change);
      this.#changes.set(href, change);
      return href;
    });
    const summary = summaryText(position, options.summary, voice);
    const content = [
      summary && html`<span part="summary">${summary}</span>`,
      items[0] && (custom?.(items) ?? renderList(items, skin)),
      options.pageSizes && renderSizes(this, skin),
      options.jump && position.pages! > 1 ? renderJump(this, skin) : '',
    ];

    // Several landmarks need names that differ.
    const place = [...members]
      .filter((member) => member instanceof XPager && !member.own.label)
      .indexOf(this);
    const ariaLabel = (options.label ?? voice.say('nav')) + (place > 0 ? ` ${place + 1}` : '');
    const nav = Object.assign((this.#nav ??= document.createElement('nav')), {
      part: 'nav',
      slot: 'view',
      ariaLabel,
    });
    // Until a table has its first page, the pager only holds its place.
    keepFocus(nav, () => render(table?.getsRows && !table.shown ? [] : content, nav));
    for (const sizes of nav.querySelectorAll<HTMLSelectElement>('[part=size]'))
      sizes.value = String(position.pageSize);

    // Other views are drawn where the page's stylesheet reaches them. A copied page holds a dead one.
    const isEmpty = !content.some(Boolean);
    for (const old of this.querySelectorAll('nav[slot=view]')) if (old !== nav || isEmpty) old.remove();
    if (isEmpty) return;
    if (view === 'default') return nav;
    if (nav.parentNode !== this) this.append(nav);
    return html`<slot name="view"></slot>`;
  }

  /** Sheds numbers until the list fits on one line. It measures just before the next paint. */
  #fitSoon(): void {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      for (const slots of SLOT_LIMITS) {
        if (slots !== this.#slots) {
          this.#slots = slots;
          this.render();
        }
        if (!wraps(this.#nav!)) break;
      }
    });
  }

  #handleClick(click: MouseEvent): void {
    const link = clickedLink(click);
    const change = link && this.#changes.get(link.href);
    // The URL is read afresh, since not every browser tells of a router's writes.
    if (change) this.go(this.hrefFor(this.table?.turn(link.rel) ?? change), { click });
  }
}
