// Chooses the expression to blame, in the comparator or in one of its helpers.
import type ts from "typescript";
import { isMissingPick } from "../ir/scenes/picks.ts";
import type { Run, Step, Trace } from "../ir/scenes/runs.ts";
import { slotsUsed } from "../ir/slots.ts";
import {
  areMirrors,
  argOf,
  BOTH,
  type Frame,
  isOneSided,
  NEITHER,
  type Origin,
  sidesOf,
  type Term,
} from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";
import { isComparatorName } from "../lower/calls/function-names.ts";
import { asChain } from "../search/prove/stages.ts";

/** Steps out to the caller of the outermost inlined call that `isInnocent` clears. */
export function outside(origin: Origin, isInnocent: (frame: Frame) => boolean): Origin {
  let blamed = origin;
  for (let frame = origin.frame; frame?.caller; frame = frame.caller.frame) {
    const isCalledByConsumer =
      frame.caller.frame === undefined && frame.inputs.length > 0 && sidesOf(frame.inputs) === BOTH;
    if (!isCalledByConsumer && isInnocent(frame)) blamed = frame.caller;
  }
  return blamed;
}

/** For a function that may suit its other users: the place in it if it is written at the site, or else the site. */
export function atUse(origin: Origin): Origin {
  const inner = outside(origin, () => true);
  const use = inner.frame?.caller;
  const isInline =
    use?.node.getSourceFile() === inner.node.getSourceFile() &&
    use.node.pos <= inner.node.pos &&
    inner.node.end <= use.node.end;
  return use && !isInline ? use : inner;
}

/** A helper that was handed different keys, or one key twice, is not to blame for comparing them. */
export function isGivenMismatch({ inputs }: Frame): boolean {
  const sided = inputs.map(withoutAssumptions).filter((input) => input.sides !== NEITHER);
  return sided.some((input) => isOneSided(input) && !sided.some((other) => areMirrors(input, other)));
}

/** Nor is one such as `isNewer` or `distance`, which never claimed to be a comparator. */
export const isOtherHelper = ({ name }: Frame): boolean => name !== undefined && !isComparatorName(name);

/** `if (result) return result` reads all that `result` does. It is at fault only where it hides a NaN, as `x - y ||` does. */
function onlyPassesOn(cond: Term): boolean {
  const chain = asChain(cond);
  return chain !== undefined && (!chain.absorbsNaN || argOf(cond, 0).op === "cond");
}

/** The test on which the calls of a witness part ways, or the result that they share. A test of a missing value comes first. */
export function partingPoint({ runs, items }: Trace): Term | undefined {
  const cells = items.flatMap((item) => [...item.cells.values()]);
  const missing = new Set(cells.filter((cell) => isMissingPick(cell.pick)).map((cell) => cell.slot));
  const takes = ({ path }: Run, { cond, taken }: Step): boolean =>
    path.some((step) => step.cond.key === cond.key && step.taken === taken);
  const partings = runs.flatMap(({ path }) => path).filter((step) => !runs.every((run) => takes(run, step)));
  const onMissing = partings.filter(({ cond }) => [...slotsUsed(argOf(cond, 0))].some((slot) => missing.has(slot)));
  const step = onMissing.find(({ cond }) => !onlyPassesOn(cond)) ?? onMissing[0] ?? partings[0];
  if (!step) return runs[0]?.leaf;
  // In `x || y` the fault is in `x`, not in all that follows it.
  const [test, yes] = step.cond.args;
  return test?.key === yes?.key ? test : step.cond;
}

export const atNode = (node: ts.Node): Origin => ({ node, frame: undefined });

/** A helper that is handed values, and not the items, compares what it is given. */
export function whereKeyIsChosen({ at }: Term): Origin {
  return outside(at, ({ inputs }) =>
    inputs.some((input) => input.sides !== NEITHER && withoutAssumptions(input).op !== "item"),
  );
}

/** Nor is one that takes values of any type, and is handed keys of the items. */
export const isGeneric = (frame: Frame): boolean =>
  frame.isGeneric && sidesOf(frame.inputs) === BOTH && frame.inputs.every((input) => input.op !== "item");
