import type { PropertyDeclaration, ReactiveElement } from 'lit';
import type { Rule } from '../core/rules.js';
import { kebab } from '../core/text.js';

/** An element that keeps its options itself. */
interface HasOptions {
  getOption(name: string, rule: Rule): unknown;
  setOption(name: string, value: unknown): void;
}

export interface OptionDeclaration extends PropertyDeclaration {
  rule?: Rule;
}

/**
 * Lit's `@property`, for an option. Its attribute is in kebab case, its rule reads and checks what is given, and
 * its getter gives the value in force, which may be the table's, the site's or the default.
 */
export function option(rule: Rule): (prototype: ReactiveElement, name: string) => void {
  return (prototype, name) => {
    const declaration: OptionDeclaration = { attribute: kebab(name), noAccessor: true, rule };
    (prototype.constructor as typeof ReactiveElement).createProperty(name, declaration);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HasOptions): unknown {
        return this.getOption(name, rule);
      },
      set(this: HasOptions, value: unknown): void {
        this.setOption(name, value);
      },
    });
  };
}
