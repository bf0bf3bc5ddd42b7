// Finds the code that a piece of code may call or name in any file, by names alone and with no checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { append, distinct, memoize } from "../memo.ts";
import { isVariable, lexicalDeclaration } from "../syntax/bindings.ts";
import { findAll, isRead } from "../syntax/expressions.ts";
import { type Import, importOf, importsIn, isModule, moduleName } from "../syntax/imports.ts";
import {
  hasBody,
  isAssignment,
  isFunctionNode,
  isInitialized,
  lastName,
  linkParents,
  unwrap,
} from "../syntax/nodes.ts";
import { isComparatorName } from "../syntax/words.ts";

interface Declared {
  readonly name: string;
  readonly file: ts.SourceFile;
  /** The function, the expression that yields it, or the specifier that exports it under another name. */
  readonly target: ts.Node;
  readonly isMember: boolean;
}

/** A literal or a new object is data, and cannot be at fault, unless it is given a function. */
function mayBeFunction(ts: TypeScript, node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.some((element) => isFunctionNode(ts, element));
  if (ts.isNewExpression(node)) return node.arguments?.some((argument) => isFunctionNode(ts, argument)) ?? false;
  const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isExportSpecifier(node);
  return isNamed || hasBody(ts, node) || ts.isCallExpression(node) || ts.isConditionalExpression(node);
}

/** The functions that other files can reach: top-level ones, and the members of top-level classes and objects. */
const declaredIn = memoize((file: ts.SourceFile, ts: TypeScript): readonly Declared[] => {
  const declared: Declared[] = [];
  const add = (name: string | undefined, value: ts.Node, isMember: boolean): void => {
    const target = unwrap(ts, value);
    if (ts.isClassLike(target)) for (const member of target.members) visit(member, true);
    else if (ts.isObjectLiteralExpression(target))
      for (const member of target.properties) visit(member, name !== "default");
    else if (name !== undefined && mayBeFunction(ts, target)) declared.push({ name, file, target, isMember });
  };
  const visit = (node: ts.Node, isMember = false): void => {
    const name = lastName(ts, (node as ts.NamedDeclaration).name);
    if (ts.isFunctionDeclaration(node) && node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword))
      add("default", node, false);
    if (hasBody(ts, node) || ts.isClassDeclaration(node) || (ts.isExportSpecifier(node) && node.propertyName))
      add(name, node, isMember);
    else if (ts.isShorthandPropertyAssignment(node)) add(name, node.name, isMember);
    else if (isInitialized(ts, node) && node.initializer) add(name, node.initializer, isMember);
    else if (ts.isExportAssignment(node)) add("default", node.expression, false);
    else if (ts.isExpressionStatement(node) && isAssignment(ts, node.expression)) {
      const { left, right } = node.expression;
      const owner = ts.isPropertyAccessExpression(left) ? lastName(ts, left.expression) : undefined;
      add(lastName(ts, left)?.replace(/^exports$/, "default"), right, owner !== "exports" && owner !== "module");
    } else if (!ts.isExpression(node) && !ts.isTypeNode(node) && !ts.isInterfaceDeclaration(node))
      ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
  return declared;
});

/** The names that a piece of code takes from outside itself, and the members that it reads. */
const referencesIn = memoize((code: ts.Node, ts: TypeScript) => {
  const variables = findAll(ts, code, (node) => isVariable(ts, node));
  const own = new Set(variables.map(({ name }) => lastName(ts, name)));
  const reads = findAll(
    ts,
    code,
    (node): node is ts.Identifier => isRead(ts, node) || (node === code && ts.isIdentifier(node)),
  );
  const names = distinct(reads.map(({ text }) => text)).filter((name) => !own.has(name));
  return { names, members: findAll(ts, code, ts.isPropertyAccessExpression) };
});

const MAX_REEXPORTS = 6;
/** A method name that more files than this declare, such as `get`, does not point to any of them. */
const MAX_NAMESAKES = 3;

const BUILT_IN_MEMBERS = new Set(
  [Object, Array, String, Number, Date, Map, Set, RegExp, Function]
    .flatMap(({ prototype }): string[] => Object.getOwnPropertyNames(prototype))
    .concat(Object.getOwnPropertyNames(Math)),
);

const moduleOf = memoize((file: ts.SourceFile) => moduleName(file.fileName));

const modulesImportedBy = memoize(
  (file: ts.SourceFile, ts: TypeScript) =>
    new Set([...importsIn(file, ts).values()].map(({ specifier }) => moduleName(specifier))),
);

/** Some code, and all that it may call or name in turn, as far as `isFollowed` says for each number of steps between. */
type Reach = (start: readonly ts.Node[], isFollowed: (code: ts.Node, depth: number) => boolean) => ts.Node[];

export function indexNames(ts: TypeScript, files: readonly ts.SourceFile[]): Reach {
  const byName = new Map<string, Declared[]>();
  for (const file of files) for (const declared of declaredIn(file, ts)) append(byName, declared.name, declared);
  const named = (name: string, isMember = false): Declared[] =>
    (byName.get(name) ?? []).filter((it) => it.isMember === isMember);

  const nodesOf = (declarations: readonly Declared[], hops = 0): ts.Node[] =>
    declarations.flatMap(({ file, target }) => {
      linkParents(ts, file);
      if (!ts.isExportSpecifier(target)) return target;
      const imported = importOf(ts, target);
      if (!imported) return target.propertyName ?? [];
      return hops < MAX_REEXPORTS ? nodesOf(exportedAs(imported), hops + 1) : [];
    });

  /** Where no file has the specifier's name, the import goes through a barrel or a path alias. */
  const exportedAs = ({ specifier, name }: Import): Declared[] => {
    const module = moduleName(specifier);
    const direct = named(name).filter(({ file }) => moduleOf(file) === module);
    return direct.length > 0 || name === "default" ? direct : named(name);
  };

  const behindName = (name: string, code: ts.Node): ts.Node[] => {
    const file = code.getSourceFile();
    const imported = importsIn(file, ts).get(name);
    if (imported) return nodesOf(exportedAs(imported));
    const local = lexicalDeclaration(ts, name, code);
    if (!local) return ts.isExternalModule(file) ? [] : nodesOf(named(name).filter((it) => !isModule(ts, it.file)));
    const value = ts.isFunctionDeclaration(local) ? local : local.initializer && unwrap(ts, local.initializer);
    return value && mayBeFunction(ts, value) ? [value] : [];
  };

  const behindMember = (access: ts.PropertyAccessExpression, code: ts.Node): ts.Node[] => {
    const {
      name: { text: name },
      parent,
    } = access;
    const file = code.getSourceFile();
    let root: ts.Node = access;
    while (ts.isPropertyAccessExpression(root)) root = root.expression;
    const imported = importsIn(file, ts).get(lastName(ts, root) ?? "");
    if (!imported && BUILT_IN_MEMBERS.has(name)) return [];
    const all = named(name, true);
    const isPassed = access === code || (ts.isCallExpression(parent) && parent.arguments.length > 0);
    const isTelling = (isPassed || !!imported) && (all.length <= MAX_NAMESAKES || isComparatorName(name));
    const isNear = (it: Declared): boolean => it.file === file || modulesImportedBy(file, ts).has(moduleOf(it.file));
    return nodesOf([...(imported ? exportedAs({ ...imported, name }) : []), ...(isTelling ? all : all.filter(isNear))]);
  };

  const namedIn = memoize((code: ts.Node) => {
    const { names, members } = referencesIn(code, ts);
    return [...names.flatMap((name) => behindName(name, code)), ...members.flatMap((it) => behindMember(it, code))];
  });

  return (start, isFollowed) => {
    const depths = new Map(start.map((code) => [code, 0]));
    for (const [code, depth] of depths)
      for (const next of namedIn(code)) if (!depths.has(next) && isFollowed(next, depth)) depths.set(next, depth + 1);
    return [...depths.keys()];
  };
}
