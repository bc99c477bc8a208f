// The Custom Elements Manifest, which editors read for completion and hints.
import type { Api, ElementApi, Export } from './api.ts';
import { dataAttributesOf } from './data-attributes.ts';
import type { Signature } from './members.ts';

const renderSignature = ({ parameters, returns }: Signature): object => ({
  parameters: parameters.map((parameter) => ({ ...parameter, type: { text: parameter.type } })),
  return: { type: { text: returns } },
});

function renderMember(member: ElementApi['members'][number]): object {
  const { name, description, signature, attribute } = member;
  if (!signature) {
    const readonly = !member.isOption || undefined;
    return {
      kind: 'field',
      name,
      description,
      type: { text: member.type },
      default: member.default,
      attribute,
      readonly,
    };
  }
  return { kind: 'method', name, description, ...renderSignature(signature) };
}

/** The schema has no place for the attributes of other elements, so they go where an editor shows them on hover. */
function describeElement({ tag, description }: ElementApi): string {
  const lines = dataAttributesOf(tag).map(({ name, on, meaning }) => `- \`${name}\` (${on}): ${meaning}`);
  return lines.length > 0
    ? `${description}\n\nIt reads these attributes:\n\n${lines.join('\n')}`
    : description;
}

function renderModule(element: ElementApi, entry = element.tag.replace('x-', '')): object {
  const { tag, className: name, members } = element;
  const path = `dist/${entry}.js`;
  const declaration = {
    kind: 'class',
    name,
    description: describeElement(element),
    customElement: true,
    tagName: tag,
    superclass: { name: 'LitElement', package: 'lit' },
    attributes: members
      .filter((member) => member.attribute)
      .map((member) => ({
        name: member.attribute,
        fieldName: member.name,
        description: member.description,
        type: { text: member.type },
        default: member.default,
      })),
    members: [
      ...members.map(renderMember),
      ...element.statics.map((it) => ({ ...renderMember(it), static: true })),
    ],
    events: element.events.map(({ detail, ...event }) => ({
      ...event,
      type: { text: `CustomEvent<${detail}>` },
    })),
    slots: element.slots,
    cssParts: element.parts,
    cssProperties: [...element.cssProperties, ...element.tableCssProperties],
  };
  return {
    kind: 'javascript-module',
    path,
    declarations: [declaration],
    exports: [
      { kind: 'js', name, declaration: { name, module: path } },
      { kind: 'custom-element-definition', name: tag, declaration: { name, module: path } },
    ],
  };
}

function renderValue({ name, description, signature, members }: Export): object {
  if (signature) return { kind: 'function', name, description, ...renderSignature(signature) };
  if (members.length > 0) return { kind: 'class', name, description, members: members.map(renderMember) };
  return { kind: 'variable', name, description };
}

/** The functions, classes and objects of an entry. Its elements have modules of their own. */
function renderEntry(path: string, exports: Export[], elements: ElementApi[]): object {
  const values = exports.filter(
    ({ name, isType }) => !isType && !elements.some((it) => it.className === name),
  );
  return {
    kind: 'javascript-module',
    path,
    declarations: values.map(renderValue),
    exports: values.map(({ name }) => ({ kind: 'js', name, declaration: { name, module: path } })),
  };
}

export const renderManifest = ({ elements, tools, entries }: Api): string =>
  JSON.stringify(
    {
      schemaVersion: '2.1.0',
      readme: 'README.md',
      modules: [
        ...elements.map((it) => renderModule(it)),
        ...tools.map((it) => renderModule(it, 'tools')),
        renderEntry('dist/index.js', entries['x-pager'], elements),
        renderEntry('dist/core.js', entries['x-pager/core'], elements),
        renderEntry('dist/server.js', entries['x-pager/server'], elements),
      ],
    },
    null,
    2,
  ) + '\n';
