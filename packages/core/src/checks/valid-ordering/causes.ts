// Says why some items end up in the wrong order, in the names that the code uses.
import type { TypeScript } from "../../host.ts";
import { isInequality } from "../../ir/operators.ts";
import { type Cell, isBlankPick, isMissingPick } from "../../ir/scenes.ts";
import { isOnly } from "../../ir/shape.ts";
import { overlap, type Slot, slotsDenoted, slotsUsed } from "../../ir/slots.ts";
import { argOf, BOTH, isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { condsOf, groupsOf, kindsIn, readsOf, type Run, termsOf, type Trace } from "../../ir/traces.ts";
import { reachable } from "../../ir/walk.ts";
import { partingPoint } from "../../report/blame.ts";
import { type Diagnosis, groupWith, nameOfInput } from "../../report/law-causes.ts";
import { nameOf, quoted } from "../../report/names.ts";
import type { Law } from "../../results.ts";
import { branchAt } from "../../syntax/branches.ts";

const SAME_KEYS = "Compare every pair by the same keys.";

export const mixesTypes = (trace: Trace): boolean => groupsOf(trace).some((group) => kindsIn(group).length > 1);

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
