// The public members of a class or an interface.
import ts from 'typescript';
import { checker, describe, isOurs, oneLine, tagsOf } from './source.ts';

export interface Parameter {
  name: string;
  type: string;
  optional: boolean;
}

export interface Signature {
  parameters: Parameter[];
  returns: string;
}

export interface Member {
  name: string;
  description: string;
  /** The class or interface that declares it. */
  owner: string;
  type: string;
  default?: string;
  /** An option is a key of an interface, or a property with `@option`. The other members are read-only properties, and methods. */
  isOption: boolean;
  /** No text can stand for its value. */
  isPropertyOnly: boolean;
  signature?: Signature;
}

const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Override;

/** A declaration's type as it is written, or else as it is inferred. */
export function typeText(declaration: ts.Declaration): string {
  const written = (declaration as { type?: ts.TypeNode }).type?.getText();
  const text = written ?? checker.typeToString(checker.getTypeAtLocation(declaration));
  return oneLine(text.replace(/\/\*\*.*?\*\//gs, '')).replace(/^\| /, '');
}

export const signatureOf = (declaration: ts.SignatureDeclaration): Signature => ({
  parameters: declaration.parameters.map((parameter) => ({
    name:
      (parameter.dotDotDotToken ? '...' : '') +
      (ts.isIdentifier(parameter.name) ? parameter.name.text : 'options'),
    type: typeText(parameter),
    optional: checker.isOptionalParameter(parameter),
  })),
  returns: typeText(declaration),
});

/** Functions, arrays and records of functions. */
function needsScript(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.every(needsScript);
  const callable = type.getStringIndexType() ?? type;
  return checker.isArrayType(type) || callable.getCallSignatures().length > 0;
}

const hasDecorator = (declaration: ts.Declaration): boolean =>
  ts.canHaveDecorators(declaration) && ts.getDecorators(declaration) !== undefined;

const isMethod = (declaration: ts.Declaration): declaration is ts.MethodDeclaration | ts.MethodSignature =>
  ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration);

function isPublic(symbol: ts.Symbol): boolean {
  const declaration = symbol.declarations?.[0];
  return (
    !!declaration &&
    isOurs(declaration) &&
    !symbol.name.startsWith('#') &&
    !(ts.getCombinedModifierFlags(declaration) & HIDDEN) &&
    !tagsOf(symbol, 'internal').length
  );
}

export const membersOf = (type: ts.Type): Member[] =>
  type
    .getProperties()
    .filter(isPublic)
    .map((symbol) => {
      const declaration = symbol.declarations![0];
      return {
        name: symbol.name,
        description: describe(symbol),
        owner: ts.getNameOfDeclaration(declaration.parent as ts.Declaration)?.getText() ?? '',
        type: typeText(declaration),
        default: tagsOf(symbol, 'default')[0],
        isOption: ts.isPropertySignature(declaration) || hasDecorator(declaration),
        isPropertyOnly: needsScript(checker.getTypeOfSymbol(symbol).getNonNullableType()),
        signature: isMethod(declaration) ? signatureOf(declaration) : undefined,
      };
    });
