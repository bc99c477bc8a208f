// What a template may put on an element, worked out from its class. The React and Vue types share it.
import type { LitElement } from 'lit';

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
  | 'drawColumn';

/** `pageSize` becomes `page-size`. */
type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** A template may quote a number, as in `page-size="25"`. */
type Quotable<Value> = Value extends number ? Value | `${Value}` : Value;

/** An element's options by their property names. */
export type Properties<Element> = {
  [Name in Exclude<keyof Element, Reserved>]?: Quotable<Element[Name]> | undefined;
};

/** Its options by their attribute names, where those differ. An attribute holds no object or function. */
export type Attributes<Element> = {
  [Name in keyof Properties<Element> as Exclude<Kebab<Name>, Name> & string]?: Extract<
    Properties<Element>[Name],
    string | number | boolean | undefined
  >;
};
