// Finds a flag or an option that picks the opposite of the direction that it names.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { type Direction, directionOf, reversed } from "../../ir/keys.ts";
import { argOf, EQUALITY, NEITHER, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { guardsBefore } from "../../syntax/expressions.ts";
import { lastName, unwrap } from "../../syntax/nodes.ts";
import { directionPickedBy, type Measure, statedDirection } from "./names.ts";

export interface Claim {
  /** The code that names a direction. */
  readonly name: string;
  readonly wanted: Direction;
}

function nameOfValue(ts: TypeScript, node: ts.Node): string {
  return ts.isStringLiteralLike(node) ? node.text : (lastName(ts, node) ?? "");
}

/** What `isDescending` or `order === "desc"` asks for, if it has this outcome. */
function claimOfTest(ts: TypeScript, test: ts.Expression, holds: boolean, measure: Measure): Claim | undefined {
  const name = test.getText();
  if (!ts.isBinaryExpression(test)) {
    const wanted = holds ? statedDirection(lastName(ts, test) ?? "", measure) : undefined;
    return wanted && { name, wanted };
  }
  const wanted =
    holds && EQUALITY.has(test.operatorToken.getText())
      ? directionPickedBy(nameOfValue(ts, test.right), measure)
      : undefined;
  return wanted && { name, wanted };
}

/** The nearest `if`, `?:` or `case` around a sort that names a direction. */
export function claimAround(ts: TypeScript, sort: ts.Node, measure: Measure): Claim | undefined {
  const guards = guardsBefore(ts, sort).map(({ test, holds }) => claimOfTest(ts, test, holds, measure));
  const clause = ts.findAncestor(sort, (it) => ts.isCaseClause(it) || ts.isFunctionLike(it));
  if (!clause || !ts.isCaseClause(clause)) return guards.find(Boolean);
  const { clauses } = clause.parent;
  const isShared = clauses[clauses.indexOf(clause) - 1]?.statements.length === 0;
  const wanted = isShared ? undefined : directionPickedBy(nameOfValue(ts, clause.expression), measure);
  return guards.find(Boolean) ?? (wanted && { name: `case ${clause.expression.getText()}`, wanted });
}

function claimOfTerm(ts: TypeScript, test: Term, measure: Measure): Claim | undefined {
  if (test.op === "outer" || test.op === "get") {
    const name = test.op === "get" ? test.name : (test.detail.label ?? "");
    const wanted = statedDirection(name, measure);
    return wanted && { name, wanted };
  }
  if (test.op !== "binary" || !EQUALITY.has(test.name)) return undefined;
  const [option, value] = argOf(test, 0).op === "const" ? test.args.toReversed() : test.args;
  if (!option || !value) return undefined;
  const text = typeof value.value === "string" ? value.value : nameOfValue(ts, value.at.node);
  const wanted = directionPickedBy(text, measure);
  return wanted && { name: `${option.at.node.getText()} === ${value.at.node.getText()}`, wanted };
}

/** A captured test that gives the other direction when it holds, and the one that it names when it fails. */
export function invertedFlagIn(ts: TypeScript, sign: Term, key: Term, measure: Measure): Claim | undefined {
  const tests = reachable(sign).flatMap((term) =>
    term.op === "cond" && argOf(term, 0).sides === NEITHER ? argOf(term, 0) : [],
  );
  for (const written of tests) {
    const test = written.op === "not" ? argOf(written, 0) : written;
    const claim = claimOfTerm(ts, test, measure);
    const directionIf = (holds: boolean): Direction | undefined =>
      directionOf(sign, key, { tests: new Map([[test.key, holds]]) });
    if (claim && directionIf(true) === reversed(claim.wanted) && directionIf(false) === claim.wanted) return claim;
  }
  return undefined;
}

/** `isDescending ? "asc" : "desc"`, as the direction of `orderBy`. A test of `"asc"` there is more often a toggle. */
export function invertedChoice(ts: TypeScript, direction: ts.Expression, measure: Measure): Claim | undefined {
  const choice = unwrap(ts, direction);
  if (!ts.isConditionalExpression(choice) || ts.isBinaryExpression(choice.condition)) return undefined;
  const claim = claimOfTest(ts, choice.condition, true, measure);
  const [yes, no] = [choice.whenTrue, choice.whenFalse].map((it) => statedDirection(nameOfValue(ts, it)));
  return claim && yes === reversed(claim.wanted) && no === claim.wanted ? claim : undefined;
}
