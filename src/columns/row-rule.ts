// What a rule about rows is, and what it may look at.
import type { Column } from './column.js';
import type { PlacedRow } from './grid.js';

/** An element that holds items, such as a `<tbody>`. */
export interface Container {
  element: Element;
  /** All its children, in the author's order. */
  nodes: HTMLElement[];
}

export interface Outline {
  kind: 'rows' | 'bodies' | 'cards';
  containers: Container[];
  /** Whether a child of a container could be an item. A header row or a `<template>` could not. */
  isCandidate(node: HTMLElement): boolean;
  columns: Column[];
  /** How many columns have a header, or with no headers how many the first rows have. */
  columnCount: number;
  /** The table has more than one column. */
  isWide: boolean;
}

/**
 * - `item`: data. It is sorted, filtered, paged and counted.
 * - `attached`: it moves with the item before it. After anything else it is fixed.
 * - `fixed`: it keeps its place on every page.
 * - `top`, `bottom`: it is fixed, before or after all the items of its container.
 * - `section`: it heads a group, whose items sort among themselves. It shows when one of them does.
 * - `subtotal`: it ends such a group, and shows when one of its items does.
 * - `spacer`: it is hidden.
 */
export type Role = 'item' | 'attached' | 'fixed' | 'top' | 'bottom' | 'section' | 'subtotal' | 'spacer';

/** What the rules know of the container that a node is in. */
export interface Surroundings extends Container {
  outline: Outline;
  /** The names of the attributes on its nodes. Gathering them once is quicker than a query for each rule. */
  attributes: Set<string>;
  /** Whether one of its nodes, or anything in them, matches a selector. */
  has(selector: string): boolean;
  /** Whether a cell may span rows or columns. */
  hasSpans: boolean;
  /** The rows that a `rowspan` from above reaches into. */
  joined: Set<Element>;
  hiddenByClass: Set<Element>;
}

/** What a node is. */
export interface Verdict {
  role: Role;
  /** What it was taken for, where that is a guess and not the author's word. */
  guess?: 'total' | 'section' | 'note' | 'empty' | 'header' | 'parent';
}

/** A rule that tells by the node alone. */
export interface NodeRule extends Verdict {
  fits(node: HTMLElement, around: Surroundings): boolean;
  /** One look at a container, which spares a look at each of its rows where the rule cannot fit. */
  applies?(around: Surroundings): boolean;
}

/** A rule that tells by a node's place among the others. It gives the nodes that it fits. */
interface ContainerRule extends Verdict {
  find(around: Surroundings): Element[];
}

export type Rule = NodeRule | ContainerRule;

/** A container, with what the rules make of its nodes. */
export interface Body extends Container {
  layout: Map<Element, PlacedRow>;
  verdictOn(node: HTMLElement): Verdict;
}

/** The rows that add up others, each with what it calls itself. */
export type Totals = Map<Element, Verdict & { name?: string }>;

export interface TotalsOptions {
  cells: { value(cell?: Element): unknown };
  lang: string;
  /** The totals of the last reading. They stay totals while a script's edit leaves their numbers behind. */
  known?: Totals;
}

/** All that markup asks of the guesses about rows. With none, the author's marks alone say what a row is. */
export interface RowGuesses {
  /** Asked about hidden rows too, since a note that is folded away still moves with its row. */
  notes: Rule;
  /** Asked in turn about the rows of which the author says nothing. */
  rules: Rule[];
  findTotals(bodies: Body[], options: TotalsOptions): Totals;
  /** Whether an edit of some rows of data may have made a total of a row, by its name or by the arithmetic. */
  mayHaveOtherTotals(bodies: Body[], totals: Totals, edited: Element[], lang: string): boolean;
}

export const someHave =
  (...names: string[]) =>
  ({ attributes }: Surroundings): boolean =>
    names.some((name) => attributes.has(name));

export const holdsRows = ({ outline }: Surroundings): boolean => outline.kind === 'rows';

/** A header and a title or two may come before the first row of data. */
const LEADING_NODES = 12;

/** The first few rows of the table, below its header, which may have a body to itself. */
export const topRows = (around: Surroundings): HTMLElement[] =>
  around.outline.containers.slice(0, 2).some(({ element }) => element === around.element)
    ? leadingRows(around)
    : [];

/** The first few rows of a container, below any header. */
export const leadingRows = ({ nodes, outline }: Surroundings): HTMLElement[] =>
  outline.kind === 'rows' ? nodes.slice(0, LEADING_NODES).filter(outline.isCandidate) : [];
