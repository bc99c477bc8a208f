// Which rows and cards are not data. Each guess is one rule: a test with its example, and an entry in `RULES`.
import type { Row } from './grid.js';
import type { Outline } from './outline.js';

/**
 * - `item`: data. It is sorted, filtered, paged and counted.
 * - `attached`: it moves with the item before it. After anything else it is fixed.
 * - `fixed`: it keeps its place on every page.
 * - `section`: it is fixed, and the items after it sort among themselves.
 * - `spacer`: it is hidden.
 */
export type Role = 'item' | 'attached' | 'fixed' | 'section' | 'spacer';

/** What the rules know of the container that a node is in. */
export interface Surroundings {
  outline: Outline;
  container: Element;
  /** The rows that a `rowspan` from above reaches into. */
  joined: Set<Element>;
  hiddenByClass: Set<Element>;
}

interface Rule {
  role: Role;
  fits(node: HTMLElement, around: Surroundings): boolean;
  /** One look at a container, which spares a look at each of its rows where the rule cannot fit. */
  applies?(around: Surroundings): boolean;
}

const holds =
  (selector: string) =>
  ({ container }: Surroundings): boolean =>
    !!container.querySelector(selector);

const holdsRows = ({ outline }: Surroundings): boolean => outline.kind === 'rows';

const mayHoldHeadings = (around: Surroundings): boolean =>
  holdsRows(around) && around.outline.isWide && around.container.getElementsByTagName('th').length > 0;

/** `<tr data-detail>` */
export const isDetail = (node: HTMLElement): boolean => node.hasAttribute('data-detail');

/** The row under `<td rowspan="2">`. */
const isJoined = (node: HTMLElement, { joined }: Surroundings): boolean => joined.has(node);

/** A header row, a `<template>`, or an `<h2>` among cards. */
const isOutsideList = (node: HTMLElement, { outline }: Surroundings): boolean => !outline.isCandidate(node);

/** `<tr><th>Name<th>Age`, again further down. */
const isRepeatedHeader = (row: HTMLElement): boolean =>
  row.lastElementChild?.localName === 'th' && !row.querySelector('td');

/** `<tr><th colspan="2">Europe` */
const isSectionHeading = (row: HTMLElement): boolean => isRepeatedHeader(row) && row.childElementCount === 1;

/** `<tr data-pinned>` */
const isPinned = (node: HTMLElement): boolean => node.hasAttribute('data-pinned');

/** `<tr hidden>`, `<tr style="display: none">` */
export const isHiddenInline = (node: HTMLElement): boolean =>
  !!node.hidden || (node.hasAttribute('style') && node.style.display === 'none');

/** `<tr class="d-none">` */
const isHiddenByClass = (node: HTMLElement, { hiddenByClass }: Surroundings): boolean =>
  hiddenByClass.has(node);

/** `<tr><td>&nbsp;<td><br>`. In a table of one column, an empty cell is a blank value. */
function isEmptyRow(row: HTMLElement, { outline }: Surroundings): boolean {
  if (row.textContent.trim()) return false;
  if (!outline.isWide && (row as Row).cells.length > 0) return false;
  return !row.querySelector('[data-sort],[data-order],:scope>* :not(br,p)');
}

/** The first rule that fits gives a node its role. A node that fits none is an item. */
const RULES: Rule[] = [
  { fits: isDetail, role: 'attached', applies: holds('[data-detail]') },
  { fits: isJoined, role: 'attached', applies: ({ joined }) => joined.size > 0 },
  { fits: isOutsideList, role: 'fixed' },
  { fits: isSectionHeading, role: 'section', applies: mayHoldHeadings },
  { fits: isRepeatedHeader, role: 'fixed', applies: mayHoldHeadings },
  { fits: isPinned, role: 'fixed', applies: holds('[data-pinned]') },
  { fits: isHiddenInline, role: 'fixed', applies: holds('[hidden],[style]') },
  { fits: isHiddenByClass, role: 'fixed', applies: ({ hiddenByClass }) => hiddenByClass.size > 0 },
  { fits: isEmptyRow, role: 'spacer', applies: holdsRows },
];

/** Makes the function that tells the role of each child of one container. */
export function rolesIn(around: Surroundings): (node: HTMLElement) => Role {
  const rules = RULES.filter((rule) => rule.applies?.(around) ?? true);
  return (node) => {
    for (const rule of rules) {
      if (rule.fits(node, around)) return rule.role;
    }
    return 'item';
  };
}
