// Options come as attributes, properties and arguments. A rule reads one in any of those forms.
import { attempt } from './attempt.js';
import { config } from './shared.js';
import { excerpt, kebab, toWhole } from './text.js';
import { warn } from './warn.js';

export interface Rule {
  /** What is allowed, in words that end the sentence "page-size must be …". */
  allowed: string;
  /** Gives the value to use. For anything that is not allowed, it gives undefined or throws. */
  read(value: unknown): unknown;
  /** A message about a value that is allowed, but cannot take effect as things stand. */
  caveat?(value: unknown): string | undefined;
  /** The default. */
  fallback?: unknown;
}

export type Rules<Options> = Record<keyof Options, Rule>;

/** Anything that options were set on: an element, an argument, the site's `config`. */
export type Owner = object | undefined;

const givenTo = (owner: Owner, name: string): unknown => (owner as Record<string, unknown>)?.[name];

/** One option of one owner. A bad value counts as not set. */
function readOption(name: string, rule: Rule, owner: Owner): unknown {
  const given = givenTo(owner, name);
  return given == null ? undefined : attempt(() => rule.read(given));
}

function quoteValue(value: unknown): string {
  const text = attempt(() => (typeof value === 'object' ? JSON.stringify(value) : String(value)));
  return excerpt(text ?? typeof value);
}

/** One option of one owner. A bad value gets a message; it and an empty one count as not set. */
export function checkOption(name: string, rule: Rule, owner: Owner): unknown {
  const value = readOption(name, rule, owner);
  const given = givenTo(owner, name) ?? '';
  if (owner && value === undefined && given !== '') {
    const names = [...new Set([kebab(name), name])].join(' / ');
    warn(owner, `${names} must be ${rule.allowed}; got "${quoteValue(given)}".`);
  }
  const caveat = rule.caveat?.(value);
  if (owner && caveat) warn(owner, caveat);
  return value;
}

/**
 * Svelte's server writes an object as `[object Object]`, and hydration then gives the object itself. An element checks
 * its options as it updates, which is after that.
 */
function checkUnlessStandIn(name: string, rule: Rule, owner: Owner): unknown {
  const given = givenTo(owner, name);
  const isStandIn = typeof given === 'string' && given.startsWith('[object Object]');
  return (isStandIn ? readOption : checkOption)(name, rule, owner);
}

/** The first good value among the owners, then that of `configure`, then the default. */
export function valueInForce(name: string, rule: Rule, owners: Owner[], read = readOption): unknown {
  for (const owner of [...owners, config]) {
    const value = read(name, rule, owner);
    if (value !== undefined) return value;
  }
  return rule.fallback;
}

/** The value in force of every option in a table of rules. The nearest owner comes first. */
export function resolve<Options>(rules: Rules<Options>, ...owners: Owner[]): Options {
  const options: Record<string, unknown> = {};
  for (const [name, rule] of Object.entries<Rule>(rules)) {
    options[name] = valueInForce(name, rule, owners, checkUnlessStandIn);
  }
  return options as Options;
}

/** A rule that takes a value as it is, if it passes the test. */
export const when = (allowed: string, test: (value: unknown) => boolean, fallback?: unknown): Rule => ({
  allowed,
  read: (value) => (test(value) ? value : undefined),
  fallback,
});

export const whole = (min: number, max = Number.MAX_SAFE_INTEGER, fallback?: number): Rule => ({
  allowed: `a whole number from ${min} to ${max}`,
  read(value) {
    const number = toWhole(value);
    return number !== undefined && number >= min && number <= max ? number : undefined;
  },
  fallback,
});

export const oneOf = (words: readonly string[], fallback?: string): Rule =>
  when(`one of ${words.join(', ')}`, (value) => words.includes(value as string), fallback);

export const text = when('text', (value) => typeof value === 'string');
export const nonEmptyText = when('text', (value) => typeof value === 'string' && value !== '');
export const callback = when('a function', (value) => typeof value === 'function');

/** Server templates print a false value as `false`, `False` or `0`, so those switch a flag off. */
export const flag: Rule = {
  allowed: 'true or false',
  read: (value) => !/^(false|0)$/i.test(String(value)),
  fallback: false,
};

/** Names parted by commas or spaces, or an array of them. */
export const toNames = (value: unknown): string[] =>
  Array.isArray(value) ? value : ((value as string).match(/[^\s,]+/g) ?? []);

export const names: Rule = { allowed: 'a list of names', read: toNames };

/** An object, or JSON for one in an attribute. */
export function toObject(value: unknown): object | undefined {
  const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
  return parsed && typeof parsed === 'object' ? parsed : undefined;
}

export const object: Rule = { allowed: 'an object', read: toObject };
