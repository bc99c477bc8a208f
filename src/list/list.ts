import { hasLoaded } from '../browser/tree.js';
import { parseState } from '../core/read-state.js';
import type { UrlFormat } from '../core/settings.js';
import { declaredSort } from '../core/sort-terms.js';
import { changeUrl } from '../core/state-url.js';
import type { ListState } from '../core/types.js';
import { Announcer } from './announcer.js';
import { changesBetween, emitChange, inDocumentOrder } from './changes.js';
import { emit } from './events.js';
import { counting, type Member, withRole } from './member.js';
import { type Memory, type Navigation, NAVIGATIONS } from './navigation.js';
import { Members } from './members.js';

/** What a list needs of the page around it. */
export interface Surroundings {
  /** The routers that have joined. */
  readonly routers: ReadonlySet<object>;
  /** The list wrote the page's URL, which every link in the page must follow. */
  urlWritten(): void;
  /** Asks for a call of the list's `catchUp`, once the running script is done. */
  schedule(list: List): void;
}

export interface MoveOptions {
  /** The click on a link that asked for the move. */
  click?: Event;
  /** The move mends or continues the last one, and makes no new history entry. */
  replace?: boolean;
  /** It happens at start-up, when no change event fires. */
  silent?: boolean;
}

/** What one member reads in the URL. Members may differ, since each has settings of its own. */
interface UrlState {
  href: string;
  format: UrlFormat;
  state: ListState;
  /** Gives the URL as it is now. It holds until the member's settings change, which drops this record. */
  currentHref(): string;
}

const navigationOf = (member: Member): Navigation => NAVIGATIONS[member.urlPart][member.navigation];

/** A table that loads more pages counts them in the URL, even in a dialect that has only cursors. */
const withPageParam = (format: UrlFormat): UrlFormat =>
  format.pageParam ? format : { ...format, pageParam: `${format.paramPrefix ?? ''}page` };

/**
 * The elements that name the page parameter alike. The list reads the URL for them, is the one way to change it,
 * fires the events, and speaks. It stores no state of its own but under `navigation="none"`.
 */
export class List {
  readonly members = new Members();
  readonly announcer = new Announcer(this.members, (member) => this.read(member).state.sort);

  #page: Surroundings;
  #memory: Memory = {};
  #urlStates = new WeakMap<Member, UrlState>();
  /** The URL that each member's listeners last heard of. Events are the difference from it. */
  #reported = new WeakMap<Member, string>();
  /** The members whose URL may have changed from outside: by Back, a router, or their `url`. */
  #unchecked = new Set<Member>();
  /** The members that are past their last page, each with whether it was so from the start. */
  #pastTheEnd = new Map<Member, boolean>();
  /** A router may refuse a correction, so each URL gets one try. */
  #correctedFrom = new WeakMap<Member, string>();

  constructor(page: Surroundings) {
    this.#page = page;
  }

  /** Adds a member, or takes note of its changes. */
  enter(member: Member): void {
    this.members.enter(member);
    this.#memory.href ??= member.memory?.href;
    member.memory = this.#memory;
  }

  leave(member: Member): void {
    this.members.leave(member);
    for (const records of [this.#urlStates, this.#reported, this.#unchecked, this.#pastTheEnd]) {
      records.delete(member);
    }
    // Elements that take the place of all the others start afresh.
    if (this.members.isEmpty) this.#memory = {};
  }

  /** Makes members read the URL afresh, and draw again. */
  redraw(members: Iterable<Member> = this.members.all): void {
    for (const member of members) {
      this.#urlStates.delete(member);
      if (!member.element.isConnected) continue;
      // A member that has not started has no URL to compare with, and its first properties may be yet to come.
      if (this.#reported.has(member)) this.#check(member);
      member.element.requestUpdate();
    }
  }

  /** A member has drawn itself. From the first time on, a change of its URL is news. */
  drawn(member: Member): void {
    if (!this.#reported.has(member)) this.#check(member);
  }

  /** A member is off the page, if only for a moment. What the URL does meanwhile is no news to it. */
  pause(member: Member): void {
    this.#reported.delete(member);
    this.#unchecked.delete(member);
  }

  read(member: Member): UrlState {
    const known = this.#urlStates.get(member);
    if (known && known.href === known.currentHref()) return known;
    const [navigation, { givenHref }] = [navigationOf(member), member];
    const currentHref = (): string => navigation.read(givenHref, this.#memory);
    const [href, format] = [currentHref(), this.#formatOf(member)];
    const urlState = { href, format, state: parseState(new URL(href), format), currentHref };
    this.#urlStates.set(member, urlState);
    return urlState;
  }

  /** Where a member's link for a change leads. */
  hrefFor(member: Member, change: Partial<ListState>): string {
    const { href, format, state } = this.read(member);
    return changeUrl(href, change, format, state).href;
  }

  /** The one write path. */
  go(member: Member, href: string, options: MoveOptions = {}): void {
    const { click, silent } = options;
    const navigation = navigationOf(member);
    const from = this.read(member).href;
    const replace = Boolean(options.replace) || member.navigation === 'replace';
    // A silent move is still asked of a router that owns the URL.
    const asksFirst = navigation.changesPageUrl && (!silent || member.hasUrl || this.#page.routers.size > 0);
    const isCancelled = href !== from && asksFirst && !this.#mayNavigate(member, href, replace);

    if (navigation.isInPlace || isCancelled) click?.preventDefault();
    const table = options.replace ? undefined : member.table?.role;
    if (href === from) table?.askedAgain();
    else table?.willMove(click !== undefined || member.is('pager'));
    if (href === from || isCancelled) return;

    const members = this.members.all;
    for (const each of members) {
      // Turbo writes the URL of a link while these elements are still here. That is not news a second time.
      if (navigation.isInPlace) this.#reported.set(each, href);
      else this.#reported.delete(each);
    }
    navigation.go({ href, replace, click, memory: this.#memory }, () => {
      if (!navigation.changesPageUrl) this.redraw();
      else if (navigation.isInPlace) this.#page.urlWritten();
      if (!silent) this.#report(member, from, href, inDocumentOrder(members));
    });
  }

  /** Brings the URL into line with what a member shows, with no new history entry. */
  correct(member: Member, change: Partial<ListState>, silent: boolean): void {
    const { href } = this.read(member);
    if (!navigationOf(member).isInPlace || href === this.#correctedFrom.get(member)) return;
    this.#correctedFrom.set(member, href);
    this.go(member, this.hrefFor(member, change), { replace: true, silent });
  }

  /** Moves a URL that is past a member's last page to the list's last page, unless another member has more. */
  keepWithinPages(member: Member, isStart: boolean): void {
    const lastPage = counting([member])[0].lastPage();
    const isPast = this.read(member).state.page > Math.max(1, lastPage);
    if (!isPast || !navigationOf(member).isInPlace) return;
    this.#pastTheEnd.set(member, this.#pastTheEnd.get(member) ?? isStart);
    this.#page.schedule(this);
  }

  /** Does what was put off until all the members had had their say. */
  catchUp(): void {
    for (const member of this.#unchecked) {
      this.#unchecked.delete(member);
      this.#reportOutsideChange(member);
    }
    // Until the page has loaded, a deferred script may still configure another page size.
    if (this.#pastTheEnd.size > 0 && hasLoaded()) this.#goToLastPage();
  }

  /** A member's own settings, with what the others add to them. */
  #formatOf(member: Member): UrlFormat {
    const { table, loadsMore } = member;
    const settings = table && loadsMore ? withPageParam(member.settings) : member.settings;
    const { filterFields, sortFields, readsSize, listsAll } = this.members.vocabulary;
    const defaultFilters = this.members.defaultFiltersOf(member);
    const format = { ...settings, filterFields, defaultFilters, fixedSize: !readsSize, loadsMore };
    if (!table?.role.getsRows()) return format;
    const canSort = (field: string): boolean =>
      sortFields.includes(field) ||
      declaredSort(table.settings.defaultSort, settings).some((term) => term.field === field) ||
      table.role.hasField(field);
    return { ...format, canSort, offersAll: listsAll && table.role.canShowAll() };
  }

  #check(member: Member): void {
    this.#unchecked.add(member);
    this.#page.schedule(this);
  }

  #mayNavigate(member: Member, href: string, replace: boolean): boolean {
    const url = new URL(href);
    const state = parseState(url, this.read(member).format);
    return emit(member.element, 'before-navigate', { url, state, replace });
  }

  /** The first member to meet a URL that came from outside reports it for all that made the same move. */
  #reportOutsideChange(member: Member): void {
    const from = this.#reported.get(member);
    const { href } = this.read(member);
    if (href !== this.#correctedFrom.get(member)) this.#correctedFrom.delete(member);
    if (from === undefined) this.#reported.set(member, href);
    if (from === undefined || from === href) return;

    const movedAlike = (other: Member): boolean =>
      this.#reported.get(other) === from && this.read(other).href === href;
    const moved = inDocumentOrder(this.members.all.filter(movedAlike));
    for (const each of moved) this.#reported.set(each, href);
    this.#report(moved[0], from, href, moved);
  }

  #report(used: Member, from: string, to: string, members: Member[]): void {
    for (const { role } of withRole('pager', members)) role.urlChanged();
    const { format } = this.read(used);
    const url = new URL(to);
    const hasTable = members.some((member) => member.table);
    for (const change of changesBetween(parseState(new URL(from), format), parseState(url, format), url)) {
      emitChange(change, used, members);
      // With no table, a pager learns the new count from a script, later, and speaks of it then.
      const isKnown = change.topic !== 'filter' || hasTable;
      if (isKnown && navigationOf(used).isInPlace) this.announcer.announce(used, change.topic);
    }
  }

  #goToLastPage(): void {
    const candidates = [...this.#pastTheEnd];
    this.#pastTheEnd.clear();
    const last = counting(this.members.all).reduce((most, role) => Math.max(most, role.lastPage()), 0);
    const past = candidates.find(([member]) => last > 0 && this.read(member).state.page > last);
    if (!past) return;
    const [member, isStart] = past;
    this.correct(member, { page: last }, isStart);
  }
}
