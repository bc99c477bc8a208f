// Which rows and cards are not data, by the author's own marks. The guesses, if there are any, come after those.
import { isDeclaredData, isPinned } from '../../../columns/pinned.js';
import { holdsRows, leadingRows, someHave, topRows } from '../../../columns/row-rule.js';
import type { NodeRule, RowGuesses, Rule, Surroundings, Verdict } from '../../../columns/row-rule.js';
import { OTHER_SORTERS_ROWS } from './other-sorters.js';

const mayHoldHeadings = (around: Surroundings): boolean =>
  holdsRows(around) && around.outline.isWide && around.has('th');

const mayHoldGroupHeaders = (around: Surroundings): boolean =>
  mayHoldHeadings(around) && around.has('th[scope$=group i]');

/** `<tr data-detail>` */
export const isDetail = (node: HTMLElement): boolean => node.hasAttribute('data-detail');

/** The row under `<td rowspan="2">`. */
const isJoined = (node: HTMLElement, { joined }: Surroundings): boolean => joined.has(node);

/** A header row, a `<template>`, or an `<h2>` among cards. */
const isOutsideList = (node: HTMLElement, { outline }: Surroundings): boolean => !outline.isCandidate(node);

/** `<tr><th>Name<th>Age`, again further down. */
const isRepeatedHeader = (row: HTMLElement): boolean =>
  row.lastElementChild?.localName === 'th' && !row.querySelector('td');

/** `<tr><th colspan="2">Europe`. With a `<td>` beside it, a `<th>` is the name of a row of data. */
const isSectionHeading = (row: HTMLElement): boolean => isRepeatedHeader(row) && row.childElementCount === 1;

/** `<tr><th scope="rowgroup">Europe<td><td>`. With `rowspan`, or with a value beside it, it starts a row of data. */
function isGroupHeader(row: HTMLElement): boolean {
  const cell = row.querySelector(':scope>th[scope$=group i]:not([rowspan])');
  return !!cell && cell.textContent.trim() === row.textContent.trim();
}

/** `<tbody><tr><th>Europe<th>3 cities`, where each group has a body. */
function findBodyHeading(around: Surroundings): Element[] {
  const [first, second] = around.outline.containers.length > 1 ? leadingRows(around) : [];
  return second && around.outline.isWide && isRepeatedHeader(first) ? [first] : [];
}

/** `<tr><th colspan="5"><hr>` under the header. Further down, such a line parts two sections. */
const findLineUnderHeader = (around: Surroundings): Element[] =>
  topRows(around)
    .slice(0, 1)
    .filter((row) => isSectionHeading(row) && row.querySelector('hr') && !row.textContent.trim());

/** `<tr hidden>`, `<tr style="display: none">` */
export const isHiddenInline = (node: HTMLElement): boolean =>
  !!node.hidden || (node.hasAttribute('style') && node.style.display === 'none');

/** `<tr class="d-none">` */
const isHiddenByClass = (node: HTMLElement, { hiddenByClass }: Surroundings): boolean =>
  hiddenByClass.has(node);

/** `<tr data-pinned="false">` overrules every guess. It does not bring out a row that the author hid. */
const isShownData = (node: HTMLElement, around: Surroundings): boolean =>
  isDeclaredData(node) && !isHiddenInline(node) && !isHiddenByClass(node, around);

/** The first rule that fits says what a node is. A node that fits none is an item. */
const rulesWith = (guesses?: RowGuesses): Rule[] => [
  { fits: isDetail, role: 'attached', applies: someHave('data-detail') },
  { fits: isJoined, role: 'attached', applies: ({ joined }) => joined.size > 0 },
  { fits: isOutsideList, role: 'fixed' },
  { fits: isShownData, role: 'item', applies: someHave('data-pinned') },
  { find: findLineUnderHeader, role: 'fixed' },
  { fits: isSectionHeading, role: 'section', applies: mayHoldHeadings },
  { fits: isPinned, role: 'fixed', applies: someHave('data-pinned') },
  ...OTHER_SORTERS_ROWS,
  ...(guesses ? [guesses.notes] : []),
  { fits: isHiddenInline, role: 'fixed', applies: someHave('hidden', 'style') },
  { fits: isHiddenByClass, role: 'fixed', applies: ({ hiddenByClass }) => hiddenByClass.size > 0 },
  { fits: isGroupHeader, role: 'section', applies: mayHoldGroupHeaders },
  { find: findBodyHeading, role: 'section' },
  { fits: isRepeatedHeader, role: 'fixed', applies: mayHoldHeadings },
  ...(guesses?.rules ?? []),
];

const ITEM: Verdict = { role: 'item' };

/** A rule as a test of single nodes, or nothing where it fits none in this container. */
function ruleFor(rule: Rule, around: Surroundings): NodeRule | [] {
  if ('fits' in rule) return (rule.applies?.(around) ?? true) ? rule : [];
  const found = new Set(rule.find(around));
  return found.size > 0 ? { ...rule, fits: (node) => found.has(node) } : [];
}

/** Makes the function that tells what each child of one container is. */
export function verdictsIn(around: Surroundings, guesses?: RowGuesses): (node: HTMLElement) => Verdict {
  const rules = rulesWith(guesses).flatMap((rule) => ruleFor(rule, around));
  return (node) => {
    for (const rule of rules) {
      if (rule.fits(node, around)) return rule;
    }
    return ITEM;
  };
}
