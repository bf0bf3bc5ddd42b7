// Finds constant results that lack one of the signs.
import type ts from "typescript";
import { type Consumer, takesThreeWays } from "../../consumers.ts";
import { choice } from "../../edits/candidate.ts";
import { TWO_WAY, TYPOS, withTies } from "../../edits/causes/broken-laws.ts";
import { guardedPairs } from "../../edits/causes/keys/groups.ts";
import { identityOnly } from "../../edits/causes/keys/identity.ts";
import { keyAsComparator } from "../../edits/causes/keys/mismatched-sides.ts";
import { oneSidedFlags } from "../../edits/causes/keys/pins.ts";
import { constantReached, firstBranchOn, replaceFrom, resultsOf } from "../../edits/parts/branches.ts";
import { difference, isAlways, type Key } from "../../edits/parts/comparisons.ts";
import { asInequality, keyFor } from "../../edits/parts/conditions.ts";
import type { RepairGenerator, Scene } from "../../edits/scene.ts";
import { type Code, type Edits, js, orElse, replace } from "../../edits/source/code.ts";
import { isRepeatable } from "../../edits/source/purity.ts";
import { argOf, BOTH, isCapturedChoice, isConst, type Term } from "../../ir/term.ts";
import type { Run } from "../../ir/traces.ts";
import { capturedBranches, constantResults, isLadder, missingSign, reachable } from "../../ir/walk.ts";
import { firstOf } from "../../memo.ts";
import { isOtherHelper, outside } from "../../report/blame.ts";
import { quoted } from "../../report/names.ts";
import { consequenceIn, harmOf, type ShownViolation } from "../../report/wording.ts";
import type { Law } from "../../results.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import { unwrap } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

const isUnknownTest = ({ op, detail }: Term): boolean =>
  op === "relation" || (op === "order" && detail.untyped === true);

/** `isNewer(a, b) ? 1 : 0` is never negative. A captured flag picks one branch for the whole sort. */
function oneSidedChoiceIn(result: Term, consumer: Consumer): OwnFault | undefined {
  const branches = capturedBranches(result).filter((branch) => reachable(branch).some(isUnknownTest));
  return firstOf(branches, (branch) => neverTakenIn(branch, consumer, outside(branch.at, isOtherHelper)));
}

function neverTakenIn(term: Term, consumer: Consumer, at = term.at): OwnFault | undefined {
  const sign = missingSign(constantResults(term) ?? []);
  return sign && { messageId: "neverTaken", data: { sign, consequence: consequenceIn(consumer) }, at, term };
}

/** The keys of a ladder, each in the direction of the first test on it. Nothing, if it makes any other test. */
function ladderKeys(scene: Scene): Key[] | undefined {
  const { ts, operands } = scene;
  const keys = new Map<ts.Node | undefined, Key | undefined>();
  for (const { test, yes } of scene.branches) {
    const inequality = asInequality(scene, test);
    const sign = yes && literalNumber(ts, yes);
    const isRung = inequality && sign && operands.areMirrors(inequality.left, inequality.right);
    const first = firstBranchOn(scene, test)?.test;
    keys.set(first, keys.get(first) ?? (isRung ? keyFor(scene, inequality, sign) : undefined));
  }
  const found = [...keys.values()];
  return found.every((key) => key !== undefined) ? found : undefined;
}

function replacingLadder(scene: Scene, result: Code): Edits | undefined {
  const { ts, code } = scene;
  const [only, other] = scene.returned;
  if (only && !other && ts.isConditionalExpression(unwrap(ts, only))) return [replace(ts, unwrap(ts, only), result)];
  const statements: readonly ts.Statement[] = ts.isBlock(code.body) ? code.body.statements : [];
  const start = statements.findIndex((statement) => !ts.isVariableStatement(statement));
  const isInert = statements.slice(start).every((it) => !ts.isVariableStatement(it) && isRepeatable(scene.host, it));
  const first = statements[start];
  return first && isInert ? replaceFrom(ts, first, result) : undefined;
}

/** Text has no difference, and `localeCompare` is another order. */
const ladderAsSubtraction: RepairGenerator = (scene) => {
  const subtracted = (key: Key): Code | undefined =>
    isAlways(key.shape, "bigint") ? js`Number(${key.left} - ${key.right})` : difference(key);
  const differences = scene.onlySigns ? [] : (ladderKeys(scene) ?? []).map(subtracted);
  if (differences.length === 0 || !differences.every((it) => it !== undefined)) return [];
  const result = differences.reduce(orElse);
  return [choice("Return the difference", [replacingLadder(scene, result)], { isGuess: true })];
};

/** `default: return -1`, for a sort that is meant to do nothing while the other cases order the items. */
const idleCases: RepairGenerator = (scene) => {
  const leaf = constantReached(scene);
  const ordersOthers = resultsOf(scene).some((result) => scene.operands.sideOf(result) === BOTH);
  if (!ordersOthers || !leaf) return [];
  const description = "Return 0 here, which leaves the items in their order";
  return [choice(description, [[replace(scene.ts, leaf, scene.tie)]], { addsTies: true })];
};

/** The comparator as it is for the one sort in which the witness occurs. */
function underCapturedFlags(result: Term, run: Run | undefined): Term {
  const step = isCapturedChoice(result) ? run?.path.find(({ cond }) => cond.key === result.key) : undefined;
  return step ? underCapturedFlags(argOf(result, step.taken ? 1 : 2), run) : result;
}

function constantsFault(given: ShownViolation, law: Law): OwnFault | undefined {
  const { result: whole, violation } = given;
  const result = underCapturedFlags(whole, violation.trace.runs[0]);
  const values = constantResults(result);
  const sign = values && missingSign(values);
  if (!sign) return undefined;
  const at = outside(result.at, (frame) => isOtherHelper(frame) && result.sides !== BOTH);
  if (new Set(values).size === 1)
    return { messageId: "constant", data: { value: String(values[0]) }, at, term: result };
  const data = {
    cause: `${quoted(at.node) ?? "The result"} is never ${sign}`,
    harm: harmOf(given, law),
    advice: "Return a negative number, 0 or a positive number.",
  };
  return { messageId: "oneSided", data, at, term: result };
}

export const check: Check<OwnFault> = {
  inCode({ site: { consumer }, reading: { result } }) {
    const keepsOneEntry = isConst(result, consumer.protocol === "less-than" ? false : 0) && consumer.ties === "dropped";
    const data = { consumer: consumer.name };
    return keepsOneEntry ? { messageId: "alwaysZero", data, at: result.at } : undefined;
  },
  inViolation: (given) => given.violation.law && constantsFault(given, given.violation.law),
  inSigns: ({ site, reading }) => neverTakenIn(reading.result, site.consumer),
  inUndecided({ site: { consumer, knownBy }, reading }) {
    // A heap may only ask whether the result is above 0.
    const needsBothSigns = takesThreeWays(consumer) && knownBy !== "name" && consumer.kind !== "heap";
    return needsBothSigns ? oneSidedChoiceIn(reading.result, consumer) : undefined;
  },
  styles: ({ reading: { result } }) =>
    isLadder(result) ? [{ messageId: "always", data: {}, at: result.at, term: result }] : [],
  generators: {
    oneSided: [...TYPOS, ...TWO_WAY, guardedPairs, keyAsComparator, withTies(oneSidedFlags)],
    constant: [idleCases],
    neverTaken: TWO_WAY,
    alwaysZero: [identityOnly],
    always: [ladderAsSubtraction],
  },
};
