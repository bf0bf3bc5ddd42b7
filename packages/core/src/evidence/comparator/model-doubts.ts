// Reasons not to believe the term that a comparator was lowered to.
import { valuesInKey } from "../../ir/keys.ts";
import { isEquality, isInequality, isTypeTest } from "../../ir/operators.ts";
import { isOfLiterals, mayBe } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, NEITHER, type Reading, type Term } from "../../ir/term.ts";
import type { Run, Trace } from "../../ir/traces.ts";
import { branchLeaves, hasPart, reachable, resultParts, scaledOperand } from "../../ir/walk.ts";
import { firstOf, getOrAdd } from "../../memo.ts";

/** A function without a body is assumed to give a lawful sign, which says nothing about its size or truth. */
export function usesMoreThanSign(result: Term): boolean {
  const parts = reachable(result);
  if (!parts.some((term) => term.op === "order")) return false;
  const carried = new Map<number, Term | undefined>();
  const orderIn = (term: Term): Term | undefined => {
    if (term.op === "order") return term;
    return getOrAdd(carried, term.key, () => firstOf(resultParts(term), orderIn));
  };
  return parts.some((term) => {
    if (term.op === "cond" || term.op === "not") {
      const [test, yes] = term.args;
      const isChain = test && yes && (yes.key === test.key || scaledOperand(yes)?.key === test.key);
      return test !== undefined && !isChain && (orderIn(test)?.detail.untyped ?? false);
    }
    if (scaledOperand(term) || !term.args.some(orderIn)) return false;
    const constant = term.args.find((arg) => arg.op === "const");
    const allowed = isEquality(term) ? [0, 1, -1, undefined, null] : isInequality(term) ? [0] : [];
    return !constant || !allowed.includes(constant.value as number);
  });
}

/** `item.order ??= ++count` gives each item its number once, in an order that is not known. */
export const isKeptPerItem = (counter: Term, notes: Reading["notes"]): boolean =>
  notes.some((note) => note.kind === "cache-write" && hasPart(note.value, counter));

export function doubtAboutModel({ result, notes }: Reading): string | undefined {
  const writes = notes.filter((note) => note.kind === "captured-write");
  const remembersOperand = writes.some(
    ({ old, value }) => (value.sides !== NEITHER || isKeptPerItem(old, notes)) && hasPart(result, old),
  );
  // Such as a cursor that is pointed at each operand in turn, and then asked.
  const aimsAtOperand = writes.some(({ old, value }) => value.sides !== NEITHER && old.op === "get");
  const asksCaptured = (): boolean => reachable(result).some((term) => term.op === "opaque" && term.sides === NEITHER);
  if (remembersOperand || (aimsAtOperand && asksCaptured())) return "it keeps state from one call to the next";
  if (result.sides === NEITHER && asksCaptured()) return "it has no visible body";
  return usesMoreThanSign(result) ? "a function without a body takes both operands" : undefined;
}

/** `a < b ? LESS : MORE` is sound or not according to values that cannot be seen; `dir` and `-dir` speak for themselves. */
export function returnsUnseenValue(result: Term, trace: Trace): boolean {
  const capturedIn = (leaf: Term): string[] =>
    leaf.sides === NEITHER ? valuesInKey(leaf).flatMap((it) => (isOfLiterals(it.shape) ? [] : slotsDenoted(it))) : [];
  const all = branchLeaves(result).flatMap(capturedIn);
  const unseen = new Set(all.filter((slot) => all.indexOf(slot) === all.lastIndexOf(slot)));
  return trace.runs.some((run) => capturedIn(run.leaf).some((slot) => unseen.has(slot)));
}

/** Whether a result that no consumer can use is really one that the comparator gives. */
export function isSureResult({ outcome, leaf, path }: Run): boolean {
  if (outcome !== undefined) return typeof outcome !== "string" || !mayBe(leaf.shape, "any");
  // A `switch` on a captured string or number is taken to list every value that occurs.
  const last = path.at(-1)?.cond.args[0];
  const isOpenSwitch =
    last?.sides === NEITHER &&
    last.name === "===" &&
    last.args.some((arg) => arg.op !== "const" && !isOfLiterals(arg.shape));
  return (leaf.detail.implicit ?? false) && !isOpenSwitch;
}

/** A helper asks for a value's type on behalf of all its callers, which says nothing of what this one passes untyped. */
export const asksTypeOfUntyped = (result: Term): boolean =>
  reachable(result).some((term) => isTypeTest(term) && mayBe(argOf(term, 0).shape, "any"));
