// One filter as a dialect's templates spell it, with each value escaped so that it stays a value.
import type { Condition, FieldType } from '../../../core/conditions.js';
import type { FilterSpellings, KindSpellings, Quoting, Spelling, Term } from '../../../core/request-shape.js';
import { excerpt } from '../../../core/text.js';
import { controlPeriod } from '../../../rows/periods.js';
import { optionFor } from '../../../rows/row-options.js';
import { DAY_MS } from '../../../values/dates/clock.js';

/** What stands for each `{name}` of a template. */
export type Slots = Record<string, string>;

/** A template, with the slots for each time that it is to be filled. */
export interface SpelledFilter {
  template: string;
  repeats: Slots[];
}

/** It takes one pass, so braces in a user's text are never read as a slot. */
export const fillSlots = (template: string, slots: Slots): string =>
  template.replace(/{(\w+)}/g, (slot, name: string) => optionFor(slots, name) ?? slot);

const DAY = /^\d{4}-\d\d-\d\d$/;
const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/;

/** The values that may go without quotes. `007` is a code, not a number. */
const LITERALS: [FieldType, RegExp][] = [
  ['number', /^-?(0|[1-9]\d*)(\.\d+)?$/],
  ['boolean', /^(true|false)$/],
  ['date', /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d))?$/],
  ['guid', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i],
];

/** Controls also give `.5`, `007` and `1e3`, and times with no zone, which are the reader's own. */
function asLiteral(value: string, type?: FieldType): string {
  if (type === 'number' && /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value)) {
    return LITERALS[0][1].test(value) ? value : String(Number(value));
  }
  return (type === 'date' && LOCAL_TIME.test(value) && new Date(value).toJSON()) || value;
}

/** With no type to go by, a value is what it looks like. But many a field of text holds GUIDs. */
function quoted(value: string, { mark, escapes, bare = [], bareWords }: Quoting, type?: FieldType): string {
  const literal = asLiteral(value, type);
  const [looksLike] = LITERALS.find(([, pattern]) => pattern.test(literal)) ?? [];
  const isOfType = type ? looksLike === type : looksLike !== 'guid';
  if (looksLike && bare.includes(looksLike) && isOfType) return literal;
  if (bareWords && /^\w+$/.test(value)) return value;
  return mark + [...value].map((sign) => escapes[sign] ?? sign).join('') + mark;
}

const withBackslashes = (value: string, signs = ''): string =>
  [...value].map((sign) => (signs.includes(sign) ? `\\${sign}` : sign)).join('');

/** The slots of a day, week or month. Text that only looks like a month is left alone. */
function daySlots({ kind, type, values: [value, ...others] }: Condition): Slots | undefined {
  const isRange = kind === 'atLeast' || kind === 'atMost';
  const isDate = type ? type === 'date' : isRange && DAY.test(value);
  const period = isDate && others.length === 0 ? controlPeriod(value) : undefined;
  if (!period || period.end - period.start < DAY_MS) return undefined;

  const day = (time: number): string => new Date(time).toISOString().slice(0, 10);
  const { start, end } = period;
  // A browser reads 30 February as a day in March.
  if (DAY.test(value) && day(start) !== value) return undefined;
  // The last day of 9999 often stands for "no end", and no day can be written after it.
  if (end > Date.UTC(9999, 11, 31)) return undefined;
  return {
    value: day(start),
    lastDay: day(end - DAY_MS),
    dayBefore: day(start - DAY_MS),
    dayAfter: day(end),
  };
}

/** Undefined where the term cannot say these values. */
function spellTerm(
  term: Term,
  condition: Condition,
  filters: FilterSpellings,
  days: Slots = {},
): SpelledFilter | undefined {
  const { template, separator = ',', quoting = filters.quoting } = term;
  const { kind } = condition;
  const values = condition.values.map((value) => filters.rewrite?.(value, condition) ?? value);
  const isList = template.includes('{values}');
  const isRefused = (value: string): boolean =>
    [term.refuses, filters.refuses].some((pattern) => pattern && new RegExp(pattern).test(value)) ||
    (isList && !quoting && !term.escaped?.includes(separator) && value.includes(separator));
  if (values.some(isRefused)) return undefined;

  const write = (value: string): string => {
    const text = withBackslashes(term.lowerCase ? value.toLowerCase() : value, term.escaped);
    return quoting ? quoted(text, quoting, kind === 'contains' ? 'text' : condition.type) : text;
  };
  const shared = Object.fromEntries(Object.entries(days).map(([slot, day]) => [slot, write(day)]));
  const repeats: Slots[] = isList
    ? [{ values: values.map(write).join(separator) }]
    : values.map((value, index) => ({ ...shared, value: write(value), index: String(index) }));
  return { template, repeats };
}

const KIND_NAMES = {
  contains: 'contains',
  equals: 'equals',
  oneOf: 'is one of',
  atLeast: 'is at least',
  atMost: 'is at most',
};

/** The error for a filter that a request cannot hold. `remedy` is the way out that fits best. */
export const cannotSay = ({ field, kind, values }: Condition, remedy: string): Error =>
  new Error(
    `src-dialect cannot ask for rows where ${field} ${KIND_NAMES[kind]} ${excerpt(values.map((value) => JSON.stringify(value)).join(', '))}. ` +
      `${remedy}, or use load.`,
  );

/** Spells a filter by the first of the dialect's terms that can say it, or throws. */
export function spellFilter(condition: Condition, filters: FilterSpellings): SpelledFilter {
  const kinds: KindSpellings = optionFor(filters.fields, condition.field) ?? filters;
  const isOneChoice = condition.kind === 'oneOf' && condition.values.length === 1 && kinds.equals;
  const kind = isOneChoice ? 'equals' : condition.kind;
  const days = daySlots(condition);
  const ofDays = days && kinds.days?.[kind as 'equals'];
  const spelling: Spelling | undefined = ofDays ?? kinds[kind];
  if (!spelling) {
    throw cannotSay(condition, `Name the control as the server does, give the dialect filters.${kind}`);
  }
  // Servers read a repeated parameter as "and", or keep only the last.
  if (kind === 'contains' && condition.values.length > 1 && !filters.expression) {
    throw cannotSay(condition, 'Give the filter one value');
  }

  let { values } = condition;
  if (days && (ofDays || kind === 'atLeast')) values = [days.value];
  else if (days && kind === 'atMost') values = [days.lastDay];
  for (const given of [spelling].flat()) {
    const term = typeof given === 'string' ? { template: given } : given;
    const spelled = spellTerm(term, { ...condition, values }, filters, days);
    if (spelled) return spelled;
  }
  throw cannotSay(condition, `The dialect cannot escape that text. Give it another filters.${kind}`);
}
