// Says why a law breaks, in the names that the code uses.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { EQUALITY, RELATIONAL } from "../../ir/operators.ts";
import { isMissingPick } from "../../ir/scenes/picks.ts";
import { type Group, groupsOf, type Step, type Trace } from "../../ir/scenes/runs.ts";
import type { Cell } from "../../ir/scenes/subject.ts";
import { isOnly, kindOf } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, BOTH, isOneSided, NEITHER, type Origin, type Term } from "../../ir/term.ts";
import { comparedPair, reachable, withoutAssumptions } from "../../ir/walk.ts";
import type { Law } from "../../report.ts";
import { partingPoint } from "../blame.ts";
import { lostBrackets, repeatAfter, testOf } from "./slips.ts";
import { termsOf } from "./spellings.ts";

export interface Diagnosis {
  readonly cause: string;
  readonly advice: string;
  /** The expression to change, if the cause points to one. */
  readonly at?: Origin;
}

const MAX_QUOTED = 60;
const SAME_KEYS = "Compare the same keys, in the same order, for every pair.";

export function quoted(node: ts.Node | undefined): string | undefined {
  const text = node?.getText().replace(/\s+/g, " ");
  return text !== undefined && text.length <= MAX_QUOTED && !/[`{]/.test(text) ? `\`${text}\`` : undefined;
}

/** A field by its name, anything else as it is written. Nothing for the item itself. */
function nameOf(key: Term | undefined): string | undefined {
  const term = key && withoutAssumptions(key);
  if (!term || term.op === "item") return undefined;
  if (term.op === "get" && /^[\p{ID_Start}_$#][\p{ID_Continue}$]*$/u.test(term.name)) return `\`${term.name}\``;
  if (term.op === "cond") return nameOf(term.args.slice(1).findLast(isOneSided));
  // A name such as `a` or `i` says nothing.
  return term.at.node.getWidth() > 2 ? quoted(term.at.node) : undefined;
}

const inputOf = (trace: Trace, { slot }: Group): Term | undefined =>
  termsOf(trace).find((term) => term.op !== "cond" && slotsDenoted(term).includes(slot));

const kindsIn = ({ cells }: Group): Set<string> =>
  new Set(cells.map((cell) => kindOf(cell.pick.variant)).filter((kind) => kind !== "missing"));

export const mixesTypes = (trace: Trace): boolean => groupsOf(trace).some((group) => kindsIn(group).size > 1);

/** A slip of the pen, whichever law it breaks. */
export function slipIn(ts: TypeScript, trace: Trace): Diagnosis | undefined {
  const conds = trace.runs.flatMap(({ path }) => path.map(({ cond }) => cond));
  for (const { at } of conds) {
    const repeat = repeatAfter(ts, at.node);
    if (repeat) {
      const cause = `${quoted(repeat) ?? "This test"} repeats ${quoted(testOf(ts, at.node)) ?? "the one before"}`;
      return { cause: `${cause}, so it never holds`, advice: "Flip it.", at: { node: repeat, frame: at.frame } };
    }
    const lost = lostBrackets(ts, at.node);
    if (lost)
      return { cause: `\`-\` binds before \`${lost.operator}\``, advice: `Put brackets around \`${lost.meant}\`.` };
  }
  return undefined;
}

/** Why two items that should tie do not. */
export function causeOnTies(ts: TypeScript, { runs: [run] }: Trace, result: string): string {
  const steps = run?.path.filter(({ cond }) => argOf(cond, 0).sides !== NEITHER) ?? [];
  const last = steps.at(-1)?.cond;
  if (last && isOneSided(argOf(last, 0))) {
    const test = quoted(testOf(ts, last.at.node));
    return `Two items that agree on ${test ?? "this test"} never give ${result}`;
  }
  const comparisons = (last ? reachable(argOf(last, 0)) : run ? reachable(run.leaf) : []).filter(
    (term) => term.sides === BOTH && comparedPair(term),
  );
  const name = nameOf(comparisons[0]?.args[0]);
  const asksIdentity = ({ cond }: Step): boolean => {
    const { name: operator, args } = argOf(cond, 0);
    return EQUALITY.has(operator) && args.every((arg) => isOnly(arg.shape, "date"));
  };
  const cause = `qual ${name ? `${name} values` : "items"} never give ${result}`;
  return steps.some(asksIdentity) ? `\`===\` tells two Date objects apart, so e${cause}` : `E${cause}`;
}

/** What three items all lack does not set them apart. */
function groupWith(trace: Trace, isOdd: (cell: Cell) => boolean): Group | undefined {
  const groups = groupsOf(trace).filter(({ cells }) => cells.some(isOdd));
  return groups.find(({ cells }) => !cells.every(isOdd)) ?? groups.find(({ cells }) => cells.length < 3);
}

export function missingName(trace: Trace): string {
  const group = groupWith(trace, ({ pick }) => isMissingPick(pick));
  return nameOf(group && inputOf(trace, group)) ?? "value";
}

/** The operator that asks whether this input is truthy, as in `a.rank && b.rank`. */
function truthTestOn(trace: Trace, { slot }: Group): string | undefined {
  const conds = [...trace.runs.flatMap(({ path }) => path.map(({ cond }) => cond)), ...termsOf(trace)];
  const asker = conds.find(({ op, args: [test] }) => {
    return (op === "cond" || op === "not") && test && test.op !== "cond" && slotsDenoted(test).includes(slot);
  });
  if (!asker) return undefined;
  const { parent } = argOf(asker, 0).at.node;
  const operator = parent.getChildren().find((child) => /^(&&|!)$/.test(child.getText()));
  return operator?.getText();
}

function blankCause(trace: Trace, law: Law): string | undefined {
  const isBlank = ({ pick, ...cell }: Cell): boolean =>
    isMissingPick(pick) ||
    ((pick.value === "" || pick.value === 0) &&
      groupsOf(trace).some((group) => group.slot === cell.slot && truthTestOn(trace, group)));
  const group = groupWith(trace, isBlank);
  if (!group) return undefined;
  const input = inputOf(trace, group);
  const name = nameOf(input) ?? "value";
  const effect = {
    reflexive: "does not tie with another",
    antisymmetric: "is not treated alike on both sides",
    transitive: "sends its pairs to another measure",
    "transitive-ties": "ties with any other",
  }[law];
  const operator = truthTestOn(trace, group);
  const mayBeZero = group.cells.some(({ pick }) => pick.value === 0) || (input && isOnly(input.shape, "number"));
  const isEmpty = group.cells.some(({ pick }) => pick.value === "");
  const falsy = isEmpty ? `an empty ${name}` : mayBeZero ? `a ${name} of 0` : undefined;
  return operator && falsy
    ? `\`${operator}\` takes ${falsy} for missing, and a missing one ${effect}`
    : `A missing ${name} ${effect}`;
}

const isDistance = (term: Term): boolean => term.name === "Math.abs" && term.sides === BOTH;

/** Why some items end up in the wrong order. */
export function causeOfMisorder(ts: TypeScript, trace: Trace, law: Law, stage: Term): Diagnosis {
  const parts = reachable(stage);
  const blank = blankCause(trace, law);
  if (blank) return { cause: blank, advice: "Sort missing values to one end." };
  if (parts.some(({ name, args }) => name === "collate" && (args[3]?.sides ?? NEITHER) !== NEITHER))
    return { cause: "The locale comes from one of the two items", advice: "Use one locale for the whole sort." };
  const mixed = groupsOf(trace).find((group) => kindsIn(group).size > 1);
  if (mixed) {
    const name = nameOf(inputOf(trace, mixed));
    const cause = `${name ?? "The list"} mixes ${[...kindsIn(mixed)].sort().join(" and ")} values, which share no order`;
    return { cause, advice: "Order by type first, then by value." };
  }
  const invalid = law === "transitive-ties" ? groupWith(trace, ({ pick }) => Number.isNaN(pick.value)) : undefined;
  if (invalid) {
    const cause = `An invalid ${nameOf(inputOf(trace, invalid)) ?? "value"} is NaN, which ties with any other`;
    return { cause, advice: "Sort such values to one end." };
  }
  const parting = partingPoint(trace);
  const test = quoted(testOf(ts, parting?.at.node));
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
  const tolerance = parts.find(
    ({ name, args }) => RELATIONAL.has(name) && args.some((arg) => reachable(arg).some(isDistance)),
  );
  if (tolerance) {
    const cause = `${quoted(tolerance.at.node) ?? "The tolerance"} takes near values for equal, but small gaps add up`;
    return { cause, advice: "Round each value to a band, and compare the bands." };
  }
  const skips = trace.runs.some(({ leaf, outcome }) => leaf.op === "const" && outcome === 0);
  const cause = skips
    ? "Some pairs are given 0 although other items lie between them"
    : `${test ?? "The code"} chooses between two measures, pair by pair`;
  return { cause: skips && test ? `${test} orders some pairs and lets the rest tie` : cause, advice: SAME_KEYS };
}
