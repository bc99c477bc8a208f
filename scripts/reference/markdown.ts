// The reference page. What all the elements share is listed once.
import type { Api, ElementApi, EventApi, Hook } from './api.ts';
import { DATA_ATTRIBUTES } from './data-attributes.ts';
import { entriesSection, typesSection } from './markdown-exports.ts';
import { code, memberTable, table } from './markdown-tables.ts';
import type { Member } from './members.ts';

type Members = ElementApi['members'];

const OPENING = `# Reference

You set an option as an attribute or as a property, and you follow a list through its events:

\`\`\`html
<script src="x-pager.min.js"></script>

<x-pager total="390" page-size="25" navigation="push" summary></x-pager>

<script>
  const pager = document.querySelector('x-pager');
  pager.pageSizes = [25, 50, 100];
  pager.addEventListener('page-change', (event) => console.log(event.detail.page));
</script>
\`\`\`

Each attribute is also a camelCase property, so \`page-size\` is \`pageSize\`. An attribute holds text, so give arrays,
objects and functions to the property.`;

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

const eventTable = (events: EventApi[]): string =>
  table(
    ['Event', 'Detail', 'When'],
    events.map((it) => [code(it.name), code(it.detail), it.description]),
  );

const elementTables = (element: ElementApi, members: Members): string[] => [
  ...memberTables(members),
  memberTable('Static method', element.statics),
  hookTable('Slot', element.slots),
  hookTable('Part', element.parts),
  hookTable('CSS property', element.cssProperties),
  hookTable('CSS property, with a stylesheet', element.tableCssProperties),
];

function elementsSection({ elements }: Api): string[] {
  const isShared = ({ name, owner }: Member): boolean =>
    elements.every(({ members }) => members.some((it) => it.name === name && it.owner === owner));
  return [
    '## Every element',
    'These belong to `<x-pager>`, `<x-sortable-th>`, `<x-table>` and `<x-filter>`. An element uses its own value if ' +
      'it has one, then that of its `<x-table>`, then the one given to `configure()`, and then the default.',
    ...memberTables(elements[0].members.filter(isShared)),
    ...elements.flatMap((element) => [
      `## \`<${element.tag}>\``,
      element.description,
      ...elementTables(
        element,
        element.members.filter((it) => !isShared(it)),
      ),
    ]),
  ];
}

const toolSection = (tool: ElementApi): string[] => [
  `## \`<${tool.tag}>\``,
  `${tool.description} It needs \`x-pager/tools\`, or the script \`x-pager.tools.min.js\`.`,
  ...elementTables(tool, tool.members),
  eventTable(tool.events),
];

const dataAttributesSection = (): string[] => [
  '## Data attributes',
  'You write these on your own headers, rows, cells and controls. The attributes of other table sorters that are ' +
    'also understood are listed in [Rows and headers](markup.md).',
  table(
    ['Attribute', 'On', 'Read by', 'Meaning'],
    DATA_ATTRIBUTES.map(({ name, on, tag, meaning }) => [code(name), on, code(`<${tag}>`), meaning]),
  ),
];

const labelsSection = ({ labels }: Api): string[] => [
  '## Labels',
  'These are the keys of `labels`, with their English text.',
  table(
    ['Label', 'English'],
    Object.entries(labels).map((label) => label.map(code)),
  ),
];

function dialectsSection({ entries, dialectNames, dialectFiles }: Api): string[] {
  const dialect = entries['x-pager/core'].find((it) => it.name === 'Dialect')!;
  return [
    '## Dialects',
    `These [dialects](back-ends.md#dialects) are built in: ${dialectNames.map(code).join(', ')}.`,
    `These are separate files, in \`x-pager/dialects/\`: ${dialectFiles.map(code).join(', ')}.`,
    dialect.description,
    memberTable('Key', dialect.members),
  ];
}

export function renderMarkdown(api: Api): string {
  const blocks = [
    ...elementsSection(api),
    ...api.tools.flatMap(toolSection),
    ...dataAttributesSection(),
    '## Events',
    'Listen for these on an element of the list, or on any element around it. The values are in `event.detail`.',
    eventTable(api.events),
    ...labelsSection(api),
    ...dialectsSection(api),
    ...entriesSection(api),
    ...typesSection(api),
  ].filter(Boolean);

  const contents = blocks
    .filter((block) => block.startsWith('## '))
    .map((block) => block.slice(3))
    .map((title) => `[${title}](#${title.toLowerCase().replace(/[`<>]/g, '').replaceAll(' ', '-')})`);
  const origin = '`npm run docs` generates this page from `src/` and `scripts/reference/`.';
  return [OPENING, contents.join(' · '), ...blocks, origin].join('\n\n') + '\n';
}
