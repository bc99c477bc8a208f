// Asks TypeScript about the files in src/.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const pathOf = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const { config } = ts.readConfigFile(pathOf('tsconfig.json'), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf(''));
const program = ts.createProgram(fileNames, options);

export const checker = program.getTypeChecker();

export const isOurs = (node: ts.Node): boolean => fileNames.includes(node.getSourceFile().fileName);

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const describe = (symbol: ts.Symbol): string =>
  oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

/** The text of each of a symbol's JSDoc tags with this name. */
export const tagsOf = (symbol: ts.Symbol, name: string): string[] =>
  symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map((tag) => oneLine(ts.displayPartsToString(tag.text)));

export function fileAt(path: string): ts.SourceFile {
  const file = program.getSourceFile(pathOf(path));
  if (!file) throw new Error(`The reference needs ${path}.`);
  return file;
}

/** What a file exports, with re-exports followed to their declarations. */
export function exportsOf(path: string): Map<string, ts.Symbol> {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(fileAt(path))!);
  return new Map(
    symbols.map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ]),
  );
}

/** A name that is in scope in a file, exported or not. */
export function symbolIn(path: string, name: string): ts.Symbol {
  const symbol = checker.resolveName(name, fileAt(path), ts.SymbolFlags.Value | ts.SymbolFlags.Type, false);
  if (!symbol) throw new Error(`The reference needs ${name} in ${path}.`);
  return symbol;
}
