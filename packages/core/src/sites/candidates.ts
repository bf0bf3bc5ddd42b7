// The syntax-only pass. Whatever it does not pick is never shown to the checker.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import type { Settings } from "../settings.ts";
import { asSortCall, type SortCall } from "./array-sorts.ts";
import { isSuperCall, superClassOf } from "./callees.ts";
import { catalogueFor, type Catalogue } from "./catalogue/index.ts";
import { mayBeDeclaredComparator } from "./declared.ts";
import { valueOfMember } from "./handed-over.ts";
import { exportedNames, importOf, packageOf } from "./imports.ts";
import { hasPairParameters, isComparatorName } from "./names.ts";
import { asOption, type Option } from "./option-sites.ts";
import { asExactCheck, type ExactCheck } from "./result-checks.ts";
import { OTHER_CALLBACKS } from "./slots.ts";
import { isFunctionNode, lastName, linkParents, unwrap, walk, type FunctionNode, type Invocation } from "./syntax.ts";
import { mayHaveSites } from "./text-filter.ts";

export type Candidate =
  | { readonly kind: "sort"; readonly sort: SortCall }
  | { readonly kind: "invocation"; readonly call: Invocation }
  | { readonly kind: "option"; readonly option: Option }
  | { readonly kind: "function"; readonly node: FunctionNode }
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

function readsAsComparator(ts: TypeScript, argument: ts.Expression | ts.MethodDeclaration): boolean {
  const node = ts.isMethodDeclaration(argument) ? argument : unwrap(ts, argument);
  if (isFunctionNode(ts, node)) return hasPairParameters(ts, node);
  return isComparatorName(lastName(ts, ts.isCallExpression(node) ? node.expression : node));
}

/** A subclass or re-export from another file can have any name, so its arguments are the only sign. */
function isGivenComparator(ts: TypeScript, call: Invocation): boolean {
  if (OTHER_CALLBACKS.has(lastName(ts, call.expression) ?? "")) return false;
  return (call.arguments ?? []).some((argument) =>
    ts.isObjectLiteralExpression(argument)
      ? argument.properties.some((member) => isComparatorName(lastName(ts, member.name)) && valueOfMember(ts, member))
      : readsAsComparator(ts, argument),
  );
}

function declaresName(ts: TypeScript, node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isImportSpecifier(node) ||
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isClassDeclaration(node)
  );
}

function collect(ts: TypeScript, file: ts.SourceFile, catalogue: Catalogue): Candidate[] {
  linkParents(ts, file);
  const names = new LocalNames(ts, catalogue);
  const candidates: Candidate[] = [];
  walk(ts, file, (node) => {
    if (node.kind <= ts.SyntaxKind.LastToken || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      return false;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const sort = ts.isCallExpression(node) ? asSortCall(ts, node) : undefined;
      candidates.push(sort ? { kind: "sort", sort } : { kind: "invocation", call: node });
    } else if (declaresName(ts, node)) {
      names.declare(node);
    } else {
      const option = asOption(ts, node, catalogue.properties);
      if (option) candidates.push({ kind: "option", option });
      if (isFunctionNode(ts, node) && mayBeDeclaredComparator(ts, node)) candidates.push({ kind: "function", node });
      const check = asExactCheck(ts, node);
      if (check) candidates.push({ kind: "check", check });
    }
    return true;
  });
  // Only now are all names known: a class may be used above its declaration.
  return candidates.filter((candidate) => {
    if (candidate.kind !== "invocation") return true;
    const { call } = candidate;
    const callee = isSuperCall(ts, call) ? superClassOf(ts, call)?.expression : (call as Invocation).expression;
    return (callee && names.mayBeConsumer(unwrap(ts, callee))) === true || isGivenComparator(ts, call);
  });
}

const cache = new WeakMap<
  ts.SourceFile,
  { readonly catalogue: Catalogue; readonly candidates: readonly Candidate[] }
>();

/** In source order, outer nodes first. */
export function candidatesIn(ts: TypeScript, file: ts.SourceFile, settings: Settings): readonly Candidate[] {
  const catalogue = catalogueFor(settings);
  let cached = cache.get(file);
  if (cached?.catalogue !== catalogue) {
    const isWorthWalking = !file.isDeclarationFile && mayHaveSites(file.text, settings);
    cached = { catalogue, candidates: isWorthWalking ? collect(ts, file, catalogue) : [] };
    cache.set(file, cached);
  }
  return cached.candidates;
}
