// Finds text that is ordered for people where a machine reads it, or for a machine where people do.
import { Policy } from "../../evidence/evidence.ts";
import { isInTest } from "../../evidence/values/names.ts";
import type { TypeScript } from "../../host.ts";
import { baseOfKey, keyComparisonsIn } from "../../ir/keys.ts";
import { mayBe } from "../../ir/shape.ts";
import { atNode, type Origin } from "../../ir/term.ts";
import { keysOfComparator, keysOfSorting, type OrderKey } from "../../lower/sort-keys.ts";
import { atUse, inKeyFunction, whereKeyIsChosen } from "../../report/blame.ts";
import { shown } from "../../report/names.ts";
import { isFunctionLiteral, lastName, unwrap } from "../../syntax/nodes.ts";
import type { Check, Comparator, SortingCall } from "../check.ts";
import { misorderedText } from "./for-people.ts";
import { picksColumn } from "./meanings.ts";
import { Readers } from "./readers.ts";
import { collatedForms, fixedForms } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

function hostLocaleIn({ reading, lowered }: Comparator, readers: Readers): OwnFault | undefined {
  const places = reading.notes.filter(({ kind }) => kind === "host-locale").map(({ at }) => at.node);
  if (places.length === 0) return undefined;
  const found = keyComparisonsIn(reading.result).find(
    ({ by, term }) => by === "collation" && places.includes(term.at.node),
  );
  const reader =
    found && (readers.hash() ?? (lowered.evidence.policy.holds("keys-stay-local") ? undefined : readers.namedKey()));
  if (!found || reader === undefined) return undefined;
  return { messageId: "hostLocale", data: { reader }, at: atUse(found.term.at), term: found.term };
}

/** A comparator of plain values may suit its other users. */
function placeOf(ts: TypeScript, { key, comparison, node }: OrderKey): Origin {
  if (!comparison) return atNode(node);
  const { op, at } = baseOfKey(key);
  if (op === "item") return atUse(comparison.at);
  if (at.frame === comparison.at.frame) return comparison.at;
  const chosen = whereKeyIsChosen(comparison);
  return inKeyFunction(ts, chosen, key) ?? chosen;
}

function inComparator(comparator: Comparator): OwnFault | undefined {
  const { host, site, lowered, reading } = comparator;
  const { kind } = site.consumer;
  // A set, a heap or a search needs only some fixed order.
  if (kind !== "sort" && kind !== "table" && kind !== "unknown") return undefined;
  const readers = new Readers(host, kind === "sort" ? site.handover : undefined);
  const fault = hostLocaleIn(comparator, readers);
  if (fault || lowered.evidence.policy.holds("plain-text") || isInTest(site.comparator)) return fault;
  const order = { host, list: site.items, readers, isOfTable: kind === "table" };
  return misorderedText(order, keysOfComparator(reading.result), (key) => placeOf(host.ts, key));
}

/** `orderBy(rows, sortKey)`, where `sortKey` is the name of a field. */
function pickedColumnAt({ host, shapes, sorting }: SortingCall): OwnFault | undefined {
  const { ts } = host;
  const node = sorting.keys[0] && unwrap(ts, sorting.keys[0]);
  if (!node || isFunctionLiteral(ts, node) || ts.isLiteralExpression(node) || !picksColumn(lastName(ts, node) ?? ""))
    return undefined;
  const shape = shapes.ofNode(node);
  const isField = mayBe(shape, "string") || (mayBe(shape, "any") && !/fn|func|iteratee|sorter/i.test(node.getText()));
  const data = { key: `the field that ${shown(node)} names` };
  return isField ? { messageId: "column", data, at: atNode(node) } : undefined;
}

function inSorting(call: SortingCall): OwnFault | undefined {
  const { host, shapes, sorting } = call;
  if (sorting.comparator || new Policy(host.settings).holds("plain-text") || isInTest(sorting.call)) return undefined;
  const readers = new Readers(host, sorting.call);
  const fault = misorderedText(
    { host, list: sorting.list, readers, isOfTable: false },
    keysOfSorting(host, shapes, sorting),
    (key) => placeOf(host.ts, key),
  );
  const column = fault ? undefined : pickedColumnAt(call);
  return column && !readers.includeMachine() ? column : fault;
}

export const check: Check<OwnFault> = {
  inMeaning: inComparator,
  atSorting: inSorting,
  repairs: (request, fault) =>
    fault.messageId === "hostLocale" ? fixedForms(request, fault) : collatedForms(request, fault),
};
