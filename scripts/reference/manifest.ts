// The Custom Elements Manifest, which editors read for completion and hints.
import type { Api, ElementApi } from './api.ts';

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
  return {
    kind: 'method',
    name,
    description,
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: { text: parameter.type } })),
    return: { type: { text: signature.returns } },
  };
}

function renderModule(element: ElementApi, entry = element.tag.replace('x-', '')): object {
  const { tag, className: name, members } = element;
  const path = `dist/${entry}.js`;
  const declaration = {
    kind: 'class',
    name,
    description: element.description,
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
    members: members.map(renderMember),
    events: element.events.map(({ detail, ...event }) => ({
      ...event,
      type: { text: `CustomEvent<${detail}>` },
    })),
    slots: element.slots,
    cssParts: element.parts,
    cssProperties: element.cssProperties,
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

export const renderManifest = ({ elements, tools }: Api): string =>
  JSON.stringify(
    {
      schemaVersion: '2.1.0',
      readme: 'README.md',
      modules: [...elements.map((it) => renderModule(it)), ...tools.map((it) => renderModule(it, 'tools'))],
    },
    null,
    2,
  ) + '\n';
