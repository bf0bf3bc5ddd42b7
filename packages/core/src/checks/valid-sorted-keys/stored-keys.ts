// Finds writes to a compared field of a key that is certainly in a collection at that point.
import type ts from "typescript";
import { accessPathOf, fieldTakenBy, isSameReference, startsWith } from "../../flow/access-paths.ts";
import { argumentFor } from "../../flow/callers.ts";
import { givesItems, givesKeys } from "../../flow/collection-methods.ts";
import { bodyOf, callChainsTo, holdsAt, runnerOf } from "../../flow/control.ts";
import { directUsesOf } from "../../flow/direct-uses.ts";
import { isReassigned, variableOf } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { type CollectionUse, collectionUses } from "../../sites/libraries/collection-uses.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { isVariable, type Variable } from "../../syntax/bindings.ts";
import { contains, isWritten, parentOf, walk } from "../../syntax/nodes.ts";
import { namesBuiltIn, typeArguments, typeAt } from "../../syntax/types.ts";
import { fieldWritesBy, type KeyWrite } from "./key-writes.ts";

const mayTakeKeys = ({ effect }: CollectionUse): boolean => effect !== "read" && effect !== "insert";

/** The insert that a call amounts to, if its function has always inserted a parameter by the time it returns. */
function insertBy(
  host: Host,
  call: ts.CallExpression,
  inner: CollectionUse,
  uses: readonly CollectionUse[],
): CollectionUse | undefined {
  const { ts } = host;
  const helper = bodyOf(ts, inner.node);
  const parameter = variableOf(host, inner.key);
  if (parameter?.parent !== helper || !ts.isParameter(parameter) || isReassigned(host, parameter)) return undefined;
  const isExit = (node: ts.Node): boolean =>
    node === helper || ts.isReturnStatement(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  const effectOf = (node: ts.Node): boolean | undefined =>
    uses.some((use) => use.node === node && mayTakeKeys(use)) ? false : node === inner.call || undefined;
  const key = argumentFor(ts, call, parameter);
  const isSure = typeof key === "object" && holdsAt(ts, helper, isExit, effectOf);
  return isSure ? { node: call.expression, effect: "insert", call, key } : undefined;
}

/** `register(lamp)` counts as an insert if `register` always inserts its argument. In source order. */
function withHelperInserts(host: Host, uses: readonly CollectionUse[]): CollectionUse[] {
  const all = new Map(uses.map((use) => [use.node, use]));
  for (const insert of uses.filter(({ effect }) => effect === "insert")) {
    for (const chain of callChainsTo(host, insert.node)) {
      let outer: CollectionUse | undefined = insert;
      for (const call of chain) {
        outer &&= insertBy(host, call, outer, uses);
        if (outer) all.set(outer.node, outer);
      }
    }
  }
  return [...all.values()].sort((a, b) => a.node.pos - b.node.pos);
}

/** Only the language's own functions are known to leave a collection alone. */
function mayRunOtherCode(host: Host, node: ts.Node): boolean {
  const { ts } = host;
  if (!ts.isCallExpression(node)) return ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  return !namesBuiltIn(host, node.expression) || node.arguments.some(ts.isFunctionLike);
}

/** A sorted collection or a heap, as the file that makes it uses it. */
export class Collection {
  protected readonly host: Host;
  protected readonly site: ComparatorSite;
  protected readonly handover: ts.Node;
  protected readonly uses: readonly CollectionUse[];
  /** Each use, under the node at whose end it takes effect. */
  readonly #effects: ReadonlyMap<ts.Node, CollectionUse>;

  constructor(host: Host, site: ComparatorSite, handover: ts.Node) {
    this.host = host;
    this.site = site;
    this.handover = handover;
    this.uses = withHelperInserts(host, collectionUses(host, handover));
    this.#effects = new Map(this.uses.map((use) => [use.call ?? use.node, use]));
  }

  /** `candidates` are writes that are found in some other way. One is given for each node, in source order. */
  harmfulWrites(fields: readonly string[], candidates: readonly KeyWrite[] = []): KeyWrite[] {
    const { host, handover } = this;
    const { ts } = host;
    const writes = [...candidates];
    for (const runner of new Set(fields.length > 0 ? this.uses.map(({ node }) => runnerOf(ts, node)) : [])) {
      walk(ts, runner, (node) => {
        writes.push(...fieldWritesBy(host, node, fields));
        return node === runner || !ts.isFunctionLike(node) || ts.isCallExpression(node.parent);
      });
    }
    // A `const` or `let` cannot be reached outside its block.
    const parent = parentOf(ts, handover);
    const isLocal = ts.isVariableDeclaration(parent) && ts.getCombinedNodeFlags(parent) & ts.NodeFlags.BlockScoped;
    const scope = (isLocal ? ts.findAncestor(parent, ts.isBlock) : undefined) ?? handover.getSourceFile();
    const harmful = writes.filter((write) => contains(scope, write.node) && this.isHarmful(write));
    return [...new Map(harmful.map((write) => [write.node, write])).values()].sort((a, b) => a.node.pos - b.node.pos);
  }

  /** Changing keys and then emptying the collection is a way to rebuild it. */
  protected isHarmful(write: KeyWrite): boolean {
    return this.isStored(write) && this.uses.find(({ node }) => node.pos >= write.node.end)?.effect !== "reset";
  }

  /** Whether the item is stored on every path through the function to the write. */
  protected isStored(
    { node: write, item }: KeyWrite,
    isItem = (key: ts.Node): boolean => isSameReference(this.host, key, item),
  ): boolean {
    const { host, handover } = this;
    const { ts } = host;
    const path = accessPathOf(host, item) ?? [];
    // `jobs[index]` names another key whenever the index or the list changes.
    if (path.slice(1).some((step) => typeof step !== "string")) return false;
    const bodies = [bodyOf(ts, write), runnerOf(ts, write)] as const;
    const isChangedElsewhere = this.uses
      .filter(mayTakeKeys)
      .some(
        ({ node, effect }) =>
          !bodies.includes(bodyOf(ts, node)) || (effect === "escape" && !ts.isReturnStatement(node.parent)),
      );
    const effectOf = (node: ts.Node): boolean | undefined => {
      const use = this.#effects.get(node);
      if (use) return mayTakeKeys(use) ? false : (use.effect === "insert" && use.key && isItem(use.key)) || undefined;
      if (node === path[0] && isVariable(ts, node)) return (path.length === 1 && this.takesKey(node)) || undefined;
      const [initial] = node === handover && ts.isNewExpression(node) ? (node.arguments ?? []) : [];
      if (initial && ts.isArrayLiteralExpression(initial)) return initial.elements.some(isItem);
      const replaced = ts.isExpression(node) && isWritten(ts, node) ? accessPathOf(host, node) : undefined;
      const isLost = (replaced && startsWith(path, replaced)) ?? (isChangedElsewhere && mayRunOtherCode(host, node));
      return isLost ? false : undefined;
    };
    return holdsAt(ts, bodies[0], (node) => node === write, effectOf);
  }

  /** Whether a loop, a `forEach` callback or a declaration fills this variable with a stored key. */
  protected takesKey(variable: Variable): boolean {
    const { host, site } = this;
    const { ts, checker } = host;
    const whole = ts.isBindingElement(variable) ? variable.parent.parent : variable;
    const fills = ({ node, call, method }: CollectionUse): boolean =>
      ts.isParameter(whole)
        ? method === "forEach" && whole.parent.parent === call && whole.parent.parameters[0] === whole
        : directUsesOf(ts, call ?? node).some((use) => use.node === whole || use.node === variable);
    const use = this.uses.find((one) => one.effect === "read" && fills(one));
    if (!use) return false;
    const isOfItemType = checker.getNonNullableType(typeAt(checker, variable.name)) === site.itemType;
    const valueType = typeArguments(host, typeAt(checker, use.node))[1];
    const isSet = site.consumer.name.endsWith("Set");
    if (ts.isBindingElement(variable)) {
      // A map's pattern may also take apart its values, or one of them.
      const taken = checker.getNonNullableType(typeAt(checker, variable.parent));
      const isEntry = !checker.isArrayType(taken) && taken !== valueType && !/^(get|values)$/.test(use.method ?? "");
      const holdsKeyFirst = isSet || givesKeys(use.method) || isEntry;
      return holdsKeyFirst && isOfItemType && fieldTakenBy(ts, variable) === "0";
    }
    // In a map from one type to the same, it may as well be a value.
    const mayBeValue = !isSet && valueType === site.itemType;
    // `const all = set.keys()` holds many.
    const isMany = use.method?.startsWith("keys") && !ts.isForOfStatement(variable.parent.parent);
    if (givesKeys(use.method)) return !isMany;
    return isOfItemType && !mayBeValue && (use.method === undefined || givesItems(use.method));
  }
}
