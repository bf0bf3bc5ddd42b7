// The state of one walk through a set's method, and what the walk has seen.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { Unsupported } from "../../limits.ts";
import type { FunctionNode } from "../../syntax/nodes.ts";
import { hasMetStoredTie, type Known, type Outcome, type PathState, relate, type Relation } from "./path-values.ts";
import type { OrderSource, SetCode } from "./set-code.ts";

const MAX_STEPS = 20_000;
/** A set compares within a few dozen steps. Code that has not done so by now is something else. */
const MAX_STEPS_UNCOMPARED = 1000;

export interface PathWalk {
  readonly host: Host;
  readonly ts: TypeScript;
  readonly code: SetCode;
  /** The functions that are being walked. */
  readonly active: Set<ts.Node>;
  /** The functions whose result was set against a number, unlike that of an `equals` or a less-than. */
  readonly sources: OrderSource[];
  /** Some test told a negative result from a positive one. */
  readsOrder: boolean;
  /** The assignments that put the item in an array's slot, and whether each was reached with and without a tie. */
  readonly slotWrites: Map<ts.Node, Set<boolean>>;
  /** How many loops, callbacks and recursive functions the walk is in. */
  repeats: number;
  steps: number;
  /** How many paths added an entry. */
  inserts: number;
  /** How many of them did so through an inner set. */
  delegated: number;
  insertsOnTie: boolean;
  replacesOnTie: boolean;
  readonly evaluate: (node: ts.Expression, state: PathState) => Outcome[];
  /** A callback shares the variables of the code around it. */
  readonly invoke: (code: FunctionNode, given: readonly Known[], state: PathState, isCallback?: boolean) => Outcome[];
}

export function countStep(walk: PathWalk): void {
  const limit = walk.sources.length > 0 ? MAX_STEPS : MAX_STEPS_UNCOMPARED;
  if (++walk.steps > limit) throw new Unsupported("past the limit on paths");
}

export function repeating<Result>(walk: PathWalk, follow: () => Result): Result {
  walk.repeats++;
  const result = follow();
  walk.repeats--;
  return result;
}

/** Ends a path: once it has added an entry, nothing more is to be learnt from it. */
export function inserted(walk: PathWalk, state: PathState): never[] {
  walk.inserts++;
  if (state.isTied && state.hasRemoved) walk.replacesOnTie ||= hasMetStoredTie(state);
  else if (state.isTied) walk.insertsOnTie = true;
  return [];
}

/** Tests two values, and notes what that shows of a comparator. */
export function tested(
  walk: PathWalk,
  holds: Relation,
  left: Known,
  right: Known,
  state: PathState,
): Outcome<boolean>[] {
  const [result, bound] = left.kind === "result" ? [left, right] : [right, left];
  if (result.kind === "result" && bound.kind === "constant" && typeof bound.value === "number") {
    walk.sources.push(result.source);
    walk.readsOrder ||= holds(-1, bound.value) !== holds(1, bound.value);
  }
  return relate(holds, left, right, state);
}

/** Each path through a list of expressions, with their values. */
export function evaluateAll(walk: PathWalk, nodes: readonly ts.Expression[], start: PathState): Outcome<Known[]>[] {
  return nodes.reduce<Outcome<Known[]>[]>(
    (paths, node) =>
      paths.flatMap(([values, before]) =>
        walk.evaluate(node, before).map(([value, state]) => [[...values, value], state] as const),
      ),
    [[[], start]],
  );
}
