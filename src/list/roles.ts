// What a list needs to know of each kind of element. It is all that one element ever learns of another.
import type { HeaderSort } from '../core/next-sort.js';
import type { KnownPage } from '../core/position.js';
import type { Compare, ListState, Position, ValueType } from '../core/types.js';

/** An element that may know how long the list is. */
interface Counting {
  position(): Position | undefined;
  /** How many pages it can show: 0 if it has no say, and Infinity if it does not know yet. */
  lastPage(): number;
}

export interface PagerRole extends Counting {
  kind: 'pager';
  /** Whether it lets the reader choose the page size. */
  offersSizes(): boolean;
  /** Whether `all` is among those sizes. */
  listsAll(): boolean;
  /** Whether it adds each page under those before it. */
  loadsMore(): boolean;
  /** The list's URL has changed. */
  urlChanged(): void;
}

export interface HeaderRole {
  kind: 'header';
  /** The fields that it sorts by. */
  fields(): string[];
  /** The column's name in words. */
  name(): string;
  sort(): HeaderSort;
  /** How its first field is to be ordered, where the developer said so. */
  order(): { type?: ValueType; compare?: Compare };
}

export interface FilterField {
  field: string;
  /** It is typed in, and so matches by "contains". */
  isText: boolean;
  /** The reader may choose several values. */
  isSeveral?: boolean;
  /** What the control tells of the field's values. */
  type?: string;
}

export interface FilterRole {
  kind: 'filter';
  fields(): FilterField[];
}

/** Where a table's loading stands. */
export type LoadStatus = 'initial' | 'pending' | 'complete' | 'error';

/** A page, and the state that it stands for. */
export interface ShownPage {
  state: ListState;
  page: KnownPage;
}

export interface TableRole extends Counting {
  kind: 'table';
  /** False where the server draws the rows into the page. */
  getsRows(): boolean;
  /** Whether its rows are in the browser, and not known to be too many for one page. */
  canShowAll(): boolean;
  status(): LoadStatus;
  shown(): ShownPage | undefined;
  /** Whether its columns or rows have a field. */
  hasField(field: string): boolean;
  /** One of its elements leads to another URL. With `reveal`, the top of the list is to come into view. */
  willMove(reveal: boolean): void;
  /** One of its elements asks for the URL that the list is at. */
  askedAgain(): void;
}

export type Role = PagerRole | HeaderRole | FilterRole | TableRole;

export type RoleOf<Kind extends Role['kind']> = Extract<Role, { kind: Kind }>;
