// Checks a call that sorts: the keys that it is given, the list that it changes, and what becomes of its result.
import type ts from "typescript";
import { consumerOf } from "../consumers.ts";
import { droppedBy } from "../evidence/results/dropped-results.ts";
import { ownerOf } from "../checks/no-mutating-sort/react-data.ts";
import { Policy } from "../evidence/policy.ts";
import { takesAnyOrder } from "../evidence/results/compared-lists.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import { blankKeyFault } from "../checks/no-dead-key/blank-keys.ts";
import type { KeyInUse } from "../checks/valid-sort-key/display-keys.ts";
import { idleArgumentIn } from "../checks/no-dead-key/helper-arguments.ts";
import { atNode, type IntentFault, shown } from "../report/intent-fault.ts";
import { unlistedIn } from "../checks/valid-sort-key/ranks.ts";
import type { Host } from "../host.ts";
import { ANY, elementOf, isOnly } from "../ir/shape.ts";
import { FIRST, type Term } from "../ir/term.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import { memoize } from "../memo.ts";
import type { Sorting } from "../sites/arrays/sortings.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { unwrap } from "../syntax/nodes.ts";
import type { Analysis } from "./helper-calls.ts";
import { wrongKeyIn } from "../checks/valid-sort-key/keys.ts";
import { lostOrderAt } from "../checks/no-discarded-sort/lost-orders.ts";

const BY_KEY = consumerOf({ protocol: "key" }, "a sort");

/** Most sorts with no comparator are of names, in files that never write out a date. */
const formatsDates = memoize((file: ts.SourceFile) =>
  /\bto(Locale(Date|Time)|Date|UTC)String\b|DateTimeFormat|\bget(UTC)?Month\b|format(Date|Day|Month|Time)|\b(YYYY|yyyy|MMM+)\b|\b(moment|dayjs|luxon|date-fns)\b/.test(
    file.text,
  ),
);

/** Only a key has any use for what is known of the items. */
function keySite({ call, list }: Sorting, key: ts.Expression | undefined): ComparatorSite {
  const site = {
    kind: "comparator",
    knownBy: "use",
    receiverIsOperand: false,
    consumer: BY_KEY,
    handover: call,
  } as const;
  return { ...site, comparator: key ?? call, ...(list && key && { items: list }) };
}

/** What a key function gives, what a field name picks, or the item itself where there is neither. */
function keysGivenBy(lowered: LoweredSite, key: ts.Expression | undefined, list: ts.Expression | undefined): Term[] {
  const { host, terms, shapes } = lowered;
  const item = terms.item(FIRST, list ? elementOf(shapes.ofNode(list)) : ANY);
  const fieldOf = (holder: Term, name: string): Term => {
    const [variant] = holder.shape.variants;
    return terms.make(
      "get",
      name,
      [holder, terms.constant(name)],
      (variant?.kind === "object" && variant.field(name)) || ANY,
    );
  };
  if (!key) return [item];
  if (host.ts.isStringLiteralLike(key)) return [key.text.split(".").reduce(fieldOf, item)];
  const { result } = lowered.read();
  if (result.sides !== FIRST) return [];
  if (result.op !== "list") return [result];
  // `<` joins an array into text.
  return result.args.map((part) =>
    isOnly(part.shape, "number") || isOnly(part.shape, "date") ? terms.builtin("String", [part]) : part,
  );
}

function wrongKeyAt(host: Host, shapes: ShapeReader, sorting: Sorting): IntentFault | undefined {
  const { call, node, list, library, comparator, directions } = sorting;
  const isByDefault = library === undefined && !comparator;
  if (isByDefault && !formatsDates(call.getSourceFile())) return undefined;
  for (const [index, key] of (isByDefault ? [undefined] : sorting.keys).entries()) {
    const site = keySite(sorting, key);
    const lowered = new LoweredSite(host, shapes, site);
    const uses = keysGivenBy(lowered, key, list).map((term): KeyInUse => ({ key: term, at: atNode(key ?? node) }));
    const [only, other] = isByDefault ? [] : uses;
    const blank = only && !other ? blankKeyFault(only.key, lowered.evidence, only.at) : undefined;
    if (blank) return blank;
    const isRising = directions.length === 0;
    const fault =
      wrongKeyIn(lowered, index === 0 ? list : undefined, uses) ??
      (isRising ? uses.map((use) => unlistedIn(lowered.evidence.policy, use)).find(Boolean) : undefined);
    // Each key is judged alone, so one part of a date may have others beside it.
    if (fault?.messageId === "datePart" && sorting.keys.length > 1) continue;
    // Numbers in a sort with no comparator are for `require-comparator` to judge.
    if (isByDefault && fault?.messageId === "numberText") continue;
    if (fault) return takesAnyOrder(host, site.handover) ? undefined : fault;
  }
  return undefined;
}

function discardedAt(host: Host, sorting: Sorting): IntentFault | undefined {
  const { method, node, list } = sorting;
  const messageId = droppedBy(host, sorting);
  return (
    messageId && {
      rule: "no-discarded-sort",
      messageId,
      data: { method, list: list ? shown(list) : "the list" },
      at: atNode(node),
    }
  );
}

function mutationAt(host: Host, sorting: Sorting): IntentFault | undefined {
  const { isInPlace, list, node } = sorting;
  const messageId = isInPlace && list ? ownerOf(host, new Policy(host.settings), sorting, list) : undefined;
  return (
    messageId &&
    list && { rule: "no-mutating-sort", messageId, data: { list: shown(unwrap(host.ts, list)) }, at: atNode(node) }
  );
}

/** `analysisAt` gives that of the comparator which a call is handed. */
export function sortingFault(
  host: Host,
  shapes: ShapeReader,
  sorting: Sorting,
  analysisAt: (call: ts.Node) => Analysis | undefined,
): IntentFault | undefined {
  return (
    wrongKeyAt(host, shapes, sorting) ??
    idleArgumentIn(host, sorting) ??
    discardedAt(host, sorting) ??
    lostOrderAt(host, sorting, analysisAt) ??
    mutationAt(host, sorting)
  );
}
