// Finds writes that change the order of an item while a heap holds it, where the heap is not told.
import type ts from "typescript";
import { accessPathOf, isSameReference, startsWith } from "../../flow/access-paths.ts";
import { referencesOf, valueOf } from "../../flow/names.ts";
import { type Write, writeAt, writesNamed } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type Guard, guardsBefore, hasNode } from "../../syntax/expressions.ts";
import {
  asMethodCall,
  contains,
  isAssignment,
  isMemberAccess,
  isSuperCall,
  isUndefined,
  lastName,
  unwrap,
} from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import type { ComparatorSite } from "../site.ts";
import { keyOf, runnerOf } from "./changeable-state.ts";
import { bodyOf, type CollectionUse, collectionUses, scopeOf, withHelperInserts } from "./collection-uses.ts";
import { type KeyWrite, storedKeyWrites } from "./stored-keys.ts";

/** A write to a compared field of `item`, or to its entry in a table that the order reads. */
interface Change extends KeyWrite {
  readonly item: ts.Node;
  readonly isInTable: boolean;
}

const isTake = ({ effect, key }: CollectionUse): boolean => effect === "remove" && !key;

function loopAround(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const runner = runnerOf(ts, node);
  const loop = ts.findAncestor(
    node.parent,
    (it) => it === runner || ts.isIterationStatement(it, false) || ts.isFunctionLike(it),
  );
  return loop === runner ? undefined : loop;
}

/** `stop`, `stop.code()` and a variable that holds that code all name one item. */
function namesItem(host: Host, name: ts.Node | undefined, item: ts.Node | undefined): boolean {
  const { ts } = host;
  const ownerOf = (node: ts.Node): ts.Node[] => {
    const value = ts.isExpression(node) ? valueOf(host, node) : node;
    const owner =
      asMethodCall(ts, value)?.receiver ?? (ts.isPropertyAccessExpression(value) ? value.expression : undefined);
    const [argument, other] = ts.isCallExpression(value) ? value.arguments : [];
    return [node, ...(argument ? (other ? [] : [argument]) : owner ? [owner] : [])];
  };
  if (!name || !item) return false;
  return (
    ownerOf(name).some((it) => isSameReference(host, it, item)) ||
    ownerOf(item).some((it) => isSameReference(host, it, name))
  );
}

/** What a guard asks about, and its answer: `queued.has(id)`, `id in queued`, `queued[id]` or `node.isOpen`. */
function membershipIn(
  ts: TypeScript,
  { test, holds }: Guard,
): { marker: ts.Node; key: ts.Node; holds: boolean } | undefined {
  const call = asMethodCall(ts, test);
  const [key] = call?.arguments ?? [];
  if (call)
    return key && /^(has|contains|includes)$/.test(call.method) ? { marker: call.receiver, key, holds } : undefined;
  if (ts.isElementAccessExpression(test)) return { marker: test.expression, key: test.argumentExpression, holds };
  if (ts.isPropertyAccessExpression(test)) return { marker: test.name, key: test.expression, holds };
  if (!ts.isBinaryExpression(test)) return undefined;
  const operator = test.operatorToken.getText();
  if (operator === "in") return { marker: test.right, key: test.left, holds };
  const isPresenceTest = /^[!=]==?$/.test(operator) && isUndefined(ts, test.right);
  return isPresenceTest
    ? membershipIn(ts, { test: unwrap(ts, test.left), holds: holds === operator.startsWith("!") })
    : undefined;
}

class Queue {
  readonly #host: Host;
  readonly #site: ComparatorSite;
  readonly #handover: ts.Node;
  readonly #uses: readonly CollectionUse[];
  readonly #inserts: readonly CollectionUse[];

  constructor(host: Host, site: ComparatorSite, handover: ts.Node) {
    this.#host = host;
    this.#site = site;
    this.#handover = handover;
    this.#uses = withHelperInserts(host, collectionUses(host, handover));
    this.#inserts = this.#uses.filter(({ effect }) => effect === "insert");
  }

  /** Any use that is not understood may be one that restores the order, such as `updateItem` or `heapify`. */
  mayBeTold(write: ts.Node, item: ts.Node | undefined): boolean {
    const { ts } = this.#host;
    return this.#uses.some((use) => {
      const isNearby = runnerOf(ts, use.node) === runnerOf(ts, write);
      const isLater = isNearby && use.node.pos >= write.end;
      if (use.effect === "read" || isTake(use)) return false;
      if (use.effect === "reset") return isLater;
      if (use.effect !== "insert") return true;
      // Queuing it again is a common way to make up for a heap that cannot move an item.
      const isAgain = isLater && use.key !== undefined && item !== undefined && this.#mentions(use.key, item);
      return isAgain && this.#absenceTests(use).length === 0 && !this.#excludes(use.node, write);
    });
  }

  /** One item is in order whatever its key, as when a search queues its start and then gives it a score. */
  mayHoldOthers(write: ts.Node): boolean {
    const { ts } = this.#host;
    const body = bodyOf(ts, write);
    const earlier = this.#uses.filter(({ node }) => node.pos < write.pos && bodyOf(ts, node) === body);
    const inserts = earlier.filter(({ effect }) => effect === "insert");
    const startsEmpty = bodyOf(ts, this.#handover) === body || earlier.some(({ effect }) => effect === "reset");
    return !startsEmpty || inserts.length > 1 || inserts.some(({ node }) => loopAround(ts, node) !== undefined);
  }

  holds(change: Change): boolean {
    const { ts } = this.#host;
    const { node, item } = change;
    const inserts = this.#inserts.filter((use) => runnerOf(ts, use.node) === runnerOf(ts, node));
    const own = inserts.filter(({ key }) => namesItem(this.#host, item, key));
    if (change.isInTable && own.some((insert) => this.#isStillIn(insert, node))) return this.mayHoldOthers(node);
    // Any other write may only store the value that was there.
    const isComputed = !ts.isCallExpression(node) && !(isAssignment(ts, node) && node.operatorToken.getText() === "=");
    if (!isComputed && !this.#isImprovement(change)) return false;
    const answers = guardsBefore(ts, node)
      .flatMap((guard) => membershipIn(ts, guard) ?? [])
      .filter(({ key }) => namesItem(this.#host, key, item));
    const markers = own
      .filter((insert) => loopAround(ts, insert.node) === loopAround(ts, node))
      .flatMap((insert) => this.#absenceTests(insert));
    const about = answers.filter(
      ({ marker }) => this.#isHeap(marker) || markers.some((it) => lastName(ts, it) === lastName(ts, marker)),
    );
    if (about.length > 0) return about.every(({ holds }) => holds);
    return markers.length > 0 || this.#isFilledBefore(change, inserts);
  }

  #isHeap(node: ts.Node): boolean {
    return this.#uses.some((use) => use.node === node);
  }

  #mentions(key: ts.Expression, item: ts.Node): boolean {
    const host = this.#host;
    const isItem = (node: ts.Node): boolean => node.kind === item.kind && isSameReference(host, node, item);
    return namesItem(host, item, key) || hasNode(host.ts, valueOf(host, key), isItem);
  }

  /** The two are in opposite branches of one `if`. */
  #excludes(one: ts.Node, other: ts.Node): boolean {
    const { ts } = this.#host;
    const choice = ts.findAncestor(one, (it) => contains(it, other));
    return (
      !!choice && ts.isIfStatement(choice) && !contains(choice.expression, one) && !contains(choice.expression, other)
    );
  }

  /** The markers that say an item is not queued yet: the heap itself, or a set or flag that is written with the insert. */
  #absenceTests(insert: CollectionUse): ts.Node[] {
    const { ts } = this.#host;
    const blocks = this.#inserts.map(({ node }) => ts.findAncestor(node, ts.isBlock));
    return guardsBefore(ts, insert.node).flatMap((guard) => {
      const asked = membershipIn(ts, guard);
      if (!asked || asked.holds || !namesItem(this.#host, asked.key, insert.key)) return [];
      const marks = writesNamed(ts, insert.node.getSourceFile(), lastName(ts, asked.marker) ?? "");
      const isKept = marks.some(
        ({ kind, node }) =>
          /^(adds|sets|assigns)$/.test(kind) &&
          blocks.includes(ts.findAncestor(node, ts.isBlock)) &&
          this.#isUnder(node, guard),
      );
      return this.#isHeap(asked.marker) || isKept ? asked.marker : [];
    });
  }

  /** In the same function, a marker of the heap is set where it was found unset. A helper's is taken to be. */
  #isUnder(mark: ts.Node, { test }: Guard): boolean {
    const { ts } = this.#host;
    return runnerOf(ts, mark) !== runnerOf(ts, test) || guardsBefore(ts, mark).some((guard) => guard.test === test);
  }

  #isStillIn({ call }: CollectionUse, write: ts.Node): boolean {
    const { ts } = this.#host;
    if (!call || call.end > write.pos || !ts.isExpressionStatement(call.parent)) return false;
    const mayTake = ({ node, effect }: CollectionUse): boolean =>
      effect !== "read" &&
      effect !== "insert" &&
      (bodyOf(ts, node) !== bodyOf(ts, write) || (node.pos > call.pos && node.pos < write.pos));
    return call.parent.parent === write.parent.parent && !this.#uses.some(mayTake);
  }

  /** `if (total < cost[id]) cost[id] = total`: the write depends on a comparison with a score of the item's that changes here. */
  #isImprovement({ node: write, item }: Change): boolean {
    const host = this.#host;
    const { ts } = host;
    const isScore = (node: ts.Node): boolean => {
      const read = ts.isIdentifier(node) ? valueOf(host, node) : node;
      const call = asMethodCall(ts, read);
      const [holder, key] = ts.isElementAccessExpression(read)
        ? [read.expression, read.argumentExpression]
        : ts.isPropertyAccessExpression(read)
          ? [read.name, read.expression]
          : [call?.receiver, call?.arguments[0]];
      const writes = namesItem(host, key, item) ? writesNamed(ts, runnerOf(ts, write), lastName(ts, holder) ?? "") : [];
      return writes.some(({ kind }) => kind === "assigns" || kind === "sets");
    };
    const comparesScore = (node: ts.Node): boolean =>
      ts.isBinaryExpression(node) && /^[<>]=?$/.test(node.operatorToken.getText()) && hasNode(ts, node, isScore);
    return guardsBefore(ts, write).some(({ test }) => hasNode(ts, test, comparesScore));
  }

  /** A loop queues every item, and a second takes them out and lowers the keys of others than the one that it took. */
  #isFilledBefore({ node, item, isInTable }: Change, inserts: readonly CollectionUse[]): boolean {
    const { ts, checker } = this.#host;
    const inner = loopAround(ts, node);
    const drain =
      inner &&
      this.#uses
        .filter(isTake)
        .map((use) => loopAround(ts, use.node))
        .find((loop) => loop && loop !== inner && contains(loop, inner));
    if (
      !drain ||
      inserts.length === 0 ||
      !inserts.every((use) => use.node.end <= drain.pos && loopAround(ts, use.node))
    )
      return false;
    if (
      inserts.some((use) =>
        guardsBefore(ts, use.node).some(({ test }) => contains(loopAround(ts, use.node) ?? test, test)),
      )
    )
      return false;
    const [root] = accessPathOf(this.#host, item) ?? [];
    return (
      typeof root === "object" && contains(inner, root) && (isInTable || typeAt(checker, item) === this.#site.itemType)
    );
  }
}

function fieldChanges(host: Host, file: ts.SourceFile, field: string): Change[] {
  const { ts } = host;
  const [name = field, ...inner] = field.split(".");
  return writesNamed(ts, file, name).flatMap(({ kind, reference, accesses, node }) => {
    const isCompared =
      kind === "assigns" &&
      startsWith(
        inner,
        accesses.map((access) => lastName(ts, access) ?? ""),
      );
    return isCompared && isMemberAccess(ts, reference)
      ? { node, field, item: reference.expression, isInTable: false }
      : [];
  });
}

function entryChanges(host: Host, file: ts.SourceFile, table: ts.Node): Change[] {
  const { ts } = host;
  const setsEntry = ({ kind, accesses }: Write): boolean =>
    kind === "sets" ? accesses.length === 0 : kind === "assigns" && accesses.length === 1;
  return referencesOf(host, table, file).flatMap((reference) => {
    const write = writeAt(ts, reference);
    const item = write && setsEntry(write) && !ts.isDeleteExpression(write.node) ? keyOf(ts, write) : undefined;
    return write && item ? { node: write.node, field: table.getText(), item, isInTable: true } : [];
  });
}

/** `tables` are those in which the order looks its items up. */
export function queuedItemWrites(
  host: Host,
  site: ComparatorSite,
  fields: ReadonlySet<string>,
  tables: readonly ts.Node[],
): KeyWrite[] {
  const { ts } = host;
  const { handover } = site;
  // The other calls work on a plain array.
  if (!handover || !(ts.isNewExpression(handover) || isSuperCall(ts, handover))) return [];
  const file = handover.getSourceFile();
  const queue = new Queue(host, site, handover);
  const changes = [
    ...[...fields].flatMap((field) => fieldChanges(host, file, field)),
    ...tables.flatMap((table) => entryChanges(host, file, table)),
  ];
  const writes = [
    ...storedKeyWrites(host, site, fields).filter(({ node }) => queue.mayHoldOthers(node)),
    ...changes.filter((change) => contains(scopeOf(ts, handover), change.node) && queue.holds(change)),
  ].filter(({ node }) => !queue.mayBeTold(node, changes.find((change) => change.node === node)?.item));
  return [...new Map(writes.map((write) => [write.node, write])).values()];
}
