// Chooses among the parts of a cell those that a reader takes for its value.
import { isCommandLink, isOwnName, isValue } from './cell-controls.js';
import { hiddenKey, type LabelContext, withoutLabel } from './cell-labels.js';
import { type CellParts, hasWords, type Part } from './cell-parts.js';
import { heldValue, unseenHolder } from './cell-value.js';
import { controlsIn } from './column-census.js';
import type { Role } from './part-roles.js';
import { textOfParts } from './part-text.js';

export interface Content extends CellParts {
  /** The parts that make the text. */
  shown: Part[];
  text: string;
}

const withRole = (parts: Part[], ...roles: Role[]): Part[] =>
  parts.filter(({ role }) => roles.includes(role));
const outsideControls = (parts: Part[]): Part[] => parts.filter(({ kind }) => !kind.isClickable);
const onePerLine = (parts: Part[]): Part[] => parts.map((part, line) => ({ ...part, line }));

type StandIn = (parts: Part[], context: LabelContext) => Part[];

/** What speaks for a cell that has no words of its own. The first that has something to say does. */
const STAND_INS: StandIn[] = [
  // <del>40</del> €
  (parts) => (parts.some(({ role }) => role === 'struck') ? withRole(parts, 'text', 'struck') : []),
  // <button>Ann</button>, <a><img alt="France"></a>
  (parts, { census }) => onePerLine(controlsIn(parts).filter((part) => isValue(part, census(part)))),
  // ✓
  (parts) => withRole(parts, 'text'),
  // <img alt="[DIR]">
  (parts) => onePerLine(outsideControls(withRole(parts, 'image'))),
  // <i class="tick"></i><span class="sr-only">Paid</span>
  (parts) => onePerLine(outsideControls(withRole(parts, 'spoken'))),
  // <span aria-hidden="true">★★★</span>
  (parts) => withRole(parts, 'decoration'),
];

export function contentOf(found: CellParts, context: LabelContext): Content {
  const parts = withoutLabel(found.parts, context);
  const own = withRole(parts, 'text');
  const text = textOfParts(own);
  if (own.length === parts.length || hasWords(text)) return { ...found, parts, shown: own, text };

  for (const standIn of STAND_INS) {
    const shown = standIn(parts, context);
    const text = textOfParts(shown);
    if (text) return { ...found, parts, shown, text };
  }
  return { ...found, parts, shown: [], text: '' };
}

export function valueOf(cell: Element, content: Content): string | number {
  const { parts, shown, text, struckHolder } = content;
  const isWhollyStruck = text === '' || shown.some(({ role }) => role === 'struck');
  const holder = content.holder ?? (isWhollyStruck ? struckHolder : undefined) ?? unseenHolder(cell, text);
  if (holder) return heldValue(holder, text);
  // An icon's name is not seen, so it is not text. It still puts like icons together.
  return hiddenKey(parts) ?? (text || textOfParts(onePerLine(outsideControls(withRole(parts, 'icon')))));
}

/** The text, and the words that a reader sees beside it and may look for. */
export function searchedIn({ parts, shown, text: whole }: Content, { census }: LabelContext): string {
  const words = shown.filter((part) => !isCommandLink(part, census));
  const text = words.length === shown.length ? whole : textOfParts(words);
  if (shown.length === parts.length) return text;
  const names = controlsIn(withRole(parts, 'button')).filter((part) => isOwnName(part, census(part)));
  // <span aria-hidden="true">3d</span><span class="sr-only">3 days</span>
  const shortForms = shown[0]?.role === 'spoken' ? withRole(parts, 'decoration') : [];
  const others = shown[0]?.role === 'button' ? [] : [...names, ...shortForms];
  return [text, ...others.map((part) => part.text)].join('\n');
}
