// Analyses a comparator again, as it would be after a repair.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import type { Recheck } from "../edits/candidate.ts";
import { newOperationsIn, tiesOnlySameValues } from "../edits/safety/operations.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Host } from "../host.ts";
import { BOTH, isOneSided, type Term } from "../ir/term.ts";
import { isSubtraction, reachable, swapOperands } from "../ir/walk.ts";
import { LoweredSite, threeWayFor } from "../lower/lowered-site.ts";
import { parsePatch, patchFor } from "../lower/patched-source.ts";
import type { Fault } from "../report/rule.ts";
import type { TextEdit } from "../results.ts";
import { findPair } from "../search/find-pair.ts";
import { Search } from "../search/search.ts";
import type { ComparatorSite, DefaultOrderSite } from "../sites/site.ts";
import { checkOf } from "./ask-checks.ts";
import { judge, type Judgement } from "./judge-comparator.ts";

const DOES_NOT_PARSE: Recheck = { verdict: "broken", keepsOrder: () => false };

/** No key of one item lies behind such a product, so a few sample values can miss a cycle, as around a point. */
const isCrossProduct = ({ name, sides, args }: Term): boolean =>
  name === "*" && sides === BOTH && args.every(isOneSided);

/** Analyses a comparator again, as it would be after these edits. */
export function recheckEdits(
  host: Host,
  site: ComparatorSite,
  { lowered, judgement: before }: { lowered: LoweredSite; judgement: Judgement },
  file: ts.SourceFile,
  edits: readonly TextEdit[],
): Recheck {
  const patch = patchFor(host.ts, file, edits, site.comparator);
  if (!patch) return DOES_NOT_PARSE;
  const after = judge(host, site, lowered, { patch });
  const { terms } = lowered;
  const sign = (result: Term): Term => threeWayFor(lowered, result, site.consumer);
  const isNegative = (result: Term): Term => terms.binary("<", sign(result), terms.constant(0));
  const isPositive = (result: Term): Term => terms.binary(">", sign(result), terms.constant(0));
  const mayHold = (test: Term): boolean => {
    const search = new Search(lowered, test, lowered.evidence);
    return findPair(search, { test, likely: before.free ? [before.free] : [] }) !== undefined || search.isSpent;
  };
  const putsFirst = (result: Term): Term => terms.and(isNegative(result), swapOperands(terms, isPositive(result)));
  return {
    verdict: after.verdict === "bounded" && reachable(after.result).some(isCrossProduct) ? "unknown" : after.verdict,
    keepsOrder: () => !mayHold(terms.and(putsFirst(before.result), terms.not(putsFirst(after.result)))),
    causes: (effect) => {
      if (effect === "new operations") {
        const added = newOperationsIn(host.ts, before.result, after.result, patch);
        // What was never negative sorted nothing, so a difference of declared numbers has no order to lose.
        return added.length > 0 && (!added.every(isSubtraction) || mayHold(isNegative(before.result)));
      }
      if (tiesOnlySameValues(after.result)) return false;
      // Node's sort moves an item only for a negative result. Any other consumer may act on either sign.
      const ignoresPositive = effect === "moved ties" && site.consumer.kind === "sort" && !site.consumer.testsOnly;
      const counted = terms.or(
        isNegative(before.result),
        ignoresPositive ? terms.constant(false) : isPositive(before.result),
      );
      return mayHold(terms.and(counted, terms.not(terms.or(isNegative(after.result), isPositive(after.result)))));
    },
  };
}

/** Analyses the comparator that a repair would give to a sort or collection that has none. */
export function recheckSupplied(
  host: Host,
  shapes: ShapeReader,
  { call, consumer, itemType }: DefaultOrderSite,
  text: string,
): Recheck {
  const patch = parsePatch(host.ts, call, text);
  if (!patch) return DOES_NOT_PARSE;
  const site = {
    kind: "comparator",
    knownBy: "use",
    comparator: call,
    receiverIsOperand: false,
    consumer,
    itemType,
  } as const;
  return {
    verdict: judge(host, site, new LoweredSite(host, shapes, site), { patch }).verdict,
    keepsOrder: () => false,
  };
}

/** Whether the order is still not the one that was meant, in just the same way, after these edits. */
export function leavesFault(old: Comparator, fault: Fault, file: ts.SourceFile, edits: readonly TextEdit[]): boolean {
  const patch = patchFor(old.host.ts, file, edits, old.site.comparator);
  if (!patch) return true;
  const variation = { patch };
  const after = checkOf(fault).inMeaning?.({ ...old, variation, reading: old.lowered.read(variation) });
  return after?.messageId === fault.messageId && JSON.stringify(after.data) === JSON.stringify(fault.data);
}
