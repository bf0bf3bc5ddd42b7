// Analyses a comparator again, as it would be after a repair.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { ruleCalled } from "../checks/index.ts";
import type { Recheck } from "../edits/candidate.ts";
import type { Host, TypeScript } from "../host.ts";
import { isComparison, isCrossProduct, isEquality, isInequality, isSubtraction, keepsSign } from "../ir/operators.ts";
import { isOnly, mayBe } from "../ir/shape.ts";
import { BOTH, NEITHER, type Op, type Term } from "../ir/term.ts";
import { reachable, swapOperands, withoutAssumptions } from "../ir/walk.ts";
import { LoweredSite, threeWayFor } from "../lower/lowered-site.ts";
import { parsePatch, type Patch, patchFor } from "../lower/patched-source.ts";
import type { Fault } from "../report/rule.ts";
import type { TextEdit } from "../results.ts";
import { findPair } from "../search/find-pair.ts";
import { Search } from "../search/search.ts";
import { worstOf } from "../search/verdicts.ts";
import { siteOfUse } from "../sites/site.ts";
import { findAll } from "../syntax/expressions.ts";
import { checkOf } from "./ask-checks.ts";
import type { Examined, Placed } from "./examine.ts";
import { judge, type Judgement } from "./judge-comparator.ts";

const BROKEN: Recheck = { verdict: "broken", keepsOrder: () => false };
const CANNOT_TELL: Recheck = { verdict: "unknown", keepsOrder: () => false };

/** The edits lie in the file of the finding. All the sites that run into the fault have a say. */
export function recheckRepair(all: readonly [Placed, ...Placed[]], edits: readonly TextEdit[]): Recheck {
  const [{ fault, node, examined }] = all;
  const { site, judged, otherCalls = [] } = examined;
  const file = node.getSourceFile();
  const checks = all.map(({ examined: each }) => (each.judged ? recheckEdits(each.judged, file, edits) : CANNOT_TELL));
  // The helper's other calls need not be mended by it, or even be decided, but must not be made worse.
  const isHarmed = (other: Judgement): boolean =>
    site.kind === "comparator" &&
    !other.fault &&
    other.lowered.inlined.has(fault.at.frame?.callee ?? node) &&
    recheckEdits({ ...other, site }, file, edits).verdict === "broken";
  const isUnmended = !ruleCalled(fault.rule).breaksContract && judged && leavesFault(judged, fault, file, edits);
  if (isUnmended || otherCalls.some(isHarmed)) return BROKEN;
  return {
    verdict: worstOf(checks),
    keepsOrder: () => checks.every((check) => check.keepsOrder()),
    causes: (effect) => checks.some((check) => check.causes?.(effect)),
  };
}

function recheckEdits(judged: Judgement, file: ts.SourceFile, edits: readonly TextEdit[]): Recheck {
  const { host, site, lowered, free } = judged;
  const patch = patchFor(host.ts, file, edits, site.comparator);
  if (!patch) return BROKEN;
  const { verdict, reading } = judge(site, lowered, { patch });
  const [before, after] = [judged.reading.result, reading.result];
  const { terms } = lowered;
  const sign = (result: Term): Term => threeWayFor(lowered, result, site.consumer);
  const isNegative = (result: Term): Term => terms.signTest("<", sign(result));
  const isPositive = (result: Term): Term => terms.signTest(">", sign(result));
  const orders = (result: Term): Term => terms.orders(sign(result));
  const mayHold = (test: Term): boolean => {
    const search = new Search(lowered, test);
    return findPair(search, { test, likely: free ? [free] : [] }) !== undefined || search.isSpent;
  };
  const putsFirst = (result: Term): Term => terms.and(isNegative(result), swapOperands(terms, isPositive(result)));
  return {
    // A few sample values can miss a cycle in such a product, as around a point.
    verdict: verdict === "bounded" && reachable(after).some(isCrossProduct) ? "unknown" : verdict,
    keepsOrder: () => !mayHold(terms.and(putsFirst(before), terms.not(putsFirst(after)))),
    causes: (effect) => {
      if (effect === "new operations") {
        const added = newOperationsIn(host.ts, before, after, patch);
        // What was never negative sorted nothing, so a difference of declared numbers has no order to lose.
        return added.length > 0 && (!added.every(isSubtraction) || mayHold(isNegative(before)));
      }
      if (tiesOnlySameValues(after)) return false;
      // Node's sort moves an item only for a negative result. Any other consumer may act on either sign.
      const ignoresPositive = effect === "moved ties" && site.consumer.kind === "sort" && !site.consumer.testsOnly;
      return mayHold(terms.and(ignoresPositive ? isNegative(before) : orders(before), terms.not(orders(after))));
    },
  };
}

/** Analyses the comparator that a repair would give to a sort or collection that has none. */
export function recheckSupplied(host: Host, bare: Examined["site"], text: string): Recheck {
  if (bare.kind !== "default-order") return CANNOT_TELL;
  const patch = parsePatch(host.ts, bare.call, text);
  if (!patch) return BROKEN;
  const site = siteOfUse(bare.call, bare.consumer, { itemType: bare.itemType });
  const { verdict } = judge(site, new LoweredSite(host, site), { patch });
  return { verdict, keepsOrder: () => false };
}

/** Whether the order is still not the one that was meant, in just the same way, after these edits. */
function leavesFault(old: Comparator, fault: Fault, file: ts.SourceFile, edits: readonly TextEdit[]): boolean {
  const patch = patchFor(old.host.ts, file, edits, old.site.comparator);
  if (!patch) return true;
  const variation = { patch };
  const after = checkOf(fault).inMeaning?.({ ...old, variation, reading: old.lowered.read(variation) });
  return after?.messageId === fault.messageId && JSON.stringify(after.data) === JSON.stringify(fault.data);
}

/** These take any value, and can neither throw nor give NaN. */
const TOTAL: ReadonlySet<Op> = new Set(["item", "cond", "not", "is", "assume"]);

/** A number or a boolean whatever the types say, because an operator or a built-in function made it. */
function isComputed(given: Term): boolean {
  const term = withoutAssumptions(given);
  const { op, name, args, shape, at } = term;
  if (op === "cond") return args.slice(1).every(isComputed);
  if (op === "binary") return name !== "+" || args.every(isComputed);
  if (op === "get") return name === "length" && args[0] !== undefined && !mayBe(args[0].shape, "object");
  // `valueOf` gives back whatever it is called on.
  if (at.node.getText().endsWith("valueOf()")) return false;
  const isNumeric = isOnly(shape, "number") || isOnly(shape, "boolean");
  return isNumeric && (["const", "builtin", "negate", "not", "is", "order"] as Op[]).includes(op);
}

const pairOf = ({ args }: Term, side: "key" | "mirror"): string =>
  args
    .map((arg) => arg[side])
    .sort((one, other) => one - other)
    .join();

function newOperationsIn(ts: TypeScript, before: Term, after: Term, { original, file }: Patch): Term[] {
  // The old code may have worked out a value that its result does not hold, as when it lacked a `return`.
  const written = new Set(findAll(ts, original, ts.isExpression).map((node) => node.getText()));
  const isOld = ({ at: { node } }: Term): boolean => node.getSourceFile() !== file || written.has(node.getText());
  const old = reachable(before);
  // What was read of one operand may throw on the other, since some item may never have stood in that place.
  const done = new Set(old.flatMap(({ key, mirror, sides }) => (sides === BOTH ? [key, mirror] : key)));
  const weighed = new Set(old.filter(isInequality).flatMap((term) => [pairOf(term, "key"), pairOf(term, "mirror")]));
  const isSafe = (term: Term): boolean => {
    const { op, args } = term;
    if (term.sides === NEITHER || done.has(term.key) || TOTAL.has(op) || isOld(term)) return true;
    if (op === "get") return args[0]?.op === "item" && done.has(args[0].key);
    if (isEquality(term)) return true;
    if (isInequality(term) && weighed.has(pairOf(term, "key"))) return true;
    const isArithmetic = op === "binary" || op === "negate" || keepsSign(term);
    return isArithmetic && args.every(isComputed);
  };
  return reachable(after).filter((term) => !isSafe(term));
}

/** The items are primitives that are compared as they are, so two that tie are the same value. */
function tiesOnlySameValues(result: Term): boolean {
  return reachable(result).every((term) => {
    const { op, args, shape, sides } = term;
    if (op === "item") return (["number", "string", "bigint"] as const).some((kind) => isOnly(shape, kind));
    if (sides === NEITHER || op === "cond" || op === "not") return true;
    return (isComparison(term) || isSubtraction(term)) && args.every((arg) => arg.op === "item");
  });
}
