// The reference page. What all the elements share is told once.
import { ELEMENT_OPTIONS } from './agreement.ts';
import type { Api, ElementApi, Export, Hook } from './api.ts';
import type { Member, Signature } from './members.ts';

type Members = ElementApi['members'];

const code = (text?: string): string => (text ? `\`${text}\`` : '');

/** A table with no empty column, or nothing if it has no rows. */
function table(headings: string[], rows: string[][]): string {
  const used = (_: string, at: number): boolean => rows.some((row) => row[at]);
  const line = (cells: string[]): string =>
    `| ${cells
      .filter(used)
      .map((cell) => cell.replaceAll('|', '\\|'))
      .join(' | ')} |`;
  return rows[0] ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}

/** `stateUrl(url, change, settings?)` */
const call = (name: string, signature?: Signature): string =>
  code(
    signature
      ? `${name}(${signature.parameters.map((it) => it.name + (it.optional ? '?' : '')).join(', ')})`
      : name,
  );

const memberTable = (heading: string, members: Member[]): string =>
  table(
    [heading, 'Type', 'Default', 'Meaning'],
    members.map((it) => [call(it.name, it.signature), code(it.type), code(it.default), it.description]),
  );

const memberTables = (members: Members): string[] => [
  memberTable(
    'Attribute',
    members.flatMap((it) => (it.attribute ? { ...it, name: it.attribute } : [])),
  ),
  memberTable(
    'Property only',
    members.filter((it) => it.isOption && !it.attribute),
  ),
  memberTable(
    'Read-only property or method',
    members.filter((it) => !it.isOption),
  ),
];

const hookTable = (heading: string, hooks: Hook[]): string =>
  table(
    [heading, 'Default', 'Meaning'],
    hooks.map((hook) => [code(hook.name) || '(default)', code(hook.default), hook.description]),
  );

const elementSection = (element: ElementApi, isOwn: (member: Member) => boolean): string[] => [
  `## \`<${element.tag}>\``,
  element.description,
  ...memberTables(element.members.filter(isOwn)),
  hookTable('Slot', element.slots),
  hookTable('Part', element.parts),
  hookTable('CSS property', element.cssProperties),
];

function entriesSection({ entries }: Api): string[] {
  const core = entries['x-pager/core'].map((it) => it.name);
  const names = (exports: Export[]): string => exports.map((it) => code(it.name)).join(', ');
  const gives = (entry: string, exports: Export[]): string => {
    if (entry === 'x-pager')
      return `All of \`x-pager/core\`, and ${names(exports.filter((it) => !core.includes(it.name)))}`;
    return names(exports) || '[Types alone](frameworks.md#types)';
  };
  const values = (entry: string): string[] => [
    `### ${code(entry)}`,
    table(
      ['Export', 'Returns', 'Meaning'],
      entries[entry]
        .filter((it) => !it.isType && !it.members[0] && (entry !== 'x-pager' || !core.includes(it.name)))
        .map((it) => [call(it.name, it.signature), code(it.signature?.returns), it.description]),
    ),
  ];
  return [
    '## Entries',
    'An entry that exports an element also registers it.',
    table(
      ['Entry', 'Exports'],
      Object.entries(entries).map(([entry, exports]) => [code(entry), gives(entry, exports)]),
    ),
    ...values('x-pager'),
    ...values('x-pager/core'),
    ...values('x-pager/server'),
  ];
}

/** The exported types that no other section tells. */
function typesSection({ entries, elements, tools }: Api): string[] {
  const all = [
    ...new Map(
      Object.values(entries)
        .flat()
        .map((it) => [it.name, it]),
    ).values(),
  ];
  const told = new Set([
    'Dialect',
    'ListEventMap',
    'LabelName',
    ...[...elements, ...tools].map((it) => it.className),
  ]);
  const types = all.filter((it) => !told.has(it.name));
  const isExported = (name: string): boolean => all.some((it) => it.name === name);

  const interfaceSection = ({ name, description, members }: Export): string[] => {
    const own = members.filter(({ owner }) => owner === name || !isExported(owner));
    const bases = new Set(members.filter((it) => !own.includes(it)).map((it) => code(it.owner)));
    const extension = bases.size ? `It has all of ${[...bases].join(', ')}.` : '';
    const isTold = ELEMENT_OPTIONS.includes(name);
    const keys = own.map((it) => code(it.name)).join(', ');
    const list = isTold ? `These keys mean what the properties of the same names do: ${keys}.` : '';
    return [
      `### ${code(name)}`,
      [description, extension, list].filter(Boolean).join(' '),
      isTold ? '' : memberTable('Member', own),
    ];
  };
  return [
    '## Types',
    table(
      ['Type', 'Is', 'Meaning'],
      types.filter((it) => it.alias).map((it) => [code(it.name), code(it.alias), it.description]),
    ),
    ...types.filter((it) => it.members[0]).flatMap(interfaceSection),
  ];
}

export function renderMarkdown(api: Api): string {
  const { elements, events, labels, dialectNames, entries } = api;
  const isShared = ({ name, owner }: Member): boolean =>
    elements.every(({ members }) => members.some((it) => it.name === name && it.owner === owner));
  const dialect = entries['x-pager/core'].find((it) => it.name === 'Dialect')!;
  const blocks = [
    '## Every element',
    'Each attribute is also a camelCase property: `page-size` is `pageSize`. An attribute holds the text form of ' +
      "its type; arrays, objects and functions go to the property. For the settings in this section, an element's " +
      'own value wins, then that of its `<x-table>`, then `configure()`, then the default.',
    ...memberTables(elements[0].members.filter(isShared)),
    ...elements.flatMap((element) => elementSection(element, (member) => !isShared(member))),
    ...api.tools.flatMap((tool) => elementSection(tool, () => true)),
    '## Events',
    table(
      ['Event', 'Detail', 'When'],
      events.map((it) => [code(it.name), code(it.detail), it.description]),
    ),
    '## Labels',
    'The keys of `labels`, with their English text.',
    table(
      ['Label', 'English'],
      Object.entries(labels).map((label) => label.map(code)),
    ),
    '## Dialects',
    `Built in: ${dialectNames.map(code).join(', ')}.`,
    dialect.description,
    memberTable('Key', dialect.members),
    ...entriesSection(api),
    ...typesSection(api),
  ].filter(Boolean);

  const contents = blocks
    .filter((block) => block.startsWith('## '))
    .map((block) => block.slice(3))
    .map((title) => `[${title}](#${title.toLowerCase().replace(/[`<>]/g, '').replaceAll(' ', '-')})`);
  const intro = '`npm run docs` generates this page from the comments in `src/`.';
  return ['# Reference', intro, contents.join(' · '), ...blocks].join('\n\n') + '\n';
}
