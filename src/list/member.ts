import { currentHref } from '../browser/location.js';
import { isOnServer, standInsAround } from '../browser/server-render.js';
import { nearest } from '../browser/tree.js';
import { pageAtRoute, type UrlPart } from '../core/hash-route.js';
import { type Owner, type Rule, valueInForce } from '../core/rules.js';
import { type Settings, settingRules, type UrlFormat, urlFormatOf } from '../core/settings.js';
import { DRAWN, TABLE } from '../core/tags.js';
import { localHref, toUrl, withoutHash } from '../core/url.js';
import type { Memory } from './navigation.js';
import type { Role, RoleOf, TableRole } from './roles.js';

/** Every copy of the library finds an element's member under this key. */
const MEMBER = Symbol.for('x-pager.member');

/** An element as lists see it: its role, its settings, and the table that it belongs to. */
export class Member<OwnRole extends Role = Role> {
  /** The element's options, as they were given. */
  readonly given: Record<string, unknown> = {};
  /** The fields that a script has filtered by through this element. No control need have them. */
  readonly scriptFilters = new Set<string>();
  /** For a table: the connected members that belong to it, itself included. */
  readonly followers = new Set<Member>();
  /** The memory of the last list that it was in. It brings that along, so that a list that moves keeps its page. */
  memory?: Memory;

  #settings?: UrlFormat;
  /** The `url` setting, once a write to the history has put it out of date. */
  #outdatedUrl?: string;

  constructor(
    readonly element: HTMLElement & { requestUpdate(): void },
    readonly role: OwnRole,
  ) {
    Object.defineProperty(element, MEMBER, { value: this });
  }

  is<Kind extends Role['kind']>(kind: Kind): this is Member<RoleOf<Kind>> {
    return this.role.kind === kind;
  }

  /** The table that `for` names, else the one around it. Until it upgrades, an element is no table. */
  get table(): Member<TableRole> | undefined {
    const id = this.given.for;
    // A table reads dozens of its options for each page, and need not search for itself.
    if (!id && this.role.kind === 'table') return this as Member as Member<TableRole>;
    if (isOnServer()) return id ? undefined : tableOnServer(this.element);
    const root = this.element.getRootNode() as Partial<Document>;
    const member = memberOf(id ? root.getElementById?.(String(id)) : nearest(this.element, TABLE));
    return member?.is('table') ? member : undefined;
  }

  /** Where its options come from, the nearest first. */
  get owners(): Owner[] {
    return [this.given, this.table?.given];
  }

  /** Its own value of an option, else its table's, the site's or the default. */
  option(name: string, rule: Rule): unknown {
    return valueInForce(name, rule, this.owners);
  }

  get navigation(): NonNullable<Settings['navigation']> {
    const chosen = this.option('navigation', settingRules.navigation) as Settings['navigation'];
    const { table } = this;
    if (chosen || !table) return chosen ?? 'link';
    // A table in a cell of another has no parameters of its own, unless it is given a prefix.
    const isNested = table.element.parentElement?.closest(TABLE);
    if (isNested && !table.given.paramPrefix) return 'none';
    return table.role.getsRows() || this.loadsMore ? 'push' : 'link';
  }

  get urlPart(): UrlPart {
    return this.settings.urlPart ?? 'query';
  }

  /** One pager with `mode="more"` decides for its table, and for all that belongs to that. */
  get loadsMore(): boolean {
    return withRole('pager', this.table?.followers ?? [this]).some(({ role }) => role.loadsMore());
  }

  /** How its own settings spell the URL. It is the same object until `forgetSettings`. */
  get settings(): UrlFormat {
    this.#settings ??= urlFormatOf(...this.owners, this.#lent('pageSize'), this.#lent('defaultFilters'));
    return this.#settings;
  }

  forgetSettings(): void {
    this.#settings = undefined;
  }

  /** Whether a router or a server render gives it the URL. */
  get hasUrl(): boolean {
    return this.#url() !== undefined;
  }

  /** The `url` setting on the page's own origin, unless the page's URL is newer. */
  get givenHref(): string | undefined {
    const url = this.#url();
    // A server has no URL but this one, whose origin is the page's own.
    if (isOnServer())
      return (this.urlPart === 'hash' ? pageAtRoute(toUrl('/'), url ?? '/') : toUrl(url ?? '/')).href;
    if (url !== this.#outdatedUrl) this.#outdatedUrl = undefined;
    if (!url || this.#outdatedUrl) return undefined;
    if (this.urlPart === 'hash') return pageAtRoute(toUrl(currentHref()), url).href;
    return toUrl(localHref(toUrl(url))).href;
  }

  /** An element wrote the page's URL. That is read in place of the `url` setting, until the setting changes. */
  outdateUrl(): void {
    this.#outdatedUrl = this.#url();
  }

  /** The page has left a URL, as by Back. A `url` that a server wrote for that one has no router to renew it. */
  outdateServerUrl(left: string): void {
    const given = this.element.hasAttribute(DRAWN) && this.givenHref;
    if (given && withoutHash(given) === withoutHash(left)) this.outdateUrl();
  }

  #url(): string | undefined {
    return (this.option('url', settingRules.url) as Settings['url'])?.toString();
  }

  /** A size or default filters on one of its elements serve a table that has none, before those of the site do. */
  #lent(name: 'pageSize' | 'defaultFilters'): Owner {
    const lender = [...(this.table?.followers ?? [])].find((member) => member.given[name]);
    return lender && { [name]: lender.option(name, settingRules[name]) };
  }
}

export const memberOf = (element?: Element | null): Member | undefined =>
  (element as { [MEMBER]?: Member } | null | undefined)?.[MEMBER];

const tableOnServer = (element: Element): Member<TableRole> | undefined =>
  standInsAround(element)
    .map(memberOf)
    .find((member): member is Member<TableRole> => member?.role.kind === 'table');

/** Those of some members that play one role. */
export const withRole = <Kind extends Role['kind']>(
  kind: Kind,
  members: Iterable<Member>,
): Member<RoleOf<Kind>>[] => [...members].filter((member) => member.is(kind));

/** The pagers and tables among some members. */
export const counting = (members: Iterable<Member>): RoleOf<'pager' | 'table'>[] =>
  [...members].map(({ role }) => role).filter((role) => role.kind === 'pager' || role.kind === 'table');
