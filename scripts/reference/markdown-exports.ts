// The sections of the reference page on what the package exports.
import type { Api, Export } from './api.ts';
import { call, code, memberTable, table } from './markdown-tables.ts';
import type { Member } from './members.ts';

/** The entries that are imported for their effect alone. */
const PLAIN_IMPORTS = [
  [
    '`x-pager/table/markup`, `/rows`, `/file`, `/api`, `/html`',
    'The four elements over [one source](loading.md), with `configure`, `joinRouter`, `readState`, `stateUrl`, `pageRange`, `dialects`, `css` and `html`',
  ],
  [
    '`x-pager/table/guesses`, `/layout`, `/more`, `/reading`, `/spans`',
    'Nothing. Each adds one [feature](loading.md)',
  ],
  [
    '`x-pager/tools/selection`, `/total`, `/export`, `/options`, `/csv`',
    'One [tool](loading.md), and its class if it is an element',
  ],
  ['`x-pager/locales/*`', 'Nothing. It adds the labels of one [language](styling.md#languages)'],
  ['`x-pager/dialects/*`', 'Nothing. It adds one [dialect](#dialects)'],
  ['`x-pager/x-pager.css`', 'Nothing. It is the recommended [stylesheet](styling.md#tables)'],
  ['`x-pager/table.css`', 'Nothing. It is the plainer stylesheet, with columns of equal width'],
];

export function entriesSection({ entries }: Api): string[] {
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
    'These are the paths that you can import. One that exports an element also registers it.',
    table(
      ['Entry', 'Exports'],
      [
        ...Object.entries(entries).map(([entry, exports]) => [code(entry), gives(entry, exports)]),
        ...PLAIN_IMPORTS,
      ],
    ),
    ...values('x-pager'),
    ...values('x-pager/core'),
    ...values('x-pager/server'),
  ];
}

/** Lit calls these on a controller, and a user does not. */
const isLifecycle = ({ name }: Member): boolean => /^host[A-Z]/.test(name);

/** An exported interface that it takes whole is linked to. Every other member gets a row. */
function interfaceSection({ name, description, members }: Export, all: Export[]): string[] {
  const isInherited = (base: Export): boolean =>
    base.name !== name &&
    members.some(({ owner }) => owner === base.name) &&
    base.members.every((key) => members.some((it) => it.name === key.name));
  const bases = all.filter(isInherited).map((base) => base.name);
  const links = bases.map((base) => `[${code(base)}](#${base.toLowerCase()})`);
  const extension =
    links.length > 0 ? `It also has the members of ${new Intl.ListFormat('en-GB').format(links)}.` : '';
  return [
    `### ${code(name)}`,
    [description, extension].filter(Boolean).join(' '),
    memberTable(
      'Member',
      members.filter((it) => !bases.includes(it.owner) && !isLifecycle(it)),
    ),
  ];
}

/** The exported types that have no section of their own. */
export function typesSection({ entries, elements, tools }: Api): string[] {
  const byName = new Map(
    Object.values(entries).flatMap((exports) => exports.map((it) => [it.name, it] as const)),
  );
  const all = [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const elsewhere = [
    'Dialect',
    'ListEventMap',
    'LabelName',
    ...[...elements, ...tools].map((it) => it.className),
  ];
  const types = all.filter((it) => !elsewhere.includes(it.name));
  return [
    '## Types',
    table(
      ['Type', 'Is', 'Meaning'],
      types
        .filter((it) => it.isType && !it.members[0])
        .map((it) => [code(it.name), code(it.alias), it.description]),
    ),
    ...types.filter((it) => it.members[0]).flatMap((it) => interfaceSection(it, all)),
  ];
}
