import { currentHref, watchLocation } from '../browser/location.js';
import { nearest } from '../browser/tree.js';
import { shared } from '../core/shared.js';
import { TABLE } from '../core/tags.js';
import { Landmarks } from './landmarks.js';
import { List, type Surroundings } from './list.js';
import { type Member, memberOf } from './member.js';

/** Members with one key are one list. */
type ListKey = string | Member;

/** Where a member was last put. */
interface Place {
  key: ListKey;
  list: List;
  table?: Member;
}

/** Elements that name the page alike, in one part of the URL, are one list. In memory, each table is a list to itself. */
function keyOf(member: Member): ListKey {
  const { pathTemplate, pageParam, sortParam } = member.settings;
  const name = pathTemplate ?? (pageParam || sortParam);
  if (member.navigation !== 'none') return `${member.urlPart} ${name}`;
  return member.table ?? `memory ${name}`;
}

/**
 * The page's lists, and which element is in which. Changes are only noted as they come. They are worked out
 * together when a list is next asked for, so that a page of many lists costs the same for each.
 */
class Registry implements Surroundings {
  readonly landmarks = new Landmarks();
  readonly routers = new Set<object>();

  #lists = new Map<ListKey, List>();
  #joined = new Set<Member>();
  #places = new Map<Member, Place>();
  /** The members that have no table, though one may yet arrive for them. */
  #tableless = new Set<Member>();
  /** The members that came, went or changed since they were last put in a list. */
  #changed = new Set<Member>();
  #scheduled = new Set<List>();
  #isQueued = false;
  #isPlacing = false;
  #href?: string;

  join(member: Member): void {
    if (this.#href === undefined) this.#watchPage();
    this.#joined.add(member);
    this.changed(member);
  }

  leave(member: Member): void {
    this.changed(member);
    this.#joined.delete(member);
    this.#places.get(member)?.list.pause(member);
  }

  /** A member's settings changed, or what it brings to its list. */
  changed(member: Member): void {
    if (!this.#joined.has(member)) return;
    this.#changed.add(member);
    this.#queue();
  }

  listOf(member: Member): List {
    this.#placeChanged();
    return this.#places.get(member)?.list ?? this.#listOfOne(member);
  }

  /** A member's own settings, which are also what tells its list. */
  settingsOf(member: Member): Member['settings'] {
    this.#placeChanged();
    if (!this.#joined.has(member)) member.forgetSettings();
    return member.settings;
  }

  /** A table has other rows or columns. The elements that belong to it follow, and no others. */
  redrawTable(table: Member): void {
    this.#placeChanged();
    for (const member of new Set([table, ...table.followers]))
      this.#places.get(member)?.list.redraw([member]);
  }

  /** Makes every link in the page follow the URL, if that has changed. */
  followUrl(): void {
    if (this.#href === undefined || this.#href === currentHref()) return;
    for (const member of this.#joined) member.outdateServerUrl(this.#href);
    this.#href = currentHref();
    for (const list of this.#lists.values()) list.redraw();
  }

  urlWritten(): void {
    for (const member of this.#joined) member.outdateUrl();
    this.#href = currentHref();
    for (const list of this.#lists.values()) list.redraw();
  }

  schedule(list: List): void {
    this.#scheduled.add(list);
    this.#queue();
  }

  #watchPage(): void {
    const changeAll = (): void => this.#joined.forEach((member) => this.changed(member));
    this.#href = currentHref();
    shared.refresh = changeAll;
    document.addEventListener('readystatechange', changeAll);
    watchLocation(() => this.followUrl());
  }

  #queue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      this.#placeChanged();
      const lists = [...this.#scheduled];
      this.#scheduled.clear();
      for (const list of lists) {
        // A listener to the last list's events may have changed any element.
        this.#placeChanged();
        list.catchUp();
      }
    });
  }

  /** An element that is not in the page still has a state, and can navigate. */
  #listOfOne(member: Member): List {
    const list = new List(this);
    member.forgetSettings();
    list.enter(member);
    list.members.recount();
    return list;
  }

  #placeChanged(): void {
    if (this.#isPlacing || this.#changed.size === 0) return;
    const members = this.#withDependents([...this.#changed]);
    this.#changed.clear();
    this.#isPlacing = true;
    try {
      this.#place(members);
    } finally {
      this.#isPlacing = false;
    }
  }

  /** A table and the members that belong to it share settings, so they change together. */
  #withDependents(changed: Member[]): Member[] {
    const members = new Set([...changed, ...this.#claimedByTables(changed)]);
    const tables = new Set([...members].flatMap((member) => [member, member.table, this.#tableOf(member)]));
    for (const table of tables) table?.followers.forEach((follower) => members.add(follower));
    return [...members];
  }

  /** A table that arrives, or gets an id, may be the one for members that had none, or had the table around it. */
  #claimedByTables(changed: Member[]): Member[] {
    const tables = changed.filter((member) => member.is('table'));
    if (tables.length === 0) return [];
    const outerTables = new Set(
      tables.map(({ element }) => element.parentElement && memberOf(nearest(element.parentElement, TABLE))),
    );
    const candidates = [
      ...this.#tableless,
      ...[...outerTables].flatMap((outer) => [...(outer?.followers ?? [])]),
    ];
    return candidates.filter((member) => member.table !== this.#tableOf(member));
  }

  #tableOf(member: Member): Member | undefined {
    return this.#places.get(member)?.table;
  }

  #place(members: Member[]): void {
    // Tables first: a member's settings, which tell its list, depend on all that belongs to its table.
    for (const member of members) this.#followTable(member);

    const places: Place[] = [];
    for (const member of members) {
      const before = this.#places.get(member);
      const after = this.#putInList(member, before);
      after?.list.redraw([member]);
      places.push(...[before, after].filter((place) => place !== undefined));
    }

    // A member with no table serves all the tables of its list, and so does a new word in its vocabulary.
    const whollyChanged = new Set(places.filter((place) => !place.table).map((place) => place.list));
    for (const { key, list } of places) {
      if (list.members.recount()) whollyChanged.add(list);
      if (!list.members.isEmpty) continue;
      list.announcer.cancel();
      this.#lists.delete(key);
    }
    for (const list of whollyChanged) list.redraw();
    this.landmarks.closeGaps();
  }

  #followTable(member: Member): void {
    const isJoined = this.#joined.has(member);
    const table = isJoined ? member.table : undefined;
    if (table !== this.#tableOf(member)) this.#tableOf(member)?.followers.delete(member);
    table?.followers.add(member);
    if (isJoined && !table) this.#tableless.add(member);
    else this.#tableless.delete(member);
    member.forgetSettings();
    this.landmarks.place(member, isJoined);
  }

  #putInList(member: Member, before?: Place): Place | undefined {
    const key = this.#joined.has(member) ? keyOf(member) : undefined;
    if (before && before.key !== key) {
      before.list.leave(member);
      this.#places.delete(member);
    }
    if (key === undefined) return undefined;

    const place = { key, list: this.#lists.get(key) ?? new List(this), table: member.table };
    this.#lists.set(key, place.list);
    this.#places.set(member, place);
    place.list.enter(member);
    return place;
  }
}

const copies = shared as typeof shared & { registry?: Registry };
copies.registry ??= new Registry();

/** The only page-wide state. Every copy of the library uses that of the first. */
export const registry: Registry = copies.registry;
