// Reads imports in each of their spellings.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { mentions } from "./bindings.ts";
import { lastName, unwrap } from "./nodes.ts";

export interface Import {
  readonly specifier: string;
  /** `default` also stands for the module as a whole. */
  readonly name: string;
}

/** `require("x")`, `await import("x")`, or a member of one. */
export function importedValue(ts: TypeScript, expression: ts.Expression): Import | undefined {
  const node = unwrap(ts, expression);
  if (ts.isAwaitExpression(node)) return importedValue(ts, node.expression);
  if (ts.isPropertyAccessExpression(node)) {
    const whole = ts.isPropertyAccessExpression(node.expression) ? undefined : importedValue(ts, node.expression);
    return whole && { ...whole, name: node.name.text };
  }
  if (!ts.isCallExpression(node)) return undefined;
  const [specifier] = node.arguments;
  const loads = node.expression.kind === ts.SyntaxKind.ImportKeyword || lastName(ts, node.expression) === "require";
  return loads && specifier && ts.isStringLiteralLike(specifier)
    ? { specifier: specifier.text, name: "default" }
    : undefined;
}

/** What a declaration takes from another module, in any of the ways to import or re-export. */
export function importOf(ts: TypeScript, node: ts.Node): Import | undefined {
  const from = (specifier: ts.Expression | undefined, name = "default"): Import | undefined =>
    specifier && ts.isStringLiteralLike(specifier) ? { specifier: specifier.text, name } : undefined;

  if (ts.isImportClause(node)) return from(node.parent.moduleSpecifier);
  if (ts.isNamespaceImport(node)) return from(node.parent.parent.moduleSpecifier);
  if (ts.isNamespaceExport(node)) return from(node.parent.moduleSpecifier);
  if (ts.isImportSpecifier(node)) {
    return from(node.parent.parent.parent.moduleSpecifier, (node.propertyName ?? node.name).text);
  }
  if (ts.isExportSpecifier(node))
    return from(node.parent.parent.moduleSpecifier, (node.propertyName ?? node.name).text);
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return from(node.moduleReference.expression);
  }
  if (ts.isVariableDeclaration(node)) return node.initializer && importedValue(ts, node.initializer);
  if (!ts.isBindingElement(node) || !ts.isVariableDeclaration(node.parent.parent)) return undefined;
  const whole = importOf(ts, node.parent.parent);
  const name = lastName(ts, node.propertyName ?? node.name);
  return whole && name !== undefined ? { ...whole, name } : undefined;
}

/** Whether a file imports from a module whose specifier fits a pattern. */
export function importsFrom(ts: TypeScript, file: ts.SourceFile, pattern: RegExp): boolean {
  return [...importsIn(file, ts).values()].some(({ specifier }) => pattern.test(specifier));
}

/** Whether a file keeps its top-level names to itself, as a script does not. */
export function isModule(ts: TypeScript, file: ts.SourceFile): boolean {
  return ts.isExternalModule(file) || mentions(ts, file, "require") || mentions(ts, file, "exports");
}

function declarationsOf(ts: TypeScript, statement: ts.Statement): readonly ts.NamedDeclaration[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement];
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap((declaration): readonly ts.NamedDeclaration[] =>
      ts.isObjectBindingPattern(declaration.name) ? declaration.name.elements : [declaration],
    );
  }
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  if (!clause?.namedBindings) return clause ? [clause] : [];
  return [
    clause,
    ...(ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [clause.namedBindings]),
  ];
}

/** A file's top-level imports, by local name. */
export const importsIn = memoize((file: ts.SourceFile, ts: TypeScript): ReadonlyMap<string, Import> => {
  const imports = new Map<string, Import>();
  for (const declaration of file.statements.flatMap((statement) => declarationsOf(ts, statement))) {
    const local = lastName(ts, declaration.name);
    const imported = importOf(ts, declaration);
    if (local !== undefined && imported) imports.set(local, imported);
  }
  return imports;
});

/** `@scope/name` of `@scope/name/deep/path`. Undefined for a relative path. */
export function packageOf(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
}

export function withoutExtension(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
}

/** The last part of a path or specifier. An `index` file goes by its directory. */
export function moduleName(path: string): string {
  const parts = withoutExtension(path)
    .replace(/\/index$/, "")
    .split("/");
  return parts.at(-1) ?? "";
}

/** What an import may be called by its package: `mnemonist/fibonacci-heap` is `FibonacciHeap`. */
export function exportedNames({ specifier, name }: Import): string[] {
  if (name !== "default" || packageOf(specifier) === specifier) return [name];
  const module = moduleName(specifier);
  return [module, module.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())];
}
