import { warn } from './warn.js';
import { config } from './shared.js';
import { attempt } from './attempt.js';
import { kebab, toWhole } from './text.js';

/** What an option allows, in words; a reader that returns undefined for anything else; the default. */
export type Rule = [allowed: string, read: (value: unknown) => unknown, fallback?: unknown];
export type Rules<Options> = Record<keyof Options, Rule>;

/** Reads one option of one object. A bad value gets a message; it and an empty one count as not set. */
export function check(name: string, [allowed, read]: Rule, owner: object): unknown {
  const given = (owner as Record<string, unknown>)[name];
  if (given == null) return undefined;
  const value = attempt(() => read(given));
  if (value === undefined && given !== '') {
    const shown = typeof given === 'object' ? attempt(() => JSON.stringify(given).slice(0, 99)) : given;
    const names = [...new Set([kebab(name), name])].join(' / ');
    warn(owner, `${names} must be ${allowed}; got "${String(shown)}".`);
  }
  return value;
}

/** The first good value among the owners, then that of `configure`, then the default. */
export function lookup(name: string, rule: Rule, ...owners: (object | undefined)[]): unknown {
  let value;
  for (const owner of owners) value ??= owner && check(name, rule, owner);
  return value ?? check(name, rule, config) ?? rule[2];
}

/** Every option of a table of rules, each by `lookup`. */
export function resolve<Options>(rules: Rules<Options>, ...owners: (object | undefined)[]): Options {
  return Object.fromEntries(
    Object.entries<Rule>(rules).map(([name, rule]) => [name, lookup(name, rule, ...owners)]),
  ) as Options;
}

/** A rule that takes a value as it is, if it passes the test. */
export const when = (allowed: string, test: (value: unknown) => unknown, fallback?: unknown): Rule => [
  allowed,
  (value) => (test(value) ? value : undefined),
  fallback,
];

export const whole = (min: number, max = 2 ** 53 - 1, fallback?: number): Rule => [
  `a whole number from ${min} to ${max}`,
  (value) => (toWhole(value)! >= min && toWhole(value)! <= max ? Number(value) : undefined),
  fallback,
];

export const oneOf = (words: string, fallback?: string): Rule =>
  when('one of ' + words, (value) => words.split(', ').includes(value as string), fallback);

export const text = when('text', (value) => typeof value === 'string');
export const word = when('text', (value) => value && typeof value === 'string');
export const callback = when('a function', (value) => typeof value === 'function');

/** Server templates print a false value as `false`, `False` or `0`, so those switch a flag off. */
export const flag: Rule = ['true or false', (value) => !/^(false|0)$/i.test(String(value)), false];

/** Names parted by commas or spaces, or an array of them. */
export const toList = (value: unknown): string[] =>
  Array.isArray(value) ? value : ((value as string).match(/[^\s,]+/g) ?? []);

export const list: Rule = ['a list of names', toList];

/** An object, or JSON for one in an attribute. */
export function toObject(value: unknown): object | undefined {
  const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
  return parsed && typeof parsed === 'object' ? parsed : undefined;
}

export const object: Rule = ['an object', toObject];
