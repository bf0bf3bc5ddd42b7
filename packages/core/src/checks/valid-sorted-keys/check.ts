// Finds keys that a sorted collection cannot find again: they never tie, or they or their order change.
import type ts from "typescript";
import { NO_TIES } from "../../edits/causes/broken-laws.ts";
import type { Host } from "../../host.ts";
import { fieldsUsed } from "../../ir/keys.ts";
import { atNode, NEITHER, type Reading, type Term } from "../../ir/term.ts";
import { reachable, withoutAssumptions } from "../../ir/walk.ts";
import { onTies } from "../../report/wording.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { isInProgram } from "../../syntax/bindings.ts";
import { contains, isSuperCall } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import { isChangeable } from "./changeable-state.ts";
import { entryWrites, Heap } from "./queued-items.ts";
import type { OwnFault } from "./rule.ts";
import { Collection } from "./stored-keys.ts";

const isCaptured = (term: Term): boolean => term.sides === NEITHER && (term.op === "outer" || term.op === "get");

/** The variables and fields outside the operands that the order reads. A `lookup` indexes one, or calls its `get`. */
function capturedReads(host: Host, result: Term): { node: ts.Expression; access: "value" | "lookup" }[] {
  const { ts } = host;
  const readers = reachable(result, (term) => (isCaptured(term) ? [] : term.args)).filter((term) => !isCaptured(term));
  return readers.flatMap(({ op, detail, args }) => {
    const isLookup = op === "get" || ["entry", "member", "index"].includes(detail.role ?? "");
    return args.map(withoutAssumptions).flatMap((arg, index) => {
      const { node } = arg.at;
      const isReference = isCaptured(arg) && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node));
      return isReference && isInProgram(host, node)
        ? { node, access: isLookup && index === 0 ? "lookup" : "value" }
        : [];
    });
  });
}

/** In a sorted collection, an order that reads something which changes while keys are stored. */
function outsideStateIn(host: Host, site: ComparatorSite, { result, notes }: Reading): OwnFault | undefined {
  const { comparator, consumer, handover } = site;
  const fillsCache = notes.some((note) => note.kind === "cache-write" || note.kind === "captured-write");
  if (consumer.kind !== "collection" || !handover || fillsCache) return undefined;
  const read = capturedReads(host, result).find(({ node, access }) => isChangeable(host, handover, node, access))?.node;
  if (!read) return undefined;
  const data = { name: read.getText(), consumer: consumer.name };
  // The comparator may be fine for a one-off sort, so the fault is where the collection takes it.
  return { messageId: "outsideState", data, at: atNode(contains(comparator, read) ? read : comparator) };
}

/** Writes to a field or a table that the order reads, while the key is stored. */
function changedKeysAt(host: Host, site: ComparatorSite, result: Term): OwnFault[] {
  const { ts } = host;
  const { consumer, handover } = site;
  if (!handover) return [];
  // The other calls of a heap's library work on a plain array.
  const isHeap = consumer.kind === "heap" && (ts.isNewExpression(handover) || isSuperCall(ts, handover));
  if (!isHeap && consumer.kind !== "collection") return [];
  const inTables = (isHeap ? capturedReads(host, result) : []).flatMap(({ node, access }) =>
    access === "lookup" ? entryWrites(host, node, handover.getSourceFile()) : [],
  );
  const collection = new (isHeap ? Heap : Collection)(host, site, handover);
  return collection.harmfulWrites(fieldsUsed(result), inTables).map(({ node, field }) => ({
    messageId: isHeap ? "changedInHeap" : "changedKey",
    data: { field, consumer: consumer.name },
    at: atNode(node),
  }));
}

export const check: Check<OwnFault> = {
  inCode: ({ host, site, reading }) => outsideStateIn(host, site, reading),
  inViolation(given) {
    const { kind, name } = given.consumer;
    const found = kind === "collection" ? onTies(given) : undefined;
    return found && { ...found, messageId: "tiesNotZero", data: { ...found.data, consumer: name } };
  },
  around: ({ host, site, reading }) => changedKeysAt(host, site, reading.result),
  generators: { tiesNotZero: NO_TIES },
};
