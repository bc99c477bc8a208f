// The list that markup holds: its items, the nodes among them that are none, and what tells one from the other.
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

/** Some nodes, their role, and what they were taken for if that is a guess and not the author's word. */
export type Finding = [
  nodes: Element[],
  role: Role,
  guess?: 'total' | 'section' | 'note' | 'empty' | 'header' | 'parent',
];

/** A container, with all that tells the roles of its nodes. */
export interface Body extends Container {
  outline: Outline;
  /** Its rows as they are laid out. It is empty if in each of them the nth child is the nth column. */
  layout: Map<Element, PlacedRow>;
  hiddenByClass: Set<Element>;
  /** False if nothing in it matches a selector, which spares a look at each row. */
  mayHold(selector: string): boolean;
}

export interface ReadBody extends Body {
  /** What each node is, before totals are looked for. */
  roleOf(node: Element): Role;
}

/** The rows that add up others, each with what it calls itself. */
export type Totals = Map<Element, { role: Role; name?: string }>;

/** All that markup asks of the guesses about rows. With none, the author's marks alone say what a row is. */
export interface RowGuesses {
  /** The first finding is the notes. It holds for hidden rows too, since a folded note still moves with its row. */
  find(body: Body): Finding[];
  /** `known` are the totals of the last reading. They stay totals while a script's edit leaves their numbers behind. */
  findTotals(bodies: ReadBody[], valueOf: (cell?: Element) => unknown, lang: string, known?: Totals): Totals;
  /** Whether an edit of some rows of data may have made a total of a row, by its name or by the arithmetic. */
  mayHaveOtherTotals(scan: Scan, edited: Element[]): boolean;
}

/** What sorts, and is counted, as one: a row with those that are attached to it, a body, or a card. */
export interface Item {
  /** Its place among the items, in the author's order. */
  index: number;
  nodes: HTMLElement[];
  /** Its rows as they are laid out, detail rows left out. A row whose children are its columns has none. */
  rows?: PlacedRow[];
  /** Items sort within their run. */
  run: Run;
}

/** Neighbours in one container, in the author's order. An entry that is a bare node keeps its place. */
export interface Run {
  order: number;
  container: Element;
  entries: (Item | HTMLElement)[];
  /** The entries that open and close it, where it is a group. */
  heading?: HTMLElement;
  subtotal?: HTMLElement;
}

export interface Scan {
  outline: Outline;
  bodies: Map<Element, ReadBody>;
  items: Item[];
  runs: Run[];
  /** The nodes that are no items, and show. */
  fixed: HTMLElement[];
  /** The nodes that are on no page. */
  spacers: HTMLElement[];
  totals: Totals;
  /** The nodes that a guess took out of the count, and what it took them for. */
  guessed: Map<Element, string>;
  lang: string;
}

/** `<tr data-pinned="false">`, which overrules every guess. */
export const DECLARED_DATA = '[data-pinned=false i]';
/** `<tr data-pinned>` */
export const PINNED = `[data-pinned]:not(${DECLARED_DATA})`;

/** A header and a title or two may come before the first row of data. */
const LEADING_NODES = 12;

/** The first few rows of a container, below any header. */
export const leadingRows = ({ nodes, outline }: Body): HTMLElement[] =>
  outline.kind === 'rows' ? nodes.slice(0, LEADING_NODES).filter(outline.isCandidate) : [];

/** The first few rows of the table, below its header, which may have a body to itself. */
export const topRows = (body: Body): HTMLElement[] =>
  body.outline.containers.slice(0, 2).some(({ element }) => element === body.element)
    ? leadingRows(body)
    : [];
