// Says why a law breaks, in the names that the code uses.
import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import { isEquality, isInequality, weighsBoth } from "../ir/operators.ts";
import { type Cell, isBlankPick, isMissingPick } from "../ir/scenes.ts";
import { isOnly } from "../ir/shape.ts";
import { overlap, type Slot, slotsDenoted, slotsUsed } from "../ir/slots.ts";
import { argOf, BOTH, isOneSided, NEITHER, type Origin, type Term } from "../ir/term.ts";
import { condsOf, type Group, groupsOf, kindsIn, readsOf, type Run, termsOf, type Trace } from "../ir/traces.ts";
import { reachable } from "../ir/walk.ts";
import type { Law } from "../results.ts";
import { branchAt, repeatAfter } from "../syntax/branches.ts";
import { operatorOf } from "../syntax/expressions.ts";
import { isFallback } from "../syntax/nodes.ts";
import { partingPoint } from "./blame.ts";
import { fieldName, nameOf, quoted } from "./names.ts";

export interface Diagnosis {
  readonly cause: string;
  readonly advice: string;
  /** The expression to change, if the cause points to one. */
  readonly at?: Origin;
}

const SAME_KEYS = "Compare every pair by the same keys.";

const nameOfInput = (trace: Trace, group: Group | undefined): string | undefined =>
  nameOf(group && readsOf(trace, group.slot)[0]);

export const mixesTypes = (trace: Trace): boolean => groupsOf(trace).some((group) => kindsIn(group).length > 1);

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
function groupWith(trace: Trace, isOdd: (cell: Cell) => boolean): Group | undefined {
  const groups = groupsOf(trace).filter(({ cells }) => cells.some(isOdd));
  return groups.find(({ cells }) => !cells.every(isOdd)) ?? groups.find(({ cells }) => cells.length < 3);
}

export function missingName(trace: Trace): string {
  const group = groupWith(trace, ({ pick }) => isMissingPick(pick));
  return nameOfInput(trace, group) ?? "value";
}

/** The operator that asks whether this input is truthy, as in `a.rank && b.rank`. */
function truthTestOn(trace: Trace, slot: Slot): string | undefined {
  const asksInput = ({ op, args: [test] }: Term): boolean =>
    (op === "cond" || op === "not") && !!test && test.op !== "cond" && slotsDenoted(test).includes(slot);
  const asker = [...condsOf(trace), ...termsOf(trace)].find(asksInput);
  if (!asker) return undefined;
  const { parent } = argOf(asker, 0).at.node;
  const operator = parent.getChildren().find((child) => /^(&&|!)$/.test(child.getText()));
  return operator?.getText();
}

function blankCause(trace: Trace, law: Law): string | undefined {
  const isBlank = ({ pick, slot }: Cell): boolean =>
    isMissingPick(pick) || (isBlankPick(pick) && truthTestOn(trace, slot) !== undefined);
  const group = groupWith(trace, isBlank);
  if (!group) return undefined;
  const [input] = readsOf(trace, group.slot);
  const name = nameOf(input) ?? "value";
  const tiesByOtherKey = ({ outcome, leaf }: Run): boolean =>
    outcome === 0 && leaf.sides === BOTH && ![...slotsUsed(leaf)].some((slot) => overlap(slot, group.slot));
  const effect = {
    reflexive: "does not tie with another",
    antisymmetric: "is not treated alike on both sides",
    transitive: "sends its pairs to another measure",
    "transitive-ties": "ties with every item",
  }[law === "transitive-ties" && trace.runs.some(tiesByOtherKey) ? "transitive" : law];
  const operator = truthTestOn(trace, group.slot);
  const isZero = group.cells.some(({ pick }) => pick.value === 0);
  const isEmpty = group.cells.some(({ pick }) => pick.value === "");
  const falsy = isEmpty ? `an empty ${name}` : isZero ? `0 in ${name}` : undefined;
  if (operator && falsy) return `\`${operator}\` takes ${falsy} for missing, and a missing one ${effect}`;
  const alsoZero = operator && input && isOnly(input.shape, "number");
  return `A missing ${name} ${effect}${alsoZero ? ` (like 0, which \`${operator}\` takes for missing)` : ""}`;
}

const isDistance = (term: Term): boolean => term.name === "Math.abs" && term.sides === BOTH;

/** Why some items end up in the wrong order. */
export function causeOfMisorder(ts: TypeScript, trace: Trace, law: Law, stage: Term): Diagnosis {
  const parts = reachable(stage);
  const blank = blankCause(trace, law);
  if (blank) return { cause: blank, advice: "Sort missing values to one end." };
  if (parts.some(({ name, args }) => name === "collate" && (args[3]?.sides ?? NEITHER) !== NEITHER))
    return { cause: "The locale comes from one of the two items", advice: "Use one locale for the whole sort." };
  const mixed = groupsOf(trace).find((group) => kindsIn(group).length > 1);
  if (mixed) {
    const name = nameOfInput(trace, mixed);
    const cause = `${name ?? "The list"} mixes ${kindsIn(mixed).toSorted().join(" and ")} values, which share no order`;
    return { cause, advice: "Order by type first, then by value." };
  }
  const invalid = law === "transitive-ties" ? groupWith(trace, ({ pick }) => Number.isNaN(pick.value)) : undefined;
  if (invalid) {
    const cause = `An invalid ${nameOfInput(trace, invalid) ?? "value"} is NaN, which ties with every item`;
    return { cause, advice: "Sort such values to one end." };
  }
  const parting = partingPoint(trace);
  const test = quoted(branchAt(ts, parting?.at.node)?.test);
  if (law === "reflexive" || law === "antisymmetric") {
    const asked = parting?.op === "cond" ? argOf(parting, 0) : undefined;
    const isLopsided = asked && isOneSided(asked) && !parts.some(({ key }) => key === asked.mirror);
    const leaf = trace.runs[0]?.leaf;
    const result = leaf?.op === "const" ? undefined : quoted(leaf?.at.node);
    const cause = isLopsided
      ? `${test ?? "This test"} is asked of one item only`
      : asked
        ? `The cases around ${test ?? "this test"} do not mirror each other`
        : `${result ?? "The result"} keeps its sign when the items swap`;
    return { cause, advice: "Treat both items alike." };
  }
  const tolerance = parts.find((part) => isInequality(part) && reachable(part).some(isDistance));
  if (tolerance) {
    const cause = `${quoted(tolerance.at.node) ?? "The tolerance"} takes near values for equal, but small gaps add up`;
    return { cause, advice: "Round each value to a band, and compare the bands." };
  }
  const isInLoopHead = (cond: Term): boolean =>
    ts.isIterationStatement(cond.at.node, false) && reachable(argOf(cond, 0)).some(({ name }) => name === "length");
  if (law === "transitive-ties" && parting?.op === "cond" && isInLoopHead(parting))
    return { cause: "The loop stops at the end of the shorter list", advice: "Compare the lengths after the loop." };
  const skips = trace.runs.some(({ leaf, outcome }) => leaf.op === "const" && outcome === 0);
  const cause = skips
    ? "Some pairs are given 0 although other items lie between them"
    : `${test ?? "The code"} chooses between two measures, pair by pair`;
  return { cause: skips && test ? `${test} orders some pairs and lets the rest tie` : cause, advice: SAME_KEYS };
}

/** In `a.x ?? 0 - b.x`, the operator `??` and the text `a.x ?? 0` that was meant as one side. */
function lostBrackets(ts: TypeScript, node: ts.Node): { operator: string; meant: string } | undefined {
  if (!isFallback(ts, node) || !ts.isBinaryExpression(node.right)) return undefined;
  const [operator, { left }] = [operatorOf(node), node.right];
  const isLost = operatorOf(node.right) === "-" && ts.isNumericLiteral(left);
  return isLost ? { operator, meant: `${node.left.getText()} ${operator} ${left.text}` } : undefined;
}
