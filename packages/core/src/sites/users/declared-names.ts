// What a file declares and what a piece of code refers to, by name and with no checker.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { importOf, type Import } from "../../syntax/imports.ts";
import { append, memoize } from "../../memo.ts";
import {
  isAssignment,
  isFunctionNode,
  isInitialized,
  lastName,
  linkParents,
  unwrap,
  walk,
} from "../../syntax/nodes.ts";

export interface Declared {
  readonly file: ts.SourceFile;
  /** The function, or the expression that yields it. For a re-export, where it is taken from. */
  readonly target: ts.Node | Import;
  readonly isMember: boolean;
}

/** A literal or a new object is data, and cannot be at fault, unless it is given a function. */
export function mayBeFunction(ts: TypeScript, value: ts.Expression): boolean {
  const node = unwrap(ts, value);
  if (ts.isArrayLiteralExpression(node)) return node.elements.some((element) => isFunctionNode(ts, element));
  if (ts.isNewExpression(node)) return node.arguments?.some((argument) => isFunctionNode(ts, argument)) ?? false;
  return (
    isFunctionNode(ts, node) ||
    ts.isCallExpression(node) ||
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isConditionalExpression(node)
  );
}

/** The functions that other files can reach: top-level ones, and the members of top-level classes and objects. */
export const declaredIn = memoize((file: ts.SourceFile, ts: TypeScript): ReadonlyMap<string, Declared[]> => {
  const declared = new Map<string, Declared[]>();
  const add = (name: string | undefined, target: Declared["target"], isMember: boolean): void => {
    if (name !== undefined) append(declared, name, { file, target, isMember });
  };
  const addMembers = (members: readonly (ts.ClassElement | ts.ObjectLiteralElementLike)[], isMember: boolean): void => {
    for (const member of members) {
      const name = lastName(ts, member.name);
      if (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) add(name, member, isMember);
      else if (ts.isShorthandPropertyAssignment(member)) add(name, member.name, isMember);
      else if (isInitialized(ts, member) && member.initializer) addValue(name, member.initializer, isMember);
    }
  };
  const addValue = (name: string | undefined, value: ts.Expression, isMember: boolean): void => {
    const node = unwrap(ts, value);
    if (ts.isClassExpression(node)) addMembers(node.members, true);
    else if (ts.isObjectLiteralExpression(node)) addMembers(node.properties, name !== "default");
    else if (mayBeFunction(ts, node)) add(name, node, isMember);
  };
  const addStatement = (statement: ts.Node): void => {
    if (ts.isFunctionDeclaration(statement)) {
      add(statement.name?.text, statement, false);
      if (statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword))
        add("default", statement, false);
    } else if (ts.isClassDeclaration(statement)) addMembers(statement.members, true);
    else if (ts.isExportAssignment(statement)) addValue("default", statement.expression, false);
    else if (ts.isModuleDeclaration(statement) || ts.isModuleBlock(statement)) ts.forEachChild(statement, addStatement);
    else if (ts.isVariableStatement(statement)) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        if (initializer) addValue(lastName(ts, name), initializer, false);
      }
    } else if (ts.isExpressionStatement(statement) && isAssignment(ts, statement.expression)) {
      const { left, right } = statement.expression;
      const name = lastName(ts, left);
      const owner = ts.isPropertyAccessExpression(left) ? lastName(ts, left.expression) : undefined;
      addValue(name === "exports" ? "default" : name, right, owner !== "exports" && owner !== "module");
    } else if (
      ts.isExportDeclaration(statement) &&
      statement.exportClause &&
      ts.isNamedExports(statement.exportClause)
    ) {
      for (const specifier of statement.exportClause.elements.filter(({ propertyName }) => propertyName)) {
        linkParents(ts, file);
        add(specifier.name.text, importOf(ts, specifier) ?? specifier.propertyName ?? specifier.name, false);
      }
    }
  };
  file.statements.forEach(addStatement);
  return declared;
});

export interface References {
  readonly names: ReadonlySet<string>;
  /** Each `a.b.name`, with the identifier that it starts from. */
  readonly members: readonly {
    readonly name: string;
    readonly root: string | undefined;
    readonly isGivenArguments: boolean;
  }[];
}

/** The names that a piece of code takes from outside itself. */
export const referencesIn = memoize((code: ts.Node, ts: TypeScript): References => {
  const names = new Set<string>();
  const own = new Set<string>();
  const members: References["members"][number][] = [];
  walk(ts, code, (node) => {
    if (ts.isPropertyAccessExpression(node)) {
      let root: ts.Node = node;
      while (ts.isPropertyAccessExpression(root)) root = root.expression;
      const { parent } = node;
      const isPassed = node === code || (ts.isCallExpression(parent) && parent.arguments.length > 0);
      members.push({ name: node.name.text, root: lastName(ts, root), isGivenArguments: isPassed });
    } else if (ts.isIdentifier(node)) {
      const isName = node !== code && (node.parent as ts.NamedDeclaration).name === node;
      if (!isName || ts.isShorthandPropertyAssignment(node.parent)) names.add(node.text);
      else if (ts.isParameter(node.parent) || ts.isVariableDeclaration(node.parent)) own.add(node.text);
    }
    return !ts.isTypeNode(node);
  });
  return { names: new Set([...names].filter((name) => !own.has(name))), members };
});
