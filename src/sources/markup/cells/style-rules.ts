// The page's CSS rules that may hide or strike out a part of a cell. Matching a selector is far quicker than asking
// for a style, and two elements that match the same rules look the same.
import { attempt } from '../../../core/attempt.js';

export interface StyleRule {
  selector: string;
  /** For each selector of its list, a tag, class or attribute that the element must have. `''` asks for none. */
  needs: string[];
  /** `none`, where the rule always removes the element. */
  display: string;
  /** What it does is not told by its selector: it uses a custom property, or cannot be read. */
  isOpaque: boolean;
}

export const TELLING_DECLARATIONS =
  /(display|visibility|opacity|position|text-(dec|ind)|font-(size|family))[^;]*/gi;
/** `:is(a, span.badge)`. Elements with the same tag and classes agree on it. */
const OWN_NAMES_ONLY = /^:is\((?:[a-z.*_-]|, )+\)$/i;
const INNERMOST_BRACKETS = /\([^()]*\)/;

const rulesBySheet = new WeakMap<CSSStyleSheet, { length: number; rules: StyleRule[] }>();

/** `tr:not(.a) > span.b, [hidden]` gives `b` and `hidden`. A name is cut short at an escape. */
function needsOf(selector: string): string[] {
  let plain = selector.replace(/\\[\da-f]+ ?|\\./g, '!').replace(/"[^"]*"/g, '');
  while (INNERMOST_BRACKETS.test(plain)) plain = plain.replace(INNERMOST_BRACKETS, '');
  return plain.split(',').flatMap((one) => {
    const subject = one
      .trim()
      .split(/[\s>+~](?!=)/)
      .at(-1)!;
    if (subject.includes('::')) return [];
    return (
      /[.[]([\w-]+)/.exec(subject)?.[1] ??
      (subject.includes('#') ? 'id' : /^[\w-]*/.exec(subject)![0].toLowerCase())
    );
  });
}

/** `parent` is the selector around nested rules. */
function rulesIn(list: CSSRuleList, parent = '', isConditional = false): StyleRule[] {
  return Array.from(list).flatMap((rule) => {
    const { selectorText, style, cssRules, styleSheet, start } = rule as Partial<
      CSSStyleRule & CSSImportRule & CSSScopeRule
    >;
    if (styleSheet) return rulesOfSheet(styleSheet);
    const own = selectorText ?? start;
    const isNested = parent && own && !/&|:scope/.test(own);
    const selector = isNested
      ? `:is(${parent}) :is(${own})`
      : (own?.replace(/&|:scope/g, `:is(${parent})`) ?? parent);
    const inner = cssRules ? rulesIn(cssRules, selector, isConditional || 'conditionText' in rule) : [];
    if (!selector || !style?.cssText.match(TELLING_DECLARATIONS)) return inner;
    const display = isConditional && style.display ? 'at times' : style.display;
    const isOpaque = /(display|visibility|opacity|text-dec)[^;]*var\(/.test(style.cssText);
    // `:is()` forgives a selector that `matches` would throw at.
    return [{ selector: `:is(${selector})`, needs: needsOf(selector), display, isOpaque }, ...inner];
  });
}

/** A sheet from another origin cannot be read. */
function rulesOfSheet(sheet: CSSStyleSheet): StyleRule[] {
  const list = attempt(() => sheet.cssRules);
  if (!list) return [{ selector: '', needs: [], display: '', isOpaque: true }];
  if (rulesBySheet.get(sheet)?.length !== list.length)
    rulesBySheet.set(sheet, { length: list.length, rules: rulesIn(list, '', sheet.media.length > 0) });
  return rulesBySheet.get(sheet)!.rules;
}

/** Tells which of these rules an element matches, as `0110`, among elements of one tag and class. */
export function matcherOf(rules: StyleRule[]): (element: Element) => string {
  const selectors = rules.map(({ selector }) => selector).filter((it) => !OWN_NAMES_ONLY.test(it));
  const any = selectors.join();
  return (element) =>
    any && element.matches(any) ? selectors.map((it) => Number(element.matches(it))).join('') : '';
}

export function styleRules(root: Document | ShadowRoot): StyleRule[] {
  return [...root.styleSheets, ...root.adoptedStyleSheets].flatMap(rulesOfSheet);
}
