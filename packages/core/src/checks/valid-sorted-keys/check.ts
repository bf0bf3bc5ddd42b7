// Finds keys that a sorted collection cannot find again: they never tie, or they or their order change.
import type ts from "typescript";
import { NO_TIES } from "../../edits/causes/broken-laws.ts";
import type { Host } from "../../host.ts";
import { atNode, NEITHER, type Reading, type Term } from "../../ir/term.ts";
import { isWithin, ITEM_SLOT, reachable, slotsUsed, withoutAssumptions } from "../../ir/walk.ts";
import { onTies } from "../../report/wording.ts";
import { isChangeable } from "../../sites/collections/changeable-state.ts";
import { queuedItemWrites } from "../../sites/collections/queued-items.ts";
import { storedKeyWrites } from "../../sites/collections/stored-keys.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { isInProgram } from "../../syntax/bindings.ts";
import { contains } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

const isCaptured = (term: Term): boolean => term.sides === NEITHER && (term.op === "outer" || term.op === "get");

function capturedReads(result: Term): { term: Term; access: "value" | "lookup" }[] {
  return reachable(result, (term) => (isCaptured(term) ? [] : term.args)).flatMap((term) => {
    const isLookup = term.op === "get" || ["entry", "member", "index"].includes(term.detail.role ?? "");
    if (isCaptured(term)) return [];
    return term.args.flatMap((arg, index) => {
      const access = isLookup && index === 0 ? ("lookup" as const) : ("value" as const);
      return isCaptured(withoutAssumptions(arg)) ? [{ term: withoutAssumptions(arg), access }] : [];
    });
  });
}

/** In a sorted collection, an order that reads something which changes while keys are stored. */
function outsideStateIn(host: Host, site: ComparatorSite, { result, notes }: Reading): OwnFault | undefined {
  const { ts } = host;
  const fillsCache = notes.some((note) => note.kind === "cache-write" || note.kind === "captured-write");
  const read = capturedReads(result).find(({ term, access }) => {
    const { node } = term.at;
    const isReference = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    return isReference && isInProgram(host, node) && !fillsCache && isChangeable(host, site, node, access);
  });
  if (!read) return undefined;
  const data = { name: read.term.at.node.getText(), consumer: site.consumer.name };
  // The comparator may be fine for a one-off sort, so the fault is where the collection takes it.
  const { comparator } = site;
  const { node } = read.term.at;
  return { messageId: "outsideState", data, at: atNode(contains(comparator, node) ? node : comparator) };
}

function tablesIn(host: Host, result: Term): ts.Node[] {
  const { ts } = host;
  return capturedReads(result)
    .flatMap(({ term, access }) => (access === "lookup" ? term.at.node : []))
    .filter((node) => ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
    .filter((node) => isInProgram(host, node));
}

/** Writes to a field that the order reads, while the key is stored. */
function changedKeysAt(host: Host, site: ComparatorSite, result: Term): OwnFault[] {
  const slots = [...slotsUsed(result)].filter((slot) => slot !== ITEM_SLOT && isWithin(slot, ITEM_SLOT));
  const fields = new Set(slots.map((slot) => slot.slice(ITEM_SLOT.length + 1)));
  const isHeap = site.consumer.kind === "heap";
  const writes = isHeap
    ? queuedItemWrites(host, site, fields, tablesIn(host, result))
    : storedKeyWrites(host, site, fields);
  return writes.map(({ node, field }) => ({
    messageId: isHeap ? "changedInHeap" : "changedKey",
    data: { field, consumer: site.consumer.name },
    at: { node, frame: undefined },
  }));
}

export const check: Check<OwnFault> = {
  inCode: ({ host, site, reading }) =>
    site.consumer.kind === "collection" ? outsideStateIn(host, site, reading) : undefined,
  inViolation(given) {
    const { kind, name } = given.consumer;
    const found = kind === "collection" ? onTies(given) : undefined;
    return found && { ...found, messageId: "tiesNotZero", data: { ...found.data, consumer: name } };
  },
  around: ({ host, site, reading }) =>
    site.consumer.kind === "collection" || site.consumer.kind === "heap"
      ? changedKeysAt(host, site, reading.result)
      : [],
  generators: { tiesNotZero: NO_TIES },
};
