// Joins branches and jumps into one term.
import { knownTruth } from "../../ir/term-builder.ts";
import type { Term } from "../../ir/term.ts";
import { flatMap } from "../../memo.ts";
import { type Assigned, type Binding, type Exit, type Flow, heldValue, type Lowering } from "../state.ts";

export function exit(ctx: Lowering, kind: Exit["kind"], label?: string, value?: Term): Exit {
  return { kind, label, value, assigned: ctx.assigned, resumed: undefined };
}

export const returning = (ctx: Lowering, value: Term): Exit => exit(ctx, "return", undefined, value);

export const goesOn = (open: Exit): boolean => open.kind === "next";

export function fork(ctx: Lowering, test: Term, yes: () => Flow, no: () => Flow): Flow {
  const truth = knownTruth(test);
  if (truth !== undefined) return truth ? yes() : no();
  ctx.tests.push(test);
  const before = ctx.assigned;
  const taken = yes();
  ctx.assigned = before;
  return { kind: "fork", test, at: ctx.terms.at, yes: taken, no: no() };
}

function openExits(root: Flow, matches: (exit: Exit) => boolean): Exit[] {
  if (root.kind !== "fork" && !root.resumed) return matches(root) ? [root] : [];
  const seen = new Set<Flow>([root]);
  const exits: Exit[] = [];
  for (const flow of seen) {
    if (flow.kind === "fork") seen.add(flow.yes).add(flow.no);
    else if (flow.resumed) seen.add(flow.resumed);
    else if (matches(flow)) exits.push(flow);
  }
  return exits;
}

/** One term that gives whatever `pick` gives for the exit taken. */
function fold(ctx: Lowering, root: Flow, pick: (exit: Exit) => Term | undefined): Term | undefined {
  const { terms } = ctx;
  const done = new Map<Flow, Term | undefined>();
  const visit = (start: Flow): Term | undefined => {
    let flow = start;
    while (flow.kind !== "fork" && flow.resumed) flow = flow.resumed;
    if (flow.kind !== "fork") return pick(flow);
    if (!done.has(flow)) {
      const [test, yes, no] = [flow.test, visit(flow.yes), visit(flow.no)];
      done.set(flow, yes && no ? terms.creditedTo(flow.at, () => terms.cond(test, yes, no)) : (yes ?? no));
    }
    return done.get(flow);
  };
  return visit(root);
}

function merge(ctx: Lowering, root: Flow, exits: readonly Exit[], isLive: (binding: Binding) => boolean): Assigned {
  const first = exits[0]?.assigned ?? ctx.assigned;
  if (exits.every((open) => open.assigned === first)) return first;
  const states = new Set(exits.map((open) => open.assigned));
  const members = new Set(exits);
  const merged = new Map<Binding, Term>();
  for (const binding of new Set(flatMap(states, (state) => [...state.keys()]))) {
    if (!isLive(binding)) continue;
    const shared = heldValue(first, binding);
    const value = exits.every((open) => heldValue(open.assigned, binding) === shared)
      ? shared
      : fold(ctx, root, (open) => (members.has(open) ? heldValue(open.assigned, binding) : undefined));
    if (value) merged.set(binding, value);
  }
  return merged;
}

/** Sends the matching exits of `root` on to `next`, and returns that new part. Nothing, if no exit matches. */
export function resume(
  ctx: Lowering,
  root: Flow,
  matches: (exit: Exit) => boolean,
  next: () => Flow,
): Flow | undefined {
  const exits = openExits(root, matches);
  if (exits.length === 0) return undefined;
  ctx.assigned = merge(ctx, root, exits, () => true);
  const resumed = next();
  for (const open of exits) open.resumed = resumed;
  return resumed;
}

/** The value that a finished flow returns. */
export function finish(ctx: Lowering, root: Flow, isLive: (binding: Binding) => boolean = () => true): Term {
  const exits = openExits(root, (open) => open.value !== undefined && open.value.op !== "abort");
  ctx.assigned = merge(ctx, root, exits, isLive);
  return fold(ctx, root, (open) => open.value) ?? ctx.terms.unknown("a stray break or continue");
}

/** A conditional expression, whose branches may assign. */
export function choose(ctx: Lowering, test: Term, yes: () => Term, no: () => Term): Term {
  const branch = (value: () => Term) => (): Flow => returning(ctx, value());
  return finish(ctx, fork(ctx, test, branch(yes), branch(no)));
}

/** Turns the `break`s that belong to a statement into its normal end. */
export function endBreaks(ctx: Lowering, flow: Flow, label?: string): Flow {
  const leaves = (open: Exit): boolean => open.kind === "break" && open.label === label;
  resume(ctx, flow, leaves, () => exit(ctx, "next"));
  return flow;
}
