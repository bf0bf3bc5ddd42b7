// Finds a test for exactly 1 or -1 on a result that promises only a sign.
import { consumerOf } from "../../consumers.ts";
import type { ShapeReader } from "../../evidence/types/shape-reader.ts";
import type { Host } from "../../host.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { branchLeaves, isConstantLike, isSubtraction, scaledOperand } from "../../ir/walk.ts";
import { LoweredSite } from "../../lower/lowered-site.ts";
import { atNode } from "../../report/blame.ts";
import type { ResultCheckSite } from "../../sites/site.ts";
import type { Check } from "../check.ts";
import { mayBeFraction } from "./fractions.ts";
import { resultCheckRepairs } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

const DIRECT_CALL = consumerOf({}, "a call");

/** Whether some result is known only by its sign. `trustsOpaque`: a function without a body counts as such. */
function promisesOnlySign(result: Term, trustsOpaque: boolean): boolean {
  return branchLeaves(result).some((leaf) => {
    if (leaf.name === "Math.sign") return false;
    if (leaf.op === "const") return typeof leaf.value === "number" && Math.abs(leaf.value) > 1 && trustsOpaque;
    const scaled = scaledOperand(leaf);
    if (scaled) return promisesOnlySign(scaled, trustsOpaque);
    if (leaf.op === "order") return trustsOpaque && leaf.shape.variants.every((variant) => variant.kind !== "literal");
    const isOfFlags = leaf.sides !== NEITHER && leaf.args.every((arg) => arg.sides !== NEITHER && isConstantLike(arg));
    return leaf.name === "collate" || (isSubtraction(leaf) && !isOfFlags);
  });
}

function resultCheckFault(host: Host, shapes: ShapeReader, site: ResultCheckSite): OwnFault | undefined {
  const { check, call, constant, certain, isNegated, isThreshold } = site;
  const comparator = call.expression;
  const callee = {
    kind: "comparator",
    knownBy: "use",
    comparator,
    receiverIsOperand: false,
    consumer: DIRECT_CALL,
  } as const;
  const lowered = new LoweredSite(host, shapes, callee);
  const { result } = lowered.read();
  const isVisible = lowered.inlined.size > 0 && result.op !== "order";
  if (isVisible ? !promisesOnlySign(result, certain) : !certain) return undefined;
  if (isThreshold && !(isVisible && mayBeFraction(result))) return undefined;
  const rule = "no-exact-result-check";
  if (host.ts.isSwitchStatement(check)) {
    return { rule, messageId: "switch", data: { constant: String(constant) }, at: atNode(check) };
  }
  const instead = constant === 1 ? (isNegated ? "<= 0" : "> 0") : isNegated ? ">= 0" : "< 0";
  return {
    rule,
    messageId: isThreshold ? "threshold" : "equality",
    data: { constant: String(constant), instead, missed: String(constant / 2) },
    at: atNode(check),
  };
}

export const check: Check<OwnFault> = {
  atSite: (host, shapes, site) => (site.kind === "result-check" ? resultCheckFault(host, shapes, site) : undefined),
  repairs: ({ host, site }, _fault, shapes) =>
    site.kind === "result-check" ? resultCheckRepairs(host, shapes, site) : [],
};
