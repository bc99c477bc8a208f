import { sameJson } from '../core/equal.js';
import { settingRules } from '../core/settings.js';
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

function vocabularyOf(member: Member): Vocabulary {
  const { role, table, settings } = member;
  const controlled = role.kind === 'filter' ? role.fields().map(({ field }) => field) : [];
  const offersSizes = role.kind === 'pager' && role.offersSizes();
  // To name the size parameter is to say that the server reads it.
  const namesSize = member.option('sizeParam', settingRules.sizeParam) !== undefined;
  return {
    filterFields: [...(settings.filterFields ?? []), ...member.scriptFilters, ...controlled],
    sortFields: role.kind === 'header' ? role.fields() : [],
    readsSize: offersSizes || namesSize || Boolean(table?.role.getsRows()),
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

/** The members of one list. Tables with no prefix all read the same parameters, so one list may have hundreds. */
export class Members {
  vocabulary = union([]);

  /** What each member brings. */
  #brought = new Map<Member, Vocabulary>();
  #tableless = new Set<Member>();
  #isCounted = true;

  get all(): Member[] {
    return [...this.#brought.keys()];
  }

  get isEmpty(): boolean {
    return this.#brought.size === 0;
  }

  has(member: Member): boolean {
    return this.#brought.has(member);
  }

  /** The members that bear on this one: those of its table, and those of none. */
  around(member: Member): Member[] {
    const { table } = member;
    if (!table) return this.all;
    return [...new Set([...table.followers, member, ...this.#tableless])].filter((each) => this.has(each));
  }

  /** A member's default filters, else those of one that bears on it. Controls and rows must agree on them. */
  defaultFiltersOf(member: Member): Vocabulary['defaultFilters'] {
    if (!this.vocabulary.defaultFilters) return undefined;
    return [member, ...this.around(member)].find(({ settings }) => settings.defaultFilters)?.settings
      .defaultFilters;
  }

  /** Adds a member, or takes note of its changes. */
  enter(member: Member): void {
    const brings = vocabularyOf(member);
    if (!sameJson(this.#brought.get(member), brings)) this.#isCounted = false;
    this.#brought.set(member, brings);
    if (member.table) this.#tableless.delete(member);
    else this.#tableless.add(member);
  }

  leave(member: Member): void {
    this.#brought.delete(member);
    this.#tableless.delete(member);
    this.#isCounted = false;
  }

  /** Brings the vocabulary up to date after members came, went or changed, and tells whether it is another. */
  recount(): boolean {
    if (this.#isCounted) return false;
    this.#isCounted = true;
    const vocabulary = union([...this.#brought.values()]);
    if (sameJson(vocabulary, this.vocabulary)) return false;
    this.vocabulary = vocabulary;
    return true;
  }
}
