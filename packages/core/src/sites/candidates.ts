// The syntax-only pass. Whatever it does not pick is never shown to the checker.
import type ts from "typescript";
import type { OwnConsumers } from "../consumers.ts";
import type { TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { exportedNames, importOf, importsIn, packageOf } from "../syntax/imports.ts";
import {
  type FunctionNode,
  type Invocation,
  isFunctionNode,
  isSuperCall,
  lastName,
  linkParents,
  unwrap,
  valueOfMember,
  walk,
} from "../syntax/nodes.ts";
import { isComparatorName } from "../syntax/words.ts";
import { asSortCall, type SortCall } from "./arrays/array-sorts.ts";
import { isImportedSortCall, isSortStatement } from "./arrays/sort-helpers.ts";
import { type Catalogue, catalogueFor, COMMON_NAMES } from "./catalogue/catalogue.ts";
import { mayBuildComparator } from "./declared/built-sites.ts";
import { OTHER_CALLBACKS } from "./declared/comparator-types.ts";
import { isOverridingEquality, mayBeDeclaredComparator } from "./declared/declared-sites.ts";
import { readsAsComparator } from "./declared/operand-uses.ts";
import { asExactCheck, type ExactCheck } from "./declared/result-checks.ts";
import { superClassOf } from "./libraries/callees.ts";
import { asOption, type Option } from "./libraries/option-sites.ts";
import { mayBeSetFactory, mayMakeOwnSet } from "./own-sets/set-signs.ts";
import { mayBeSearch } from "./searches/search-sites.ts";
import { mayHaveSites } from "./text-filter.ts";

export type Candidate =
  | { readonly kind: "sort"; readonly sort: SortCall }
  | { readonly kind: "invocation"; readonly call: Invocation; readonly arguments: readonly ts.Expression[] }
  | { readonly kind: "search"; readonly node: ts.Node }
  | { readonly kind: "option"; readonly option: Option }
  | { readonly kind: "function"; readonly node: FunctionNode }
  | { readonly kind: "builder"; readonly node: Invocation }
  | { readonly kind: "equality"; readonly node: ts.MethodDeclaration }
  | { readonly kind: "check"; readonly check: ExactCheck };

/** What a file's local names may stand for. Scopes are ignored, since the checker has the last word. */
class LocalNames {
  private readonly ts: TypeScript;
  private readonly catalogue: Catalogue;
  private readonly aliases = new Map<string, string[]>();
  private readonly packages = new Map<string, ReadonlySet<string>>();

  constructor(ts: TypeScript, catalogue: Catalogue) {
    this.ts = ts;
    this.catalogue = catalogue;
  }

  declare(node: ts.NamedDeclaration): void {
    const { ts } = this;
    const local = lastName(ts, node.name);
    if (local === undefined) return;
    const imported = importOf(ts, node);
    const packageNames = imported && this.catalogue.namesByPackage.get(packageOf(imported.specifier) ?? "");
    if (packageNames) this.packages.set(local, packageNames);
    const source = imported ? undefined : this.sourceOf(node);
    const sourceName = lastName(ts, source);
    if (imported) this.aliases.set(local, exportedNames(imported));
    else if (sourceName !== undefined) this.aliases.set(local, [sourceName, ...(this.aliases.get(sourceName) ?? [])]);
    const sourcePackage = source && this.packageNamesOf(source);
    if (sourcePackage) this.packages.set(local, sourcePackage);
  }

  mayBeConsumer(callee: ts.Expression): boolean {
    const { ts } = this;
    const name = lastName(ts, callee);
    if (name === undefined) return false;
    const isMember = ts.isPropertyAccessExpression(callee);
    const names = isMember ? [name] : this.meanings(name);
    const owners = isMember ? this.meanings(lastName(ts, callee.expression) ?? "") : [];
    const packageNames = this.packageNamesOf(callee);
    const { tellingNames } = this.catalogue;
    return names.some(
      (one) =>
        one === "sort" ||
        tellingNames.has(one) ||
        owners.some((owner) => tellingNames.has(`${owner}.${one}`)) ||
        packageNames?.has(one),
    );
  }

  private meanings(name: string): string[] {
    return [name, ...(this.aliases.get(name) ?? [])];
  }

  private sourceOf(node: ts.Node): ts.Node | undefined {
    const { ts } = this;
    if (ts.isClassLike(node)) return node.heritageClauses?.[0]?.types[0]?.expression;
    if (ts.isBindingElement(node)) return node.propertyName;
    const value = ts.isVariableDeclaration(node) ? node.initializer : undefined;
    return value && ts.isExpressionWithTypeArguments(value) ? value.expression : value;
  }

  /** The catalogue's names for the package that an expression starts from. */
  private packageNamesOf(expression: ts.Node): ReadonlySet<string> | undefined {
    const { ts } = this;
    let root = expression;
    while (ts.isPropertyAccessExpression(root) || ts.isCallExpression(root)) root = root.expression;
    return ts.isIdentifier(root) ? this.packages.get(root.text) : undefined;
  }
}

function mayBeComparator(ts: TypeScript, argument: ts.Expression | ts.MethodDeclaration): boolean {
  const node = ts.isMethodDeclaration(argument) ? argument : unwrap(ts, argument);
  if (isFunctionNode(ts, node)) return readsAsComparator(ts, node);
  return (
    isComparatorName(lastName(ts, ts.isCallOrNewExpression(node) ? node.expression : node)) ||
    mayBuildComparator(ts, node)
  );
}

/** A subclass or re-export from another file can have any name, so its arguments are the only sign. */
function comparatorArguments(ts: TypeScript, call: Invocation): ts.Expression[] {
  const name = lastName(ts, call.expression) ?? "";
  const isImported = ts.isIdentifier(call.expression) && importsIn(call.getSourceFile(), ts).has(name);
  const mayBeRenamed = ts.isNewExpression(call) || isSuperCall(ts, call) || isImported || COMMON_NAMES.has(name);
  if (!mayBeRenamed || OTHER_CALLBACKS.has(name) || isComparatorName(name)) return [];
  return (call.arguments ?? []).filter((argument) =>
    ts.isObjectLiteralExpression(argument)
      ? argument.properties.some((member) => isComparatorName(lastName(ts, member.name)) && valueOfMember(ts, member))
      : mayBeComparator(ts, argument),
  );
}

const SORT_METHODS = new Set(["sort", "toSorted", "call"]);

/** Most calls are ruled out here, by one name. */
function isUnrelatedMethodCall(ts: TypeScript, call: Invocation, { lastParts }: Catalogue): boolean {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return false;
  const name = call.expression.name.text;
  return !SORT_METHODS.has(name) && !lastParts.has(name) && !COMMON_NAMES.has(name) && !mayBeSetFactory(ts, call);
}

type Role = "skip" | "invocation" | "name" | "other";

/** Most nodes have no role, and one look-up is much cheaper than asking each question of them. */
const rolesFor = memoize(({ SyntaxKind: kinds }: TypeScript): readonly (Role | undefined)[] => {
  const roles = new Array<Role | undefined>(kinds.Count).fill("skip", 0, kinds.LastToken + 1);
  const assign = (role: Role, ...list: ts.SyntaxKind[]): void => {
    for (const kind of list) roles[kind] = role;
  };
  assign("skip", kinds.InterfaceDeclaration, kinds.TypeAliasDeclaration, kinds.TypeReference);
  assign("invocation", kinds.CallExpression, kinds.NewExpression);
  assign("name", kinds.VariableDeclaration, kinds.BindingElement, kinds.ClassDeclaration);
  assign("name", kinds.ImportSpecifier, kinds.ImportClause, kinds.NamespaceImport, kinds.ImportEqualsDeclaration);
  assign("other", kinds.ArrowFunction, kinds.FunctionExpression, kinds.FunctionDeclaration, kinds.MethodDeclaration);
  assign("other", kinds.PropertyAssignment, kinds.ShorthandPropertyAssignment, kinds.JsxAttribute);
  assign("other", kinds.BinaryExpression, kinds.SwitchStatement);
  return roles;
});

function collect(ts: TypeScript, file: ts.SourceFile, catalogue: Catalogue): Candidate[] {
  linkParents(ts, file);
  const roles = rolesFor(ts);
  const names = new LocalNames(ts, catalogue);
  const candidates: Candidate[] = [];
  walk(ts, file, (node) => {
    const role = roles[node.kind];
    if ((role === "invocation" || role === "other") && mayBeSearch(ts, node)) candidates.push({ kind: "search", node });
    if (role === "invocation") {
      const call = node as Invocation;
      if (mayBuildComparator(ts, call)) candidates.push({ kind: "builder", node: call });
      if (isUnrelatedMethodCall(ts, call, catalogue) && !isSortStatement(ts, call)) return true;
      const sort = ts.isCallExpression(call) ? asSortCall(ts, call) : undefined;
      candidates.push(sort ? { kind: "sort", sort } : { kind: "invocation", call, arguments: call.arguments ?? [] });
    } else if (role === "name") {
      names.declare(node as ts.NamedDeclaration);
    } else if (role === "other") {
      const option = asOption(ts, node, catalogue.properties);
      if (option) candidates.push({ kind: "option", option });
      if (isFunctionNode(ts, node) && mayBeDeclaredComparator(ts, node)) candidates.push({ kind: "function", node });
      if (isOverridingEquality(ts, node)) candidates.push({ kind: "equality", node });
      const check = asExactCheck(ts, node);
      if (check) candidates.push({ kind: "check", check });
    }
    return role !== "skip";
  });
  // Only now are all names known: a class may be used above its declaration.
  return candidates.flatMap((candidate): Candidate | [] => {
    if (candidate.kind !== "invocation") return candidate;
    const { call } = candidate;
    const callee = isSuperCall(ts, call) ? superClassOf(ts, call)?.expression : call.expression;
    if (callee && names.mayBeConsumer(unwrap(ts, callee))) return candidate;
    const given = comparatorArguments(ts, call);
    return given.length > 0 || mayMakeOwnSet(ts, call) || isImportedSortCall(ts, call) || isSortStatement(ts, call)
      ? { ...candidate, arguments: given }
      : [];
  });
}

const cache = new WeakMap<
  ts.SourceFile,
  { readonly catalogue: Catalogue; readonly candidates: readonly Candidate[] }
>();

/** In source order, outer nodes first. */
export function candidatesIn(ts: TypeScript, file: ts.SourceFile, settings: OwnConsumers): readonly Candidate[] {
  const catalogue = catalogueFor(settings);
  let cached = cache.get(file);
  if (cached?.catalogue !== catalogue) {
    const isWorthWalking = !file.isDeclarationFile && mayHaveSites(file.text, settings);
    cached = { catalogue, candidates: isWorthWalking ? collect(ts, file, catalogue) : [] };
    cache.set(file, cached);
  }
  return cached.candidates;
}

/** By syntax alone. False means that the file has no site. */
export function hasCandidates(ts: TypeScript, file: ts.SourceFile, settings: OwnConsumers): boolean {
  return candidatesIn(ts, file, settings).length > 0;
}
