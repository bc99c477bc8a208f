// What a template may put on an element, worked out from its class. The React, Vue and Svelte types share it.
import type { LitElement } from 'lit';
import type { ListEventMap } from './index.js';
import type { SelectionChangeEvent } from './tools.js';

/** The members that are no options: methods, and what can only be read. */
type Reserved =
  | keyof LitElement
  | 'state'
  | 'navigate'
  | 'reload'
  | 'showRow'
  | 'loading'
  | 'error'
  | 'direction'
  | 'fieldOf'
  | 'value'
  | 'matching'
  | 'selectedRows'
  | 'clear'
  | Reading;

/** The members by which a script reads a table. */
type Reading =
  | 'columns'
  | 'pageRows'
  | 'matchCount'
  | 'hasAllRows'
  | 'rowsVersion'
  | 'allRows'
  | 'readCell'
  | 'readValues'
  | 'readColumn'
  | 'countMatches'
  | 'sourceController'
  | 'drawColumn';

/** `pageSize` becomes `page-size`. */
type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** A template may quote a number, as in `page-size="25"`. */
type Quotable<Value> = Value extends number ? Value | `${Value}` : Value;

/** A selection takes numbers too, though its `values` reads as text. */
type Given<Element, Name extends keyof Element> = Name extends 'values'
  ? readonly (string | number)[] | null
  : Quotable<Element[Name]>;

/** An element's options by their property names. */
export type Properties<Element> = {
  [Name in Exclude<keyof Element, Reserved>]?: Given<Element, Name> | undefined;
};

/** Its options by their attribute names, where those differ. An attribute holds no object or function. */
export type Attributes<Element> = {
  [Name in keyof Properties<Element> as Exclude<Kebab<Name>, Name> & string]?: Extract<
    Properties<Element>[Name],
    string | number | boolean | undefined
  >;
};

/** The events of the elements and the tools. They bubble, so any element may listen to any of them. */
export interface Events extends ListEventMap {
  'selection-change': SelectionChangeEvent;
}

/** Listeners that are named by a prefix and the event, as in `onpage-change`. */
export type Listeners<Prefix extends string> = {
  [Type in keyof Events as `${Prefix}${Type}`]?: ((event: Events[Type]) => void) | undefined;
};
