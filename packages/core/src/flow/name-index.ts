// Finds the code that a piece of code may call or name in any file, by names alone and with no checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { append, memoize } from "../memo.ts";
import { lexicalDeclaration } from "../syntax/bindings.ts";
import { type Import, importOf, importsIn, isModule, moduleName } from "../syntax/imports.ts";
import { isAssignment, isFunctionNode, isInitialized, lastName, linkParents, unwrap, walk } from "../syntax/nodes.ts";
import { isComparatorName } from "../syntax/words.ts";

export interface Declared {
  readonly file: ts.SourceFile;
  /** The function, or the expression that yields it. For a re-export, where it is taken from. */
  readonly target: ts.Node | Import;
  readonly isMember: boolean;
}

/** A literal or a new object is data, and cannot be at fault, unless it is given a function. */
function mayBeFunction(ts: TypeScript, value: ts.Expression): boolean {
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
const declaredIn = memoize((file: ts.SourceFile, ts: TypeScript): ReadonlyMap<string, Declared[]> => {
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
const referencesIn = memoize((code: ts.Node, ts: TypeScript): References => {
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

/** What a name stands for in its own file. */
function localValue(ts: TypeScript, name: string, from: ts.Node): ts.Node[] | undefined {
  const declaration = lexicalDeclaration(ts, name, from);
  if (!declaration || ts.isFunctionDeclaration(declaration)) return declaration && [declaration];
  return declaration.initializer && mayBeFunction(ts, declaration.initializer) ? [declaration.initializer] : [];
}

export class NameIndex {
  private readonly ts: TypeScript;
  private readonly byName = new Map<string, Declared[]>();

  constructor(ts: TypeScript, files: readonly ts.SourceFile[]) {
    this.ts = ts;
    for (const file of files) {
      for (const [name, declarations] of declaredIn(file, ts)) {
        for (const declared of declarations) append(this.byName, name, declared);
      }
    }
  }

  /** The code that a piece of code may call or name. */
  readonly reachedFrom = memoize((code: ts.Node): ts.Node[] => {
    const { ts } = this;
    const file = code.getSourceFile();
    const imports = importsIn(file, ts);
    const { names, members } = referencesIn(code, ts);
    const byName = [...names].flatMap((name) => {
      const imported = imports.get(name);
      if (imported) return this.imported(imported);
      const local = localValue(ts, name, code);
      if (local ?? ts.isExternalModule(file)) return local ?? [];
      const globals = this.named(name).filter((one) => !one.isMember && !isModule(ts, one.file));
      return this.nodesOf(globals);
    });
    return [...byName, ...members.flatMap((member) => this.member(file, member))];
  });

  private named(name: string): readonly Declared[] {
    return this.byName.get(name) ?? [];
  }

  private nodesOf(declarations: readonly Declared[], hops = 0): ts.Node[] {
    return declarations.flatMap(({ file, target }) => {
      if ("specifier" in target) return hops < MAX_REEXPORTS ? this.imported(target, hops + 1) : [];
      linkParents(this.ts, file);
      return target;
    });
  }

  /** Where no file has the specifier's name, the import goes through a barrel or a path alias. */
  private imported({ specifier, name }: Import, hops = 0): ts.Node[] {
    const all = this.named(name).filter(({ isMember }) => !isMember);
    const module = moduleName(specifier);
    const direct = all.filter(({ file }) => moduleOf(file) === module);
    return this.nodesOf(direct.length > 0 || name === "default" ? direct : all, hops);
  }

  private member(file: ts.SourceFile, { name, root, isGivenArguments }: References["members"][number]): ts.Node[] {
    const imports = importsIn(file, this.ts);
    const imported = imports.get(root ?? "");
    if (!imported && BUILT_IN_MEMBERS.has(name)) return [];
    const exported = imported ? this.imported({ ...imported, name }) : [];
    const all = this.named(name).filter(({ isMember }) => isMember);
    const modules = modulesImportedBy(file, this.ts);
    const near = all.filter((one) => one.file === file || modules.has(moduleOf(one.file)));
    const isTelling =
      (isGivenArguments || imported !== undefined) && (all.length <= MAX_NAMESAKES || isComparatorName(name));
    return [...exported, ...this.nodesOf(isTelling ? all : near)];
  }
}
