import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { liveRegion } from '../../browser/live-region.js';
import { isOnServer } from '../../browser/server-render.js';
import { isParsing } from '../../browser/tree.js';
import { parseState } from '../../core/read-state.js';
import { resolve, type Rules } from '../../core/rules.js';
import type { UrlFormat } from '../../core/settings.js';
import { EXTENDS } from '../../core/tags.js';
import { excerpt } from '../../core/text.js';
import type { ListState, SortTerm } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import type { Topic } from '../../list/changes.js';
import type { List, MoveOptions } from '../../list/list.js';
import { Member, withRole } from '../../list/member.js';
import { registry } from '../../list/registry.js';
import type { Role, RoleOf, TableRole } from '../../list/roles.js';
import { canLinkOnServer, hrefOnServer, listOnServer } from '../../list/server-list.js';

export type Host = ReactiveControllerHost & HTMLElement;

const TAGS: Record<Role['kind'], string> = {
  pager: 'x-pager',
  header: 'x-sortable-th',
  filter: 'x-filter',
  table: 'x-table',
};

/** Keeps its host in the right list while it is in the page, and is the host's one way to talk to that list. */
export class ListController implements ReactiveController {
  readonly member: Member;
  #host: Host;
  #serverList?: List;

  constructor(host: Host, role: Role) {
    this.#host = host;
    this.member = new Member(host, role);
    host.addController(this);
  }

  /** The URL that holds the list's state, always on the page's own origin. */
  get href(): string {
    return this.#list.read(this.member).href;
  }

  /** What that URL says. The object is shared, so it is not to be changed. */
  get state(): ListState {
    return this.#list.read(this.member).state;
  }

  /** How that URL spells the state. */
  get format(): UrlFormat {
    return this.#list.read(this.member).format;
  }

  /** The format by the host's own settings, without what the other members add. It is new after `changed`. */
  get settings(): UrlFormat {
    return registry.settingsOf(this.member);
  }

  /** The table that the host belongs to. */
  get table(): TableRole | undefined {
    return this.member.table?.role;
  }

  /** The sort as a header shows it. With no rows to ask, a field that no header has is unknown. */
  get headerSort(): SortTerm[] {
    // A sort that has failed is not the order of the rows.
    if (this.table?.status() === 'error') return this.table.shown()?.state.sort ?? [];
    // A server draws each header before it has met the rest.
    if (this.table?.getsRows() || isOnServer()) return this.state.sort;
    const { sortFields } = this.#list.members.vocabulary;
    const canSort = (field: string): boolean => sortFields.includes(field);
    return parseState(new URL(this.href), { ...this.format, canSort }).sort;
  }

  /** The host's number among the page's pagers that have no name of their own. */
  get landmarkNumber(): number | undefined {
    return registry.landmarks.numberOf(this.member);
  }

  /** Whether the host knows where its links lead. In a browser it always does. */
  get canLink(): boolean {
    return !isOnServer() || canLinkOnServer(this.member);
  }

  /** The state as an object to give to a user's code. */
  copyState(): ListState {
    return parseState(new URL(this.href), this.format);
  }

  /** The values in force of a table of options. */
  options<Options>(rules: Rules<Options>): Options {
    return resolve(rules, ...this.member.owners);
  }

  /** The members of one kind that bear on the host. */
  roles<Kind extends Role['kind']>(kind: Kind): RoleOf<Kind>[] {
    return withRole(kind, this.#list.members.around(this.member)).map(({ role }) => role);
  }

  hrefFor(change: Partial<ListState>): string {
    const href = this.#list.hrefFor(this.member, change);
    return isOnServer() ? hrefOnServer(this.member, href) : href;
  }

  go(href: string, options?: MoveOptions): void {
    this.#list.go(this.member, href, options);
  }

  navigate(change: Partial<ListState>, options?: MoveOptions): void {
    const { scriptFilters } = this.member;
    for (const field of Object.keys(change.filters ?? {})) {
      if (scriptFilters.has(field)) continue;
      scriptFilters.add(field);
      this.changed();
    }
    this.go(this.hrefFor(change), options);
  }

  /** Brings the URL into line with what the host shows. At the start, no event tells of it. */
  correct(change: Partial<ListState>, isStart: boolean): void {
    this.#list.correct(this.member, change, isStart);
  }

  /** Corrects a URL that is past the last page. At the start, no event tells of it. */
  keepWithinPages(isStart: boolean): void {
    this.#list.keepWithinPages(this.member, isStart);
  }

  announce(topic: Topic): void {
    this.#list.announcer.announce(this.member, topic);
  }

  /** The host's settings changed, or its markup did. */
  changed(): void {
    this.#serverList = undefined;
    registry.changed(this.member);
  }

  /** The host is a table, and has other columns or rows. */
  rowsChanged(): void {
    registry.redrawTable(this.member);
  }

  /** The host is a table, and its load has ended, well or badly. */
  loadEnded(): void {
    this.rowsChanged();
    this.#list.announcer.resume();
  }

  hostConnected(): void {
    const tag = TAGS[this.member.role.kind];
    if (this.#host.localName !== tag) this.#host.setAttribute(EXTENDS, tag);
    registry.join(this.member);
  }

  hostDisconnected(): void {
    registry.leave(this.member);
  }

  hostUpdate(): void {
    if (!this.#host.isConnected) return;
    // Not every browser tells of a router's writes, so any update is a chance to notice one.
    registry.followUrl();
    // Changes around the host are worked out now, while this update can still take them in.
    registry.listOf(this.member);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#list.drawn(this.member);
    // While the page is parsed, the region would land in the middle of the body.
    if (!isParsing()) liveRegion();
    const { given, table } = this.member;
    if (given.for && !table && !isParsing()) {
      warn(this.#host, `for must be the id of an <x-table>; got "${excerpt(given.for)}".`);
    }
  }

  get #list(): List {
    if (isOnServer()) return (this.#serverList ??= listOnServer(this.member));
    return registry.listOf(this.member);
  }
}
