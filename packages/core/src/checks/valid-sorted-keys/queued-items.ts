// Finds writes that change the order of an item while a heap holds it, where the heap is not told.
import type ts from "typescript";
import { accessPathOf, isSameExpression, isSameReference, readsAnywhere } from "../../flow/access-paths.ts";
import { bodyOf, loopAround, runnerOf } from "../../flow/control.ts";
import { valueOf } from "../../flow/names.ts";
import { assignmentsToField, type Write, writesTo, writesToSymbol } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { RELATIONAL } from "../../ir/operators.ts";
import type { CollectionUse } from "../../sites/libraries/collection-uses.ts";
import { asBinary, type Guard, guardsBefore, hasNode } from "../../syntax/expressions.ts";
import { asMethodCall, contains, isPropertyName, lastName } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { asPresenceTest, type Entry, entryAt, type KeyWrite, keyWrittenBy } from "./key-writes.ts";
import { Collection } from "./stored-keys.ts";

const isTake = ({ effect, key }: CollectionUse): boolean => effect === "remove" && !key;
const isInsert = ({ effect }: CollectionUse): boolean => effect === "insert";

/** `stop`, `stop.code()` and a variable that holds that code all name one item. */
function namesItem(host: Host, name: ts.Node | undefined, item: ts.Node | undefined): boolean {
  const { ts } = host;
  const isOf = (node: ts.Node, owner: ts.Node): boolean => {
    const value = valueOf(host, node);
    const receiver = ts.isPropertyAccessExpression(value) ? value.expression : asMethodCall(ts, value)?.receiver;
    const [argument = receiver, other] = ts.isCallExpression(value) ? value.arguments : [];
    return !!argument && !other && isSameReference(host, argument, owner);
  };
  return !!name && !!item && (isSameReference(host, name, item) || isOf(name, item) || isOf(item, name));
}

/** The writes in some code that put something in a table, or in that field of any object. */
function fillsOf(host: Host, { table }: Entry, root: ts.Node): Write[] {
  const { ts } = host;
  const writes = isPropertyName(ts, table)
    ? assignmentsToField(ts, root, lastName(ts, table) ?? "")
    : writesTo(host, table, root);
  return writes.filter(({ kind }) => kind === "adds" || kind === "sets" || kind === "assigns");
}

/** The entries of an item that the guards before a node ask about, and whether each is present there. */
function entriesAsked(host: Host, node: ts.Node, item: ts.Node | undefined): (Entry & Guard)[] {
  const { ts } = host;
  return guardsBefore(ts, node).flatMap((guard) => {
    const { test, holds } = asPresenceTest(ts, guard);
    const entry = entryAt(ts, test);
    return entry && namesItem(host, entry.key, item) ? { ...entry, test: guard.test, holds } : [];
  });
}

/** `if (total < cost[id]) cost[id] = total`: the write depends on a comparison with a score of the item's that changes here. */
function isImprovement(host: Host, { node: write, item }: KeyWrite): boolean {
  const { ts } = host;
  const isScore = (node: ts.Node): boolean => {
    const entry = entryAt(ts, valueOf(host, node));
    return !!entry && namesItem(host, entry.key, item) && fillsOf(host, entry, runnerOf(ts, write)).length > 0;
  };
  const comparesScore = (node: ts.Node): boolean => !!asBinary(ts, node, RELATIONAL) && hasNode(ts, node, isScore);
  return guardsBefore(ts, write).some(({ test }) => hasNode(ts, test, comparesScore));
}

/** The writes to single entries of a table in which the order looks its items up. */
export function entryWrites(host: Host, table: ts.Node, file: ts.SourceFile): KeyWrite[] {
  const { ts } = host;
  const setsEntry = ({ kind, accesses, node }: Write): boolean =>
    kind === "sets"
      ? accesses.length === 0
      : kind === "assigns" && accesses.length === 1 && !ts.isDeleteExpression(node);
  return writesToSymbol(host, table, setsEntry, [file]).flatMap((write) => {
    const item = keyWrittenBy(ts, write);
    return item ? { node: write.node, field: table.getText(), item, isInTable: true } : [];
  });
}

export class Heap extends Collection {
  protected override isHarmful(write: KeyWrite): boolean {
    const { host } = this;
    const isItem = write.isInTable && ((key: ts.Node): boolean => namesItem(host, write.item, key));
    const isQueued = (this.isStored(write, isItem) && this.#mayHoldOthers(write.node)) || this.#seemsQueued(write);
    return isQueued && !this.#mayBeTold(write);
  }

  /** A heap stays in order if its first item moves forward, or if all move alike. */
  protected override takesKey(): boolean {
    return false;
  }

  /** Any use that is not understood may be one that restores the order, such as `updateItem` or `heapify`. */
  #mayBeTold({ node: write, item }: KeyWrite): boolean {
    const { host } = this;
    const { ts } = host;
    return this.uses.some((use) => {
      const { node, effect, key } = use;
      const isLater = runnerOf(ts, node) === runnerOf(ts, write) && node.pos >= write.end;
      if (effect === "read" || isTake(use)) return false;
      if (effect !== "insert") return effect !== "reset" || isLater;
      // Queuing it again is a common way to make up for a heap that cannot move an item.
      const isAgain = isLater && key && (namesItem(host, item, key) || readsAnywhere(host, valueOf(host, key), item));
      const choice = ts.findAncestor(node, (it) => contains(it, write));
      const isInOtherBranch = choice && ts.isIfStatement(choice) && !contains(choice.expression, write);
      return isAgain && !isInOtherBranch && this.#markersOf(use).length === 0;
    });
  }

  /** One item is in order whatever its key, as when a search queues its start and then gives it a score. */
  #mayHoldOthers(write: ts.Node): boolean {
    const { ts } = this.host;
    const body = bodyOf(ts, write);
    const earlier = this.uses.filter(({ node }) => node.pos < write.pos && bodyOf(ts, node) === body);
    const inserts = earlier.filter(isInsert);
    const startsEmpty = bodyOf(ts, this.handover) === body || earlier.some(({ effect }) => effect === "reset");
    return !startsEmpty || inserts.length > 1 || inserts.some(({ node }) => loopAround(ts, node) !== undefined);
  }

  /** Whether the code around the write provides for an item that is queued already. */
  #seemsQueued(write: KeyWrite): boolean {
    const { host } = this;
    const { ts } = host;
    const { node, item } = write;
    // Any other write may only store the value that was there.
    const isComputed = !ts.isCallExpression(node) && !asBinary(ts, node, ["="]);
    if (!isComputed && !isImprovement(host, write)) return false;
    const inserts = this.uses.filter((use) => isInsert(use) && runnerOf(ts, use.node) === runnerOf(ts, node));
    const markers = inserts
      .filter((use) => namesItem(host, item, use.key) && loopAround(ts, use.node) === loopAround(ts, node))
      .flatMap((insert) => this.#markersOf(insert));
    const answers = entriesAsked(host, node, item).filter(
      ({ table }) => this.#isHeap(table) || markers.some((marker) => isSameExpression(host, marker.table, table)),
    );
    if (answers.length > 0) return answers.every(({ holds }) => holds);
    return markers.length > 0 || this.#isFilledBefore(write, inserts);
  }

  #isHeap(node: ts.Node): boolean {
    return this.uses.some((use) => use.node === node);
  }

  /** What says that an item is not queued yet: the heap itself, or a set or flag that is written with the insert. */
  #markersOf({ node, key }: CollectionUse): Entry[] {
    const { host } = this;
    const { ts } = host;
    const blocks = this.uses.filter(isInsert).map((use) => ts.findAncestor(use.node, ts.isBlock));
    // In the same function, a marker is set where it was found unset. A helper's is taken to be.
    const isWithInsert = ({ node: mark }: Write, test: ts.Node): boolean =>
      blocks.includes(ts.findAncestor(mark, ts.isBlock)) &&
      (runnerOf(ts, mark) !== runnerOf(ts, test) || guardsBefore(ts, mark).some((guard) => guard.test === test));
    return entriesAsked(host, node, key).filter(
      (asked) =>
        !asked.holds &&
        (this.#isHeap(asked.table) ||
          fillsOf(host, asked, node.getSourceFile()).some((it) => isWithInsert(it, asked.test))),
    );
  }

  /** A loop queues every item, and a second takes them out and lowers the keys of others than the one that it took. */
  #isFilledBefore({ node, item, isInTable }: KeyWrite, inserts: readonly CollectionUse[]): boolean {
    const { ts, checker } = this.host;
    const inner = loopAround(ts, node);
    const takingLoops = this.uses.filter(isTake).map((use) => loopAround(ts, use.node));
    const drain = inner && takingLoops.find((loop) => loop && loop !== inner && contains(loop, inner));
    if (!drain || inserts.length === 0) return false;
    const queuesAll = ({ node: insert }: CollectionUse): boolean => {
      const loop = loopAround(ts, insert);
      return !!loop && insert.end <= drain.pos && !guardsBefore(ts, insert).some(({ test }) => contains(loop, test));
    };
    const [root] = accessPathOf(this.host, item) ?? [];
    const isOther = typeof root === "object" && contains(inner, root);
    return inserts.every(queuesAll) && isOther && (isInTable ?? typeAt(checker, item) === this.site.itemType);
  }
}
