// Lit writes a property only when its binding changes. After the reader ticks a box that is bound to `false`, the
// same `false` would leave it ticked. These functions look into what a cell's function returned, to prevent that.
import type { TemplateResult } from 'lit';
import { Directive, directive, type Part } from 'lit/directive.js';
import { isDirectiveResult, isTemplateResult, setCommittedValue } from 'lit/directive-helpers.js';

/** Writes a value even if it is the one last written. After Lit's `live`, the next plain value would be written too. */
const rewritten = directive(
  class extends Directive {
    render(value: unknown): unknown {
      return value;
    }

    override update(part: Part, [value]: [unknown]): unknown {
      setCommittedValue(part);
      return value;
    }
  },
);

/** A template that went through Lit's compiler has no text left to read. */
export const isTemplate = (content: unknown): content is TemplateResult =>
  isTemplateResult(content) && 'strings' in content;

/** `checked`, for the value in `<input .checked=${value}>`. */
function boundProperty({ strings }: TemplateResult, at: number): string | undefined {
  const [, name, quote] = /\s\.(\w+)=(["']?)$/.exec(strings[at]) ?? [];
  const rest = strings[at + 1];
  const isWholeValue = quote ? rest.startsWith(quote) : /^[\s/>]/.test(rest);
  return isWholeValue ? name : undefined;
}

/** A copy of some content, in which `change` has had its say on each value that is bound to a property. */
function mapBindings(content: unknown, change: (name: string, value: unknown) => unknown): unknown {
  if (Array.isArray(content)) return content.map((item) => mapBindings(item, change));
  if (!isTemplate(content)) return content;
  const values = content.values.map((value, at) => {
    const name = boundProperty(content, at);
    return name ? change(name, value) : mapBindings(value, change);
  });
  return { ...content, values };
}

/** The same content, with these properties set to their bound values whatever the reader did to them. */
export const withLiveBindings = (content: unknown, names: string[]): unknown =>
  mapBindings(content, (name, value) =>
    names.includes(name) && !isDirectiveResult(value) ? rewritten(value) : value,
  );

/** What some content binds to `.value`. */
export function boundTexts(content: unknown): unknown[] {
  const texts: unknown[] = [];
  mapBindings(content, (name, value) => name === 'value' && texts.push(value));
  return texts;
}

/** Whether content holds a node that its function made. To draw that again is to replace the node. */
export function holdsNode(content: unknown): boolean {
  if (Array.isArray(content)) return content.some(holdsNode);
  return isTemplate(content) ? content.values.some(holdsNode) : content instanceof Node;
}
