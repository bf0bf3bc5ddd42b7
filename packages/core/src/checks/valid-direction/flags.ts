// Finds a flag or an option that picks the opposite of the direction that it names.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { type Direction, directionOf, inputName, reversed } from "../../ir/keys.ts";
import { isEquality } from "../../ir/operators.ts";
import { argOf, isCapturedChoice, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { firstOf } from "../../memo.ts";
import { asBinary, EQUAL, guardsBefore } from "../../syntax/expressions.ts";
import { lastName, unwrap } from "../../syntax/nodes.ts";
import { type Claim, directionPickedBy, type Measure, statedDirection } from "./names.ts";

/** What `isDescending` or `order === "desc"` asks for when it holds. */
function claimOfTest(ts: TypeScript, test: ts.Expression, measure: Measure): Claim | undefined {
  const value = asBinary(ts, test, EQUAL)?.right;
  const name = lastName(ts, value ?? test) ?? "";
  const wanted = value ? directionPickedBy(name, measure) : statedDirection(name, measure);
  return wanted && { name: test.getText(), wanted };
}

/** The nearest `if`, `?:` or `case` around a sort that names a direction. */
export function claimAround(ts: TypeScript, sort: ts.Node, measure: Measure): Claim | undefined {
  const guard = firstOf(guardsBefore(ts, sort), ({ test, holds }) =>
    holds ? claimOfTest(ts, test, measure) : undefined,
  );
  const clause = ts.findAncestor(sort, (it) => ts.isCaseClause(it) || ts.isFunctionLike(it));
  if (guard || !clause || !ts.isCaseClause(clause)) return guard;
  const { clauses } = clause.parent;
  const isShared = clauses[clauses.indexOf(clause) - 1]?.statements.length === 0;
  const wanted = isShared ? undefined : directionPickedBy(lastName(ts, clause.expression) ?? "", measure);
  return wanted && { name: `case ${clause.expression.getText()}`, wanted };
}

/** The same for a test in a comparator, where helpers and constants have been resolved. */
function claimOfTerm(ts: TypeScript, test: Term, measure: Measure): Claim | undefined {
  if (test.op === "outer" || test.op === "get") {
    const name = inputName(test);
    const wanted = statedDirection(name, measure);
    return wanted && { name, wanted };
  }
  if (!isEquality(test)) return undefined;
  const [option, value] = [argOf(test, 0), argOf(test, 1)];
  const text = typeof value.value === "string" ? value.value : lastName(ts, value.at.node);
  const wanted = directionPickedBy(text ?? "", measure);
  return wanted && { name: `${option.at.node.getText()} === ${value.at.node.getText()}`, wanted };
}

/** A captured test that gives the other direction when it holds, and the one that it names when it fails. */
export function invertedFlagIn(ts: TypeScript, sign: Term, key: Term, measure: Measure): Claim | undefined {
  for (const term of reachable(sign).filter(isCapturedChoice)) {
    const test = argOf(term, 0);
    const claim = claimOfTerm(ts, test, measure);
    const directionIf = (holds: boolean): Direction | undefined => directionOf(sign, key, { flag: [test, holds] });
    if (claim && directionIf(true) === reversed(claim.wanted) && directionIf(false) === claim.wanted) return claim;
  }
  return undefined;
}

/** `isDescending ? "asc" : "desc"`, as the direction of `orderBy`. A test of `"asc"` there is more often a toggle. */
export function invertedChoice(ts: TypeScript, direction: ts.Expression, measure: Measure): Claim | undefined {
  const choice = unwrap(ts, direction);
  if (!ts.isConditionalExpression(choice) || ts.isBinaryExpression(choice.condition)) return undefined;
  const claim = claimOfTest(ts, choice.condition, measure);
  const [yes, no] = [choice.whenTrue, choice.whenFalse].map((it) => statedDirection(lastName(ts, it) ?? ""));
  return claim && yes === reversed(claim.wanted) && no === claim.wanted ? claim : undefined;
}
