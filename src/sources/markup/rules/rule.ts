// What a rule about rows is, and what it may look at.
import type { Container, Outline } from '../outline.js';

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

/** A rule that tells by the node alone. */
export interface NodeRule {
  role: Role;
  fits(node: HTMLElement, around: Surroundings): boolean;
  /** One look at a container, which spares a look at each of its rows where the rule cannot fit. */
  applies?(around: Surroundings): boolean;
}

/** A rule that tells by a node's place among the others. It gives the nodes that it fits. */
export interface ContainerRule {
  role: Role;
  find(around: Surroundings): Element[];
}

export type Rule = NodeRule | ContainerRule;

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
