// Tests for exactly 1 or -1 on a result that promises only a sign.
import type ts from "typescript";
import { type Candidate, choice, nothingToCheck } from "../../edits/candidate.ts";
import { binary, codeOf, type Edits, insert, overwrite, rangeOf, replace, ZERO } from "../../edits/source/code.ts";
import type { ShapeReader } from "../../evidence/types/shape-reader.ts";
import type { Host, TypeScript } from "../../host.ts";
import { mayBe } from "../../ir/shape.ts";
import type { ResultCheckSite } from "../../sites/site.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import { lastName } from "../../syntax/nodes.ts";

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

function withDefault(ts: TypeScript, site: ResultCheckSite, tested: readonly ts.Expression[]): Edits | undefined {
  const result = tested.find((side) => literalNumber(ts, side) === undefined);
  const edits = signTest(ts, site);
  return result && edits && [...edits, replace(ts, result, binary(codeOf(ts, result), "??", ZERO))];
}

export function resultCheckRepairs({ ts }: Host, shapes: ShapeReader, site: ResultCheckSite): Candidate[] {
  const { check } = site;
  const tested = ts.isSwitchStatement(check) ? [check.expression] : [check.left, check.right];
  // `a?.localeCompare(b) > 0` does not compile, and `undefined <= 0` is not `undefined !== 1`.
  if (tested.some((side) => mayBe(shapes.ofNode(side), "missing") || ts.isOptionalChain(side))) {
    const description = "Test the sign of the result, and count a missing one as a tie";
    return [choice(description, [withDefault(ts, site, tested)], { check: nothingToCheck })];
  }
  return [
    {
      description: "Test the sign of the result",
      spellings: [signTest(ts, site)],
      // A threshold may be meant as a tolerance. NaN passes `!== 1` but not `<= 0`, and only a collation rules it out.
      standing:
        site.isThreshold || (site.isNegated && lastName(ts, site.call.expression) !== "localeCompare")
          ? "choice"
          : "evident",
      check: nothingToCheck,
    },
  ];
}
