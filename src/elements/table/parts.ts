// The parts that a table is made of. Each registers itself here when its entry is imported. The table knows only
// how a page asks for one, so that it can name the entry that is missing.
import type { ReactiveController } from 'lit';
import { changed, shared } from '../../core/shared.js';
import type { formatterOf } from '../../columns/format.js';
import type { Outline } from '../../columns/items.js';
import type { TableHost } from './options.js';
import type { Paging, RowList, Source } from '../../sources/source.js';
import type { Table } from './context.js';

/** `signal` aborts when another source takes this one's place. */
type MakeSource = (table: Table, signal: AbortSignal) => Source;

interface Parts extends Record<SourceKind['name'], MakeSource> {
  more: (table: Table, source: Source) => Paging;
  /** Reads the cells that a `cells` function draws as those of markup are read. `column` gives others like them. */
  cells: (
    host: Element,
    column: () => Iterable<Element>,
  ) => (cell: Element) => { text: string; searched: string };
  spans: {
    split(outline: Outline, host: Element): void;
    followFields(outline: Outline): void;
    followEdits(edits: MutationRecord[]): void;
  };
  /** The tool that gives a `<select>` its options. The other tools are elements, which are known by their tags. */
  options: true;
  /** The kind of value that most of some texts are. */
  kindOf: (texts: string[], lang: string) => string;
  /** Reads rows that a server has paged, as those in the browser are read. */
  reading: {
    ofData(table: Table, rows: readonly unknown[]): RowList;
    /** `root` is the table itself, or its copy in a page that was fetched. */
    ofMarkup(table: Table, root: HTMLElement): RowList;
    /** A table of markup keeps its own text, so only a script that reads it needs the formats. */
    formatterOf: typeof formatterOf;
  };
}

/** A feature that needs no more than to follow a table. */
type MakeFeature = (table: Table) => ReactiveController;

/** The first that is asked for is taken. */
const SOURCES = [
  { name: 'api', rowsFrom: 'api', askedBy: 'load', isAsked: (it: TableHost) => it.load },
  { name: 'rows', rowsFrom: 'browser', askedBy: 'rows', isAsked: (it: TableHost) => it.rows },
  {
    name: 'api',
    rowsFrom: 'api',
    askedBy: 'src with server',
    isAsked: (it: TableHost) => it.src && it.server,
  },
  { name: 'file', rowsFrom: 'browser', askedBy: 'src', isAsked: (it: TableHost) => it.src },
  { name: 'html', rowsFrom: 'page', askedBy: 'server', isAsked: (it: TableHost) => it.server },
  { name: 'markup', rowsFrom: 'browser', askedBy: 'A table of markup', isAsked: () => true },
] as const;

export type SourceKind = (typeof SOURCES)[number];

export const sourceKindOf = (host: TableHost): SourceKind => SOURCES.find(({ isAsked }) => isAsked(host))!;

// All the copies of the library in a page have the same parts, so that its scripts add up as imports do.
const scope = shared as typeof shared & { parts?: Partial<Parts>; features?: Map<string, MakeFeature> };
export const parts: Partial<Parts> = (scope.parts ??= {});
export const features: Map<string, MakeFeature> = (scope.features ??= new Map());

export function addPart<Name extends keyof Parts>(name: Name, part: Parts[Name]): void {
  parts[name] ??= part;
  changed();
}

export function addFeature(name: string, make: MakeFeature): void {
  if (!features.has(name)) features.set(name, make);
  changed();
}

/** `entry` is `table/more` or `tools/total`. */
export function missingEntry(what: string, entry: string): string {
  const script = entry.startsWith('tools') ? 'x-pager.tools.min.js' : 'x-pager.min.js';
  return `${what} needs a part that is not loaded. Add import 'x-pager/${entry}', or a script tag for dist/${script}.`;
}

export function reading(what = "Reading the rows of a server's list"): Parts['reading'] {
  if (parts.reading) return parts.reading;
  throw new Error(missingEntry(what, 'table/reading'));
}
