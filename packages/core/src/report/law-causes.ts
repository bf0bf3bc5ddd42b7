// Says why a law breaks, in the names that the code uses.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { isEquality, weighsBoth } from "../ir/operators.ts";
import { type Cell, isMissingPick } from "../ir/scenes.ts";
import { isOnly } from "../ir/shape.ts";
import { argOf, BOTH, isOneSided, NEITHER, type Origin, type Term } from "../ir/term.ts";
import { condsOf, type Group, groupsOf, readsOf, type Trace } from "../ir/traces.ts";
import { reachable } from "../ir/walk.ts";
import { branchAt, repeatAfter } from "../syntax/branches.ts";
import { operatorOf } from "../syntax/expressions.ts";
import { isFallback } from "../syntax/nodes.ts";
import { fieldName, nameOf, quoted } from "./names.ts";

export interface Diagnosis {
  readonly cause: string;
  readonly advice: string;
  /** The expression to change, if the cause points to one. */
  readonly at?: Origin;
}

export const nameOfInput = (trace: Trace, group: Group | undefined): string | undefined =>
  nameOf(group && readsOf(trace, group.slot)[0]);

/** A slip of the pen, whichever law it breaks. */
export function slipIn(ts: TypeScript, trace: Trace): Diagnosis | undefined {
  for (const { at } of condsOf(trace)) {
    const branch = branchAt(ts, at.node);
    const repeat = branch && repeatAfter(ts, branch);
    if (repeat) {
      const cause = `${quoted(repeat) ?? "This test"} repeats ${quoted(branch.test) ?? "the one before"}`;
      return { cause: `${cause}, so it never holds`, advice: "Flip it.", at: { node: repeat, frame: at.frame } };
    }
    const lost = lostBrackets(ts, at.node);
    if (lost)
      return { cause: `\`-\` binds before \`${lost.operator}\``, advice: `Put brackets around \`${lost.meant}\`.` };
  }
  const join = trace.runs.flatMap(({ path, leaf }) => [leaf, ...path.map(({ cond }) => cond)]).find(isJoin(ts));
  if (!join) return undefined;
  const cause =
    join.op === "cond" ? "`&&` drops the first key unless it ties" : `\`${join.name}\` mixes two keys into one`;
  return { cause, advice: "Join the keys with `||`." };
}

/** Two comparisons with `+`, `|` or `&&` between them. */
const isJoin =
  (ts: TypeScript) =>
  ({ args, at: { node } }: Term): boolean =>
    ts.isBinaryExpression(node) &&
    ["+", "|", "&&"].includes(operatorOf(node)) &&
    args.length >= 2 &&
    args.slice(0, 2).every((arg) => arg.sides === BOTH && isOnly(arg.shape, "number"));

/** Why two items that should tie do not. */
export function causeOnTies(ts: TypeScript, { runs: [run, swapped] }: Trace, result: string): string {
  const steps = run?.path.filter(({ cond }) => argOf(cond, 0).sides !== NEITHER) ?? [];
  const last = steps.at(-1)?.cond;
  const test = quoted(branchAt(ts, last?.at.node)?.test);
  if (last && isOneSided(argOf(last, 0))) return `${test ?? "This test"} decides even when both items agree on it`;
  const opposite = swapped?.path.at(-1);
  const isTwoCases = last && opposite?.taken && steps.at(-1)?.taken && opposite.cond.key !== last.key;
  if (isTwoCases && argOf(opposite.cond, 0).key === argOf(last, 0).mirror)
    return `${test ?? "This test"} gives the same sign as its opposite case`;
  const comparisons = (last ? reachable(argOf(last, 0)) : run ? reachable(run.leaf) : []).filter(weighsBoth);
  const name = fieldName(comparisons[0]?.args[0]);
  const asksIdentity = (test: Term): boolean =>
    isEquality(test) && test.args.every(({ shape }) => isOnly(shape, "date"));
  const cause = `qual ${name ? `${name} values` : "items"} never give ${result}`;
  if (steps.some(({ cond }) => asksIdentity(argOf(cond, 0))))
    return `\`===\` tells two Date objects apart, so e${cause}`;
  const isPlain = name !== undefined || comparisons[0]?.args[0]?.op === "item";
  return isPlain || !test ? `E${cause}` : `${test} leaves no case for equal values`;
}

/** What three items all lack does not set them apart. */
export function groupWith(trace: Trace, isOdd: (cell: Cell) => boolean): Group | undefined {
  const groups = groupsOf(trace).filter(({ cells }) => cells.some(isOdd));
  return groups.find(({ cells }) => !cells.every(isOdd)) ?? groups.find(({ cells }) => cells.length < 3);
}

export function missingName(trace: Trace): string {
  const group = groupWith(trace, ({ pick }) => isMissingPick(pick));
  return nameOfInput(trace, group) ?? "value";
}

/** In `a.x ?? 0 - b.x`, the operator `??` and the text `a.x ?? 0` that was meant as one side. */
function lostBrackets(ts: TypeScript, node: ts.Node): { operator: string; meant: string } | undefined {
  if (!isFallback(ts, node) || !ts.isBinaryExpression(node.right)) return undefined;
  const [operator, { left }] = [operatorOf(node), node.right];
  const isLost = operatorOf(node.right) === "-" && ts.isNumericLiteral(left);
  return isLost ? { operator, meant: `${node.left.getText()} ${operator} ${left.text}` } : undefined;
}
