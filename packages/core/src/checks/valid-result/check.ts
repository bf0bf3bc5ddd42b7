// Finds a result that the comparator's caller cannot use.
import { type Consumer, takesThreeWays } from "../../consumers.ts";
import { keyAsComparator } from "../../edits/causes/keys/mismatched-sides.ts";
import { booleanResults } from "../../edits/causes/results/three-way.ts";
import { isReadAsObject } from "../../evidence/comparator/untyped-objects.ts";
import { weighsBoth } from "../../ir/operators.ts";
import { PROMISE } from "../../ir/scenes.ts";
import { isOnly, kindOf, type Variant } from "../../ir/shape.ts";
import { atNode, BOTH, branchesOf, guardedOf, HAS_UNKNOWN, type Term } from "../../ir/term.ts";
import type { Run, Trace } from "../../ir/traces.ts";
import { branchLeaves, reachable, resultLeaves } from "../../ir/walk.ts";
import { atUse, isOtherHelper, outside } from "../../report/blame.ts";
import { outcomeSource } from "../../report/witness.ts";
import { breachClause, consequenceIn, pairClause, type ShownViolation, unsortedClause } from "../../report/wording.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { Check } from "../check.ts";
import {
  bigintResults,
  booleanProtocols,
  comparatorAsKey,
  forgottenReturns,
  inexactResults,
  openPaths,
} from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

const consumerName = (consumer: Consumer): string => (consumer.kind === "unknown" ? "a sort" : consumer.name);

/** " (it gives true for a = 2 and b = 1)". */
function resultClause(trace: Trace): string {
  const [run] = trace.runs;
  return run ? ` (it gives ${outcomeSource(run.outcome)} for ${pairClause(trace)})` : "";
}

/** The left side of `a && …` is the result only when it is missing. */
const returnedParts = (term: Term): readonly Term[] => branchesOf(term).slice(0, guardedOf(term) ? 1 : 2);

function describe(leaf: Term, root: Term): string | undefined {
  if (leaf.op === "function") return "a function";
  if (leaf.op === "record" && leaf.name === "object") return "an object";
  if (leaf.op === "list" && leaf.args.length > 1) return "an array";
  const isPlain = (variant: Variant): boolean =>
    kindOf(variant) === "missing" || (variant.kind === "object" && variant.isPlain());
  const isObject = isOnly(leaf.shape, "object") && leaf.shape.variants.every(isPlain);
  return leaf.op === "item" && (isObject || isReadAsObject(root, leaf)) ? "one of the items" : undefined;
}

function objectResultIn(root: Term, { consumer, comparator }: ComparatorSite): OwnFault | undefined {
  const parts = reachable(root, returnedParts);
  for (const leaf of parts) {
    const value = describe(leaf, root);
    if (value === undefined) continue;
    // An operand or a named function has no place of its own, so the choice that leads to it is blamed.
    const term = parts.find((it) => returnedParts(it).some(({ key }) => key === leaf.key));
    const data = { value, consumer: consumerName(consumer) };
    return { messageId: "object", data, at: term ? atUse(term.at) : atNode(comparator), term };
  }
  return undefined;
}

type WrongType = "boolean" | "bigint" | "text" | "promise";

function wrongTypeOf(leaf: Term): WrongType | undefined {
  if (leaf.op === "record" && leaf.name === "promise") return "promise";
  if (leaf.shape.variants.some((variant) => variant.kind === "object" && variant.name === "Promise")) return "promise";
  if (isOnly(leaf.shape, "string")) return "text";
  return (["boolean", "bigint"] as const).find((kind) => isOnly(leaf.shape, kind));
}

function wrongTypeFault(messageId: WrongType, term: Term, consumer: Consumer, example = ""): OwnFault {
  const data = { consumer: consumerName(consumer), example };
  return { messageId, data, at: outside(term.at, isOtherHelper), term };
}

/** Every result is of one type that a three-way consumer cannot use. */
function wrongTypeIn(result: Term, consumer: Consumer): OwnFault | undefined {
  const [first, ...rest] = branchLeaves(result);
  const type = first && !(result.flags & HAS_UNKNOWN && rest.length > 0) ? wrongTypeOf(first) : undefined;
  if (!first || !type || rest.some((leaf) => wrongTypeOf(leaf) !== type)) return undefined;
  return type === "promise" && consumer.awaitsResult
    ? undefined
    : wrongTypeFault(type, rest.length > 0 ? result : first, consumer);
}

/** A difference, a collation or a negative constant. */
const isThreeWay = (leaf: Term): boolean =>
  weighsBoth(leaf) ? !leaf.detail.untyped && !isOnly(leaf.shape, "boolean") : Number(leaf.value) < 0;

/** A three-way comparator where another kind of function belongs. */
function wrongProtocolIn(result: Term, consumer: Consumer): OwnFault | undefined {
  const { protocol } = consumer;
  const isWrong =
    protocol === "key" ? result.sides === BOTH && result.op !== "relation" : resultLeaves(result).some(isThreeWay);
  if (!isWrong) return undefined;
  const messageId =
    protocol === "key" ? "comparatorForKey" : protocol === "equality" ? "threeWayForEquality" : "threeWayForLessThan";
  const data = { consumer: consumer.name, consequence: consequenceIn(consumer) };
  // The function may be a sound comparator that others use, so the fault is in handing it over.
  return { messageId, data, at: atUse(result.at), term: result };
}

function resultFault({ sorts, consumer, violation: { trace, law } }: ShownViolation, { outcome, leaf }: Run): OwnFault {
  const example = law ? `: ${unsortedClause(trace, sorts?.[0]) ?? breachClause(law, trace)}` : resultClause(trace);
  if (typeof outcome === "number")
    return { messageId: "notExact", data: { consumer: consumer.name, example }, at: atUse(leaf.at), term: leaf };
  if (outcome === undefined) {
    const effect = consumer.readsNaNAsTie
      ? `which ${consumerName(consumer)} reads as a tie`
      : `which ${consumer.name} cannot use`;
    const data = { effect, example: leaf === trace.runs[0]?.leaf && trace.runs[0].path.length === 0 ? "" : example };
    return { messageId: "noReturn", data, at: leaf.at, term: leaf };
  }
  const type =
    outcome === PROMISE
      ? "promise"
      : typeof outcome === "string"
        ? "text"
        : typeof outcome === "bigint"
          ? "bigint"
          : "boolean";
  return wrongTypeFault(type, leaf, consumer, example);
}

export const check: Check<OwnFault> = {
  inResultType: ({ site, site: { consumer }, reading: { result } }) =>
    takesThreeWays(consumer)
      ? (wrongTypeIn(result, consumer) ?? objectResultIn(result, site))
      : wrongProtocolIn(result, consumer),
  inViolation(given) {
    const { kind, trace } = given.violation;
    const run = trace.runs.find((it) => typeof it.outcome !== "number") ?? trace.runs[0];
    return kind === "result" && run ? resultFault(given, run) : undefined;
  },
  generators: {
    boolean: [booleanResults],
    bigint: [bigintResults],
    text: [keyAsComparator],
    noReturn: [forgottenReturns, openPaths],
    notExact: [inexactResults],
    threeWayForLessThan: [booleanProtocols],
    threeWayForEquality: [booleanProtocols],
    comparatorForKey: [comparatorAsKey],
  },
};
