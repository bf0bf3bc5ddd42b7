// The syntax-only pass. Whatever it does not pick is never shown to the checker.
import type ts from "typescript";
import type { OwnConsumers } from "../consumers.ts";
import { writtenOriginOf } from "../flow/backward/written-origins.ts";
import type { Host, TypeScript } from "../host.ts";
import { memoize } from "../memo.ts";
import { importsIn, packageOf } from "../syntax/imports.ts";
import {
  type Invocation,
  isFunctionNode,
  isSuperCall,
  lastName,
  linkParents,
  membersOf,
  unwrap,
  walk,
} from "../syntax/nodes.ts";
import { isComparatorName } from "../syntax/words.ts";
import { asSortCall, sortSites } from "./arrays/array-sorts.ts";
import { mayCallSortHelper, sortsThrough } from "./arrays/sort-helpers.ts";
import { type Catalogue, catalogueFor, COMMON_NAMES } from "./catalogue/catalogue.ts";
import { builtSite, mayBuildComparator } from "./declared/built-sites.ts";
import { OTHER_CALLBACKS } from "./declared/comparator-types.ts";
import {
  declaredSites,
  inheritedOrderSite,
  isOverridingEquality,
  mayBeDeclaredComparator,
} from "./declared/declared-sites.ts";
import { readsAsComparator } from "./declared/operand-uses.ts";
import { asExactCheck, resultCheckSite } from "./declared/result-checks.ts";
import { librarySites } from "./libraries/library-sites.ts";
import { asOption, optionSites } from "./libraries/option-sites.ts";
import { mayBeSetFactory, mayMakeOwnSet } from "./own-sets/set-signs.ts";
import { mayBeSearch, searchSitesAt } from "./searches/search-sites.ts";
import type { Site, Taken } from "./site.ts";
import { mayHaveSites } from "./text-filter.ts";

export interface SiteCandidate {
  /** Where a failure is reported. */
  readonly node: ts.Node;
  /** The code that may be a comparator. */
  readonly code?: readonly ts.Node[];
  /** Set for a call, which may also sort a list. */
  readonly call?: Invocation;
  /** No consumer is in sight, so it counts only if no other candidate takes it. */
  readonly isDeclaration?: boolean;
  readonly sites: (host: Host, taken: Taken) => Site | readonly Site[] | undefined;
}

function mayBeConsumer(ts: TypeScript, call: Invocation, { tellingNames, namesByPackage }: Catalogue): boolean {
  const { names, owners = [], imported } = writtenOriginOf(ts, call.expression);
  const packageNames = imported && namesByPackage.get(packageOf(imported.specifier) ?? "");
  return names.some(
    (name) =>
      name === "sort" ||
      tellingNames.has(name) ||
      owners.some((owner) => tellingNames.has(`${owner}.${name}`)) ||
      packageNames?.has(name),
  );
}

function mayBeComparator(ts: TypeScript, argument: ts.Expression | ts.MethodDeclaration): boolean {
  const node = unwrap(ts, argument);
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
  const hasComparatorOption = (options: ts.Node): boolean =>
    [...membersOf(ts, options)].some(([key, value]) => value && isComparatorName(key));
  return (call.arguments ?? []).filter((argument) => hasComparatorOption(argument) || mayBeComparator(ts, argument));
}

const SORT_METHODS = new Set(["sort", "toSorted", "call"]);

/** Most calls are ruled out here, by one name. */
function isUnrelatedMethodCall(ts: TypeScript, call: Invocation, { lastParts }: Catalogue): boolean {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return false;
  const name = call.expression.name.text;
  return !SORT_METHODS.has(name) && !lastParts.has(name) && !COMMON_NAMES.has(name) && !mayBeSetFactory(ts, call);
}

/** A sort, or a call that may hand a comparator over. */
function asHandover(ts: TypeScript, call: Invocation, catalogue: Catalogue): SiteCandidate | undefined {
  const isHelper = mayCallSortHelper(ts, call);
  if (!isHelper && isUnrelatedMethodCall(ts, call, catalogue)) return undefined;
  const sort = asSortCall(ts, call);
  if (sort) {
    const code = sort.comparator && [sort.comparator];
    return { node: sort.comparator ?? call, code, call, sites: (host, taken) => sortSites(host, sort, taken) };
  }
  const isKnown = mayBeConsumer(ts, call, catalogue);
  const code = isKnown ? call.arguments : comparatorArguments(ts, call);
  if (!isKnown && !isHelper && !code?.length && !mayMakeOwnSet(ts, call)) return undefined;
  // A helper does not take its comparator, which may still be a site by its type, and then stands back for the use.
  return {
    node: call,
    code,
    call,
    sites: (host, taken) => librarySites(host, call, taken) ?? sortsThrough(host, call),
  };
}

/** Most nodes are of none of these kinds, and one look-up is much cheaper than asking each question of them. */
const rolesFor = memoize(({ SyntaxKind: kinds }: TypeScript) => {
  const roles = new Array<"skip" | "ask" | undefined>(kinds.Count).fill("skip", 0, kinds.LastToken + 1);
  for (const kind of [kinds.InterfaceDeclaration, kinds.TypeAliasDeclaration, kinds.TypeReference])
    roles[kind] = "skip";
  const functions = [kinds.ArrowFunction, kinds.FunctionExpression, kinds.FunctionDeclaration, kinds.MethodDeclaration];
  const options = [kinds.PropertyAssignment, kinds.ShorthandPropertyAssignment, kinds.JsxAttribute];
  const operations = [kinds.CallExpression, kinds.NewExpression, kinds.BinaryExpression, kinds.SwitchStatement];
  for (const kind of [...functions, ...options, ...operations]) roles[kind] = "ask";
  return roles;
});

function collect(ts: TypeScript, file: ts.SourceFile, catalogue: Catalogue): SiteCandidate[] {
  linkParents(ts, file);
  const roles = rolesFor(ts);
  const candidates: SiteCandidate[] = [];
  const add = (node: ts.Node, sites: SiteCandidate["sites"], more?: Partial<SiteCandidate>): number =>
    candidates.push({ node, sites, ...more });

  const examine = (node: ts.Node): void => {
    if (mayBeSearch(ts, node)) add(node, (host) => searchSitesAt(host, node));
    if (ts.isCallOrNewExpression(node)) {
      if (mayBuildComparator(ts, node))
        add(node, (host, taken) => builtSite(host, node, taken), { code: [node], isDeclaration: true });
      const handover = asHandover(ts, node, catalogue);
      if (handover) candidates.push(handover);
      return;
    }
    const option = asOption(ts, node, catalogue.properties);
    if (option) add(option.value, (host, taken) => optionSites(host, option, taken), { code: [option.value] });
    if (isFunctionNode(ts, node) && mayBeDeclaredComparator(ts, node))
      add(node, (host, taken) => (taken.has(node) ? [] : declaredSites(host, node)), {
        code: [node],
        isDeclaration: true,
      });
    if (isOverridingEquality(ts, node)) add(node, (host) => inheritedOrderSite(host, node));
    const check = asExactCheck(ts, node);
    if (check) add(node, (host) => resultCheckSite(host, check));
  };
  walk(ts, file, (node) => {
    if (roles[node.kind] === "ask") examine(node);
    return roles[node.kind] !== "skip";
  });
  return candidates;
}

const collectedFor = memoize((catalogue: Catalogue, settings: OwnConsumers) =>
  memoize((file: ts.SourceFile, ts: TypeScript): readonly SiteCandidate[] =>
    !file.isDeclarationFile && mayHaveSites(file.text, settings) ? collect(ts, file, catalogue) : [],
  ),
);

/** In source order, outer nodes first. */
export function candidatesIn(ts: TypeScript, file: ts.SourceFile, settings: OwnConsumers): readonly SiteCandidate[] {
  return collectedFor(catalogueFor(settings), settings)(file, ts);
}

/** By syntax alone. False means that the file has no site. */
export function hasCandidates(ts: TypeScript, file: ts.SourceFile, settings: OwnConsumers): boolean {
  return candidatesIn(ts, file, settings).length > 0;
}
