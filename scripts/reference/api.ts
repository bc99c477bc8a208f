// The public API as plain data: what the manifest, the reference page and the API snapshot are made from.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { dialects } from '../../src/core.ts';
import { DIALECT_FILES } from '../../src/core/dialect-files.ts';
import { kebab } from '../../src/core/text.ts';
import { describeLitExport } from './lit-exports.ts';
import { type Member, membersOf, type Signature, signatureOf, typeText } from './members.ts';
import { checker, describe, exportsOf, isOurs, oneLine, pathOf, symbolIn, tagsOf } from './source.ts';

/** A slot, a part, a CSS property or a tool's event. */
export interface Hook {
  name: string;
  description: string;
  default?: string;
}

export interface ElementApi {
  tag: string;
  className: string;
  description: string;
  members: (Member & { attribute?: string })[];
  statics: Member[];
  events: EventApi[];
  slots: Hook[];
  parts: Hook[];
  /** The CSS properties that its own styles read. */
  cssProperties: Hook[];
  /** Those that only `table.css` reads, tagged `@tablecssprop`. */
  tableCssProperties: Hook[];
}

export interface EventApi {
  name: string;
  description: string;
  detail: string;
}

export interface Export {
  name: string;
  description: string;
  isType: boolean;
  signature?: Signature;
  /** What a type alias stands for. */
  alias?: string;
  /** An interface's members, inherited ones included. */
  members: Member[];
}

export interface Api {
  /** By import name, such as `x-pager/core`. */
  entries: Record<string, Export[]>;
  elements: ElementApi[];
  /** The elements of `x-pager/tools`. */
  tools: ElementApi[];
  events: EventApi[];
  /** The English text of each label. */
  labels: Record<string, string>;
  dialectNames: string[];
  /** The dialects that load on their own. */
  dialectFiles: string[];
}

const INDEX = 'src/index.ts';
const TOOLS = 'src/tools.ts';

/** Reads `name - Text`, `[name=default] - Text`, and for the default slot `- Text`. */
function parseHook(text: string): Hook {
  const match = /^(?:\[?([\w-]+)(?:=(.*?))?\]? )?- (.+)/.exec(text);
  if (!match) throw new Error(`A slot, part or CSS property is written "name - Text"; got "${text}".`);
  return { name: match[1] ?? '', description: match[3], default: match[2] };
}

const membersOfExport = (name: string): Member[] =>
  membersOf(checker.getDeclaredTypeOfSymbol(exportsOf(INDEX).get(name)!));

const detailOf = (eventType: string): string => eventType.replace(/^CustomEvent<(.*)>$/, '$1');

const readEvents = (): EventApi[] =>
  membersOfExport('ListEventMap').map(({ name, description, type }) => ({
    name,
    description,
    detail: detailOf(type),
  }));

/** The events that a tool names with `@fires`. The type of `selection-change` is the export `SelectionChangeEvent`. */
function readToolEvents(className: string, exports: Export[]): EventApi[] {
  return tagsOf(exportsOf(TOOLS).get(className)!, 'fires')
    .map(parseHook)
    .map(({ name, description }) => {
      const type = exports.find((it) => kebab(it.name).endsWith(`${name}-event`))?.alias;
      if (!type) throw new Error(`${TOOLS} must export a type for the event ${name}.`);
      return { name, description, detail: detailOf(type) };
    });
}

function readElement(tag: ts.Symbol, events: EventApi[]): ElementApi {
  const type = checker.getTypeOfSymbol(tag);
  const hooks = (name: string): Hook[] => tagsOf(type.symbol, name).map(parseHook);
  return {
    tag: tag.name,
    className: type.symbol.name,
    description: describe(type.symbol),
    members: membersOf(type).map((member) => ({
      ...member,
      attribute: member.isOption && !member.isPropertyOnly ? kebab(member.name) : undefined,
    })),
    statics: membersOf(checker.getTypeOfSymbol(type.symbol)),
    // An event whose description opens with a tag is that element's alone.
    events: events.filter(
      ({ description }) => (/^`<(.+?)>`/.exec(description)?.[1] ?? tag.name) === tag.name,
    ),
    slots: hooks('slot'),
    parts: hooks('csspart'),
    cssProperties: hooks('cssprop'),
    tableCssProperties: hooks('tablecssprop'),
  };
}

function readExport([name, symbol]: [string, ts.Symbol]): Export {
  const declaration = symbol.declarations![0];
  const isType = !(symbol.flags & ts.SymbolFlags.Value);
  const call = isType ? undefined : checker.getTypeOfSymbol(symbol).getCallSignatures()[0];
  const hasMembers = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  if (!isOurs(declaration)) return { name, description: describeLitExport(name), isType, members: [] };
  return {
    name,
    description: describe(symbol),
    isType,
    signature: call && signatureOf(call.getDeclaration()),
    alias: ts.isTypeAliasDeclaration(declaration) ? typeText(declaration) : undefined,
    members: hasMembers ? membersOf(checker.getDeclaredTypeOfSymbol(symbol)) : [],
  };
}

function readEntries(): Api['entries'] {
  const manifest: { exports: Record<string, string> } = JSON.parse(
    readFileSync(pathOf('package.json'), 'utf8'),
  );
  return Object.fromEntries(
    Object.entries(manifest.exports)
      .filter(([, target]) => /^[^*]+\.js$/.test(target))
      .map(([entry, target]) => [
        'x-pager' + entry.slice(1),
        [...exportsOf(target.replace(/^\.\/dist(.*)js$/, 'src$1ts'))]
          .map(readExport)
          .sort((a, b) => a.name.localeCompare(b.name, 'en')),
      ]),
  );
}

function readLabels(): Api['labels'] {
  const english = checker.getTypeOfSymbol(symbolIn('src/core/labels.ts', 'english'));
  return Object.fromEntries(
    english.getProperties().map(({ name, valueDeclaration }) => {
      const value = (valueDeclaration as ts.PropertyAssignment).initializer;
      return [name, ts.isStringLiteral(value) ? value.text : oneLine(value.getText())];
    }),
  );
}

export function readApi(): Api {
  const entries = readEntries();
  const events = readEvents();
  const place = (tag: ts.Symbol): number => Object.keys(entries).indexOf(tag.name.replace('x-', 'x-pager/'));
  const all = checker
    .getDeclaredTypeOfSymbol(symbolIn(INDEX, 'HTMLElementTagNameMap'))
    .getProperties()
    .filter((tag) => isOurs(tag.declarations![0]))
    .sort((a, b) => place(a) - place(b))
    .map((tag) => readElement(tag, events));
  const isTool = ({ className }: ElementApi): boolean =>
    entries['x-pager/tools'].some((it) => it.name === className);
  const elements = all.filter((it) => !isTool(it));
  // A tool fires none of a list's events.
  const tools = all
    .filter(isTool)
    .map((tool) => ({ ...tool, events: readToolEvents(tool.className, entries['x-pager/tools']) }));
  return {
    entries,
    elements,
    tools,
    events,
    labels: readLabels(),
    dialectNames: Object.keys(dialects),
    dialectFiles: DIALECT_FILES,
  };
}
