import { excerpt } from '../core/text.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

const escape = (value: unknown): string =>
  String(value).replace(/[&<>"']/g, (character) => ENTITIES[character]);

function checkName(kind: string, name: string, pattern: RegExp): string {
  if (!pattern.test(name))
    throw new TypeError(`x-pager: ${kind} name must match ${pattern}; got "${excerpt(name)}".`);
  return name;
}

/** One HTML element under construction. Every value is escaped, except what `html` is given. */
export class Tag {
  #name: string;
  #attributes = new Map<string, string | true>();
  #content: (Tag | string)[] = [];

  constructor(name: string) {
    this.#name = checkName('a tag', name, /^[a-z][\w-]*$/i);
  }

  /** Sets an attribute. `true` writes its name alone; `false`, `null` and `undefined` remove it. */
  attr(name: string, value: unknown): this {
    checkName('an attribute', name, /^[a-z_:][\w:.-]*$/i);
    if (value == null || value === false) this.#attributes.delete(name);
    else this.#attributes.set(name, value === true || String(value));
    return this;
  }

  /** Adds class names. Empty ones are skipped. */
  addClass(...names: (string | false | undefined)[]): this {
    const all = [this.#attributes.get('class'), ...names].flatMap(
      (name) => (typeof name === 'string' && name.match(/\S+/g)) || [],
    );
    return this.attr('class', [...new Set(all)].join(' ') || undefined);
  }

  /** Adds text. */
  text(value: unknown): this {
    this.#content.push(escape(value ?? ''));
    return this;
  }

  /** Adds tags as markup, and anything else as text. Arrays are spread; `false`, `null` and `undefined` are skipped. */
  append(...children: unknown[]): this {
    for (const child of children.flat(Infinity)) {
      if (child instanceof Tag) this.#content.push(child);
      else if (child !== false) this.text(child);
    }
    return this;
  }

  /** Adds markup as it is, such as the result of `renderPager`. Never give it a user's text. */
  html(markup: string): this {
    this.#content.push(markup);
    return this;
  }

  /** Gives the element as HTML. */
  toString(): string {
    const attributes = [...this.#attributes].map(([name, value]) =>
      value === true ? ` ${name}` : ` ${name}="${escape(value)}"`,
    );
    const start = `<${this.#name}${attributes.join('')}>`;
    return VOID.test(this.#name) ? start : `${start}${this.#content.join('')}</${this.#name}>`;
  }
}

/** Starts an element: `tag('a').attr('href', url).addClass('next').text('Older')`. */
export const tag = (name: string): Tag => new Tag(name);
