import type { LitElement, PropertyValues } from 'lit';
import { isParsing } from '../browser/tree.js';
import type { Dialect } from '../core/dialects.js';
import type { Labels } from '../core/labels.js';
import { type IndicatorName, type Wording, wordingRules } from '../core/options.js';
import { checkOption, nonEmptyText, type Rule } from '../core/rules.js';
import { type Settings, settingRules } from '../core/settings.js';
import type { ListState, SortTerm } from '../core/types.js';
import type { ListController } from './controllers/list-controller.js';
import { LocalizeController } from './controllers/localize-controller.js';
import { HydratableElement } from './lit-ssr/hydratable-element.js';
import { option, type OptionDeclaration } from './option.js';

/** What the four elements share: their settings, the list's state, and the way to change it. */
export abstract class ListElement extends HydratableElement implements Settings, Wording {
  /** The id of the `<x-table>` that this element belongs to, where it is not inside it. */
  @option(nonEmptyText) for?: string;

  /** Name of the page parameter in the page's URL. It wins over the dialect's. @default page */
  @option(settingRules.pageParam) pageParam?: string;

  /** Name of the size parameter in the page's URL. @default size */
  @option(settingRules.sizeParam) sizeParam?: string;

  /** Name of the sort parameter in the page's URL. @default sort */
  @option(settingRules.sortParam) sortParam?: string;

  /** Name of the search parameter in the page's URL. @default q */
  @option(settingRules.searchParam) searchParam?: string;

  /** Goes before each parameter name, filters too, so that several lists can share a page. */
  @option(settingRules.paramPrefix) paramPrefix?: string;

  /** How the page's URL spells state: a dialect's name, or a dialect of your own. @default default */
  @option(settingRules.dialect) dialect?: string | Dialect;

  /** Where the state lives: in the page's `query`, or in that of a `hash` route, as in `#/orders?page=2`. @default query */
  @option(settingRules.urlPart) urlPart?: 'query' | 'hash';

  /** Puts the page in the path, as in `/widgets/page/{page}/`. */
  @option(settingRules.pathTemplate) pathTemplate?: string;

  /** The path of page 1 under a path template, as in `/widgets/`. */
  @option(settingRules.firstPath) firstPath?: string;

  /** Links lead to this other route of the same origin, and carry the state. */
  @option(settingRules.action) action?: string;

  /** More parameters for every link, as in `tab=orders`. */
  @option(settingRules.params) params?: string | Record<string, string> | URLSearchParams;

  /** Rows on a page when the URL names no size. @default 10 */
  @option(settingRules.pageSize) pageSize?: number;

  /** The cap on a size from the URL. @default 1000 */
  @option(settingRules.maxPageSize) maxPageSize?: number;

  /** The order when the URL names none, as in `-population,name`. */
  @option(settingRules.defaultSort) defaultSort?: string | SortTerm[];

  /** The filters when the URL names none, as in `status=open`. A reader who clears one gets `?status=`. */
  @option(settingRules.defaultFilters) defaultFilters?: string | Record<string, string[]>;

  /** Shift+click or Shift+Enter adds a header to the sort. */
  @option(settingRules.multiSort) multiSort?: boolean;

  /**
   * What a click does: the browser follows the `link`; the URL changes in place by `push` or `replace`;
   * or with `none` the state stays in memory. It is `push` where `<x-table>` gets the rows itself.
   * @default link
   */
  @option(settingRules.navigation) navigation?: 'link' | 'push' | 'replace' | 'none';

  /** The URL to read in place of `location`, for a router or a server render that owns it. */
  @option(settingRules.url) url?: string | URL;

  /** The only fields that a URL may sort by. `<x-table>` works them out from its columns and rows. */
  @option(settingRules.sortFields) sortFields?: string | string[];

  /** The parameters that are filters. `<x-filter>` adds the names of its controls. */
  @option(settingRules.filterFields) filterFields?: string | string[];

  /** Replaces any text that is shown or spoken. An attribute holds it as JSON. */
  @option(wordingRules.labels) labels?: Labels;

  /** The signs on links and headers. A string is text; a template is markup, such as an icon. */
  @option(wordingRules.indicators) indicators?: Partial<Record<IndicatorName, unknown>>;

  /** Writes page numbers and sizes as the language writes a total: "13,524" in place of "13524". */
  @option(wordingRules.groupDigits) groupDigits?: boolean;

  /** @internal The element's place in its list. Each element makes it with its own role. */
  protected abstract readonly listController: ListController;

  /** @internal */
  protected readonly localizeController = new LocalizeController(
    this,
    () => this.listController.member.owners,
  );

  /** The list's page, size, sort, search and filters, read from the URL. */
  get state(): ListState {
    return this.listController.copyState();
  }

  /** Changes the list's state, as a click would. */
  navigate(change: Partial<ListState>): void {
    this.listController.navigate(change);
  }

  /** @internal The getter of every `@option`. */
  getOption(name: string, rule: Rule): unknown {
    const { member } = this.listController;
    return name === 'navigation' ? member.navigation : member.option(name, rule);
  }

  /** @internal The setter of every `@option`. */
  setOption(name: string, value: unknown): void {
    const { given } = this.listController.member;
    const old = given[name];
    if (Object.is(old, value)) return;
    given[name] = value;
    this.listController.changed();
    this.requestUpdate(name, old, undefined, true, value);
  }

  /** @internal */
  protected override get givenProperties(): object {
    return this.listController.member.given;
  }

  protected override update(changed: PropertyValues): void {
    // A view or dialect may be defined by a script further down the page.
    if (this.isConnected && !isParsing()) this.#checkOptions();
    super.update(changed);
  }

  /** @internal */
  protected override updateOnServer(): void {
    this.#checkOptions();
    super.updateOnServer();
  }

  /** A bad value gets its message even where nothing uses it. */
  #checkOptions(): void {
    const { given } = this.listController.member;
    for (const name of Object.keys(given)) {
      const { rule } = (this.constructor as typeof LitElement).getPropertyOptions(name) as OptionDeclaration;
      if (rule) checkOption(name, rule, given);
    }
  }
}
