import { sameJson } from '../core/equal.js';
import type { ListState } from '../core/types.js';
import type { Member } from './member.js';

/** What members bring to their list, and all the others must then honour. */
export interface Vocabulary {
  /** The parameters that are filters. */
  filterFields: string[];
  /** The fields that headers sort by. */
  sortFields: string[];
  /** Whether a size in the URL counts. A pager on its own cannot know that the server reads one. */
  readsSize: boolean;
  /** Whether a pager has `all` among its sizes. */
  listsAll: boolean;
  /** The first default filters that any member has. */
  defaultFilters?: ListState['filters'];
}

interface Entry {
  table?: Member;
  brings: Vocabulary;
}

function vocabularyOf(member: Member): Vocabulary {
  const { role, table, settings } = member;
  const controlled = role.kind === 'filter' ? role.fields().map(({ field }) => field) : [];
  const offersSizes = role.kind === 'pager' && role.offersSizes();
  return {
    filterFields: [...(settings.filterFields ?? []), ...member.scriptFilters, ...controlled],
    sortFields: role.kind === 'header' ? role.fields() : [],
    readsSize: offersSizes || member.namesSizeParam || Boolean(table?.role.getsRows()),
    listsAll: role.kind === 'pager' && role.listsAll(),
    defaultFilters: settings.defaultFilters,
  };
}

const union = (parts: Vocabulary[]): Vocabulary => ({
  filterFields: [...new Set(parts.flatMap((part) => part.filterFields))],
  sortFields: [...new Set(parts.flatMap((part) => part.sortFields))],
  readsSize: parts.some((part) => part.readsSize),
  listsAll: parts.some((part) => part.listsAll),
  defaultFilters: parts.find((part) => part.defaultFilters)?.defaultFilters,
});

/**
 * The members of one list. Tables with no prefix all read the same parameters, so one list may have hundreds,
 * and the members are also kept by table.
 */
export class Roster {
  vocabulary = union([]);

  #entries = new Map<Member, Entry>();
  /** The members that belong to no table are under `undefined`. */
  #byTable = new Map<Member | undefined, Set<Member>>();
  #isCounted = true;

  get members(): Member[] {
    return [...this.#entries.keys()];
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  has(member: Member): boolean {
    return this.#entries.has(member);
  }

  /** The members that bear on this one: those of its table, and those of none. */
  around({ table }: Member): Member[] {
    if (!table) return this.members;
    return [...(this.#byTable.get(table) ?? []), ...(this.#byTable.get(undefined) ?? [])];
  }

  /** A member's default filters, else those of one that bears on it. Controls and rows must agree on them. */
  defaultFiltersOf(member: Member): Vocabulary['defaultFilters'] {
    if (!this.vocabulary.defaultFilters) return undefined;
    return [member, ...this.around(member)].find(({ settings }) => settings.defaultFilters)?.settings
      .defaultFilters;
  }

  /** Adds a member, or takes note of its changes. */
  enter(member: Member): void {
    const before = this.#entries.get(member);
    const entry = { table: member.table, brings: vocabularyOf(member) };
    if (before && before.table !== entry.table) this.#ungroup(member, before.table);
    if (!sameJson(before?.brings, entry.brings)) this.#isCounted = false;
    this.#entries.set(member, entry);
    this.#byTable.set(entry.table, (this.#byTable.get(entry.table) ?? new Set()).add(member));
  }

  leave(member: Member): void {
    this.#ungroup(member, this.#entries.get(member)?.table);
    this.#entries.delete(member);
    this.#isCounted = false;
  }

  /** Brings the vocabulary up to date after members came, went or changed, and tells whether it is another. */
  recount(): boolean {
    if (this.#isCounted) return false;
    this.#isCounted = true;
    const vocabulary = union([...this.#entries.values()].map((entry) => entry.brings));
    if (sameJson(vocabulary, this.vocabulary)) return false;
    this.vocabulary = vocabulary;
    return true;
  }

  #ungroup(member: Member, table?: Member): void {
    const group = this.#byTable.get(table);
    group?.delete(member);
    if (group?.size === 0) this.#byTable.delete(table);
  }
}
