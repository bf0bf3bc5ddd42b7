// Finds a key that sorts differently from the value that it stands for.
import type ts from "typescript";
import { takesAnyOrder } from "../../evidence/results/equality-tests.ts";
import { functionBehind } from "../../flow/names.ts";
import type { ShapeReader } from "../../evidence/types/shape-reader.ts";
import type { Host } from "../../host.ts";
import { keyComparisonsIn } from "../../ir/key-comparisons.ts";
import { ANY, isOnly, mayBe } from "../../ir/shape.ts";
import { CAPTURED_SLOT, DYNAMIC_STEP } from "../../ir/slots.ts";
import { FIRST, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { lowerColumnKeys, lowerKey } from "../../lower/sort-keys.ts";
import { memoize } from "../../memo.ts";
import { atNode, atUse, whereKeyIsChosen } from "../../report/blame.ts";
import type { ColumnKeySite, ComparatorSite } from "../../sites/site.ts";
import { contains } from "../../syntax/nodes.ts";
import type { Check, SortingCall } from "../check.ts";
import { copiedOrderAt } from "./copied-orders.ts";
import type { KeyInUse } from "./display-keys.ts";
import { wrongKeyIn } from "./keys.ts";
import { unlistedIn } from "./ranks.ts";
import { asBoolean, nullishFallbacks, numericCollation, underlyingValues } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

/** Most sorts with no comparator are of names, in files that never write out a date. */
const formatsDates = memoize((file: ts.SourceFile) =>
  /\bto(Locale(Date|Time)|Date|UTC)String\b|DateTimeFormat|\bget(UTC)?Month\b|format(Date|Day|Month|Time)|\b(YYYY|yyyy|MMM+)\b|\b(moment|dayjs|luxon|date-fns)\b/.test(
    file.text,
  ),
);

function keyFaultIn(host: Host, site: ComparatorSite, lowered: LoweredSite, root: Term): OwnFault | undefined {
  const comparisons = keyComparisonsIn(root);
  const keys = comparisons.map(({ key, term }): KeyInUse => {
    // A comparator of plain values may suit its other users.
    const isOfValues = !reachable(key).some(({ op }) => op === "get");
    return { key, at: isOfValues ? atUse(term.at) : whereKeyIsChosen(term), weighing: { comparison: term, root } };
  });
  const rising = keys.filter((_, index) => comparisons[index]?.isForward && comparisons[index].by === "difference");
  const fault =
    wrongKeyIn(lowered, site.items, keys) ??
    rising.map((use) => unlistedIn(lowered.evidence.policy, use)).find(Boolean) ??
    copiedOrderAt(host, lowered.evidence.policy, site.comparator);
  // A set or a search needs only some fixed order.
  const isForLookUp = site.consumer.kind === "collection" || site.consumer.kind === "search";
  return fault && !isForLookUp && !takesAnyOrder(host, site.handover) ? fault : undefined;
}

/** `orderBy(rows, column)`, where a variable names the field. */
function chosenColumn({ host, terms, shapes }: LoweredSite, key: ts.Expression): Term[] | undefined {
  const shape = shapes.ofNode(key);
  const isName = isOnly(shape, "string") || (mayBe(shape, "any") && !functionBehind(host, key));
  if (!isName || host.ts.isStringLiteralLike(key)) return undefined;
  const column = terms.make("outer", CAPTURED_SLOT, [], shape);
  return [terms.make("get", DYNAMIC_STEP, [terms.item(FIRST, ANY), column], ANY)];
}

function wrongKeyAt({ host, shapes, sorting }: SortingCall): OwnFault | undefined {
  const { call, list, library, comparator, directions } = sorting;
  const isByDefault = library === undefined && !comparator;
  if (isByDefault && !formatsDates(call.getSourceFile())) return undefined;
  for (const [index, key] of (isByDefault ? [undefined] : sorting.keys).entries()) {
    const { lowered, node, parts } = lowerKey(host, shapes, sorting, key);
    const uses = (key && parts.every(({ op }) => op === "opaque") ? (chosenColumn(lowered, key) ?? parts) : parts).map(
      (term): KeyInUse => ({ key: term, at: atNode(node) }),
    );
    const isRising = directions.length === 0;
    const fault =
      wrongKeyIn(lowered, index === 0 ? list : undefined, uses) ??
      (isRising ? uses.map((use) => unlistedIn(lowered.evidence.policy, use)).find(Boolean) : undefined) ??
      copiedOrderAt(host, lowered.evidence.policy, node);
    // Each key is judged alone, so one part of a date or text may have others beside it.
    if (/^(datePart|firstCharacter)$/.test(fault?.messageId ?? "") && sorting.keys.length > 1) continue;
    // Numbers in a sort with no comparator are for `require-comparator` to judge.
    if (isByDefault && fault?.messageId === "numberText") continue;
    if (fault) return takesAnyOrder(host, call) ? undefined : fault;
  }
  return undefined;
}

function wrongColumnKeyAt(host: Host, shapes: ShapeReader, site: ColumnKeySite): OwnFault | undefined {
  const { lowered, node, parts } = lowerColumnKeys(host, shapes, site);
  const placeOf = ({ at }: Term): ts.Node => (contains(node, at.node) ? at.node : node);
  return parts.map((key) => wrongKeyIn(lowered, undefined, [{ key, at: atNode(placeOf(key)) }])).find(Boolean);
}

export const check: Check<OwnFault> = {
  inMeaning: ({ host, site, lowered, reading }) => keyFaultIn(host, site, lowered, reading.result),
  atSorting: wrongKeyAt,
  atSite: (host, shapes, site) => (site.kind === "column-key" ? wrongColumnKeyAt(host, shapes, site) : undefined),
  repairs({ host, node, result }, fault) {
    switch (fault.messageId) {
      case "numberText":
      case "dateText":
      case "datePart":
        return underlyingValues(host, fault, node, result);
      case "thirdValue":
        return asBoolean(host, node);
      case "zeroRank":
      case "zeroAsMissing":
        return nullishFallbacks(host, fault);
      case "versionText":
        return numericCollation(host, fault, node);
      default:
        return [];
    }
  },
};
