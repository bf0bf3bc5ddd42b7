// Finds a test for exactly 1 or -1 on a result that promises only a sign.
import { consumerOf } from "../../consumers.ts";
import { type Candidate, choice, evident } from "../../edits/candidate.ts";
import { type Edits, insert, js, overwrite, rangeOf, replace } from "../../edits/source/code.ts";
import { shapesOf } from "../../evidence/types/shape-reader.ts";
import { isCountName, isIdName } from "../../evidence/values/names.ts";
import type { Host, TypeScript } from "../../host.ts";
import { isBuiltin, isSubtraction } from "../../ir/operators.ts";
import { isOnly, literalsIn, mayBe } from "../../ir/shape.ts";
import { atNode, NEITHER, type Term } from "../../ir/term.ts";
import { isConstantLike, reachable, resultParts } from "../../ir/walk.ts";
import { LoweredSite } from "../../lower/lowered-site.ts";
import { type ResultCheckSite, siteOfUse } from "../../sites/site.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import { lastName } from "../../syntax/nodes.ts";
import { lastWordOf } from "../../syntax/words.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

const WHOLE_WORDS = new Set(
  [
    "major minor patch build version revision rank order ordinal priority position pos offset sequence seq number num no",
    "size code cents pennies age hour hours minute minutes days months years ms millis nanos ticks time timestamp at",
    "start end character char page quantity qty",
  ].flatMap((words) => words.split(" ")),
);

const isWholeName = (name: string): boolean => isCountName(name) || isIdName(name) || WHOLE_WORDS.has(lastWordOf(name));

/** The parts whose fraction would show in this term's value. */
function addendsOf({ op, name, args }: Term): readonly Term[] {
  if (op === "cond") return args.slice(1);
  return op === "negate" || op === "assume" || (op === "binary" && ["+", "-", "*"].includes(name)) ? args : [];
}

/** A stored `number` may be a fraction, unless its name says that it counts something. */
function isFractional({ op, name, value, shape }: Term): boolean {
  if (op === "const") return typeof value === "number" && Number.isFinite(value) && !Number.isInteger(value);
  if (op === "binary") return name === "/" && !isOnly(shape, "bigint");
  const isStored = op === "item" || op === "get";
  return isStored && shape.variants.some((it) => it.kind === "number" && !it.isWhole) && !isWholeName(name);
}

const mayBeFraction = (result: Term): boolean => reachable(result, addendsOf).some(isFractional);

function signTest(ts: TypeScript, { check, constant, isNegated }: ResultCheckSite): Edits | undefined {
  if (ts.isSwitchStatement(check)) {
    const labels = check.caseBlock.clauses
      .filter(ts.isCaseClause)
      .map(({ expression }) => literalNumber(ts, expression));
    if (!labels.every((label) => label === -1 || label === 0 || label === 1)) return undefined;
    return [insert(rangeOf(check.expression).start, "Math.sign("), insert(check.expression.end, ")")];
  }
  const isOnRight = literalNumber(ts, check.right) === constant;
  const pointsUp = (constant > 0 === isOnRight) !== isNegated;
  const operator = (pointsUp ? ">" : "<") + (isNegated ? "=" : "");
  return [overwrite(check.operatorToken, operator), overwrite(isOnRight ? check.right : check.left, "0")];
}

function resultCheckRepairs(host: Host, site: ResultCheckSite): Candidate[] {
  const { ts } = host;
  const { check, call, isThreshold, isNegated } = site;
  const edits = signTest(ts, site);
  const tested = ts.isSwitchStatement(check) ? [check.expression] : [check.left, check.right];
  // `a?.localeCompare(b) > 0` does not compile, and `undefined <= 0` is not `undefined !== 1`.
  const optional = tested.find((side) => mayBe(shapesOf(host).ofNode(side), "missing") || ts.isOptionalChain(side));
  if (optional) {
    const spellings = edits ? [[...edits, replace(ts, optional, js`${optional} ?? 0`)]] : [];
    return [choice("Test the sign of the result, and count a missing one as a tie", spellings)];
  }
  // A threshold may be meant as a tolerance. NaN passes `!== 1` but not `<= 0`, and only a collation rules it out.
  const isOpen = isThreshold || (isNegated && lastName(ts, call.expression) !== "localeCompare");
  return [(isOpen ? choice : evident)("Test the sign of the result", [edits])];
}

const DIRECT_CALL = consumerOf({}, "a call");

/** Whether some result is known only by its sign. `trustsOpaque`: a function without a body counts as such. */
function promisesOnlySign(result: Term, trustsOpaque: boolean): boolean {
  return reachable(result, (term) => (isBuiltin(term, "Math.sign") ? [] : resultParts(term))).some((leaf) => {
    if (leaf.op === "const") return typeof leaf.value === "number" && Math.abs(leaf.value) > 1 && trustsOpaque;
    if (leaf.op === "order") return trustsOpaque && literalsIn(leaf.shape).length === 0;
    const isOfFlags = leaf.sides !== NEITHER && leaf.args.every((arg) => arg.sides !== NEITHER && isConstantLike(arg));
    return isBuiltin(leaf, "collate") || (isSubtraction(leaf) && !isOfFlags);
  });
}

function resultCheckFault(host: Host, site: ResultCheckSite): OwnFault | undefined {
  const { check, call, constant, certain, isNegated, isThreshold } = site;
  const lowered = new LoweredSite(host, siteOfUse(call.expression, DIRECT_CALL));
  const { result } = lowered.read();
  const isVisible = lowered.inlined.size > 0 && result.op !== "order";
  if (isVisible ? !promisesOnlySign(result, certain) : !certain) return undefined;
  if (isThreshold && !(isVisible && mayBeFraction(result))) return undefined;
  if (host.ts.isSwitchStatement(check)) {
    return { messageId: "switch", data: { constant: String(constant) }, at: atNode(check) };
  }
  const instead = constant === 1 ? (isNegated ? "<= 0" : "> 0") : isNegated ? ">= 0" : "< 0";
  return {
    messageId: isThreshold ? "threshold" : "equality",
    data: { constant: String(constant), instead, missed: String(constant / 2) },
    at: atNode(check),
  };
}

export const check: Check<OwnFault> = {
  atSite: (host, site) => (site.kind === "result-check" ? resultCheckFault(host, site) : undefined),
  repairs: ({ host, site }) => (site.kind === "result-check" ? resultCheckRepairs(host, site) : []),
};
