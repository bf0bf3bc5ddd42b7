import { areMirrors, BOTH, type Frame, isOneSided, NEITHER, type Origin, sidesOf, type Term } from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";
import { isComparatorName } from "../names.ts";
import type { Run } from "../search/trace.ts";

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

/** The first test on which the calls of a witness part ways, or the result that they share. */
export function partingPoint(runs: readonly Run[]): Term | undefined {
  const [first, ...others] = runs;
  const step = first?.path.find(({ cond, taken }, index) =>
    others.some(({ path }) => path[index]?.cond.key !== cond.key || path[index].taken !== taken),
  );
  if (!step) return first?.leaf;
  // In `x || y` the fault is in `x`, not in all that follows it.
  const [test, yes] = step.cond.args;
  return test?.key === yes?.key ? test : step.cond;
}
