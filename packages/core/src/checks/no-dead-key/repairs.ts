// Lets a dropped comparison or an ignored direction take effect.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import { opposite } from "../../edits/parts/branches.ts";
import { bindsBeside, type Code, orElse, overwrite, replace, textOf } from "../../edits/source/code.ts";
import { freshName, gapLike, terminated, textLiteral } from "../../edits/source/layout.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import type { Host } from "../../host.ts";
import { isInList } from "../../syntax/branches.ts";
import { callMadeOf, operatorOf, partsOf } from "../../syntax/expressions.ts";
import { parentOf, withWrappers } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

const IN_TURN = "Use each key where those before it tie";

export function joinedByOr({ ts }: Host, { culprit }: OwnFault): Candidate[] {
  const whole = ts.findAncestor(culprit, ({ parent }) => !ts.isBinaryExpression(parent) || operatorOf(parent) !== ",");
  if (!whole || !ts.isBinaryExpression(whole)) return [];
  const keys = partsOf(ts, whole, ",");
  // Comments between the keys stay only if each comma is changed where it stands.
  const joints = keys.slice(1).map((key) => parentOf(ts, key) as ts.BinaryExpression);
  const inPlace = joints.map(({ operatorToken }) => overwrite(operatorToken, " ||"));
  const bindsTightly = keys.every((key) => bindsBeside(ts, withWrappers(ts, key), "||"));
  return [choice(IN_TURN, [[replace(ts, whole, (keys as Code[]).reduce(orElse))], bindsTightly ? inPlace : []])];
}

export function orForNullish({ ts }: Host, { culprit }: OwnFault): Candidate[] {
  // `??` and `||` cannot be mixed without brackets, so a longer chain is left alone.
  if (!culprit || !ts.isBinaryExpression(culprit) || ts.isBinaryExpression(culprit.parent)) return [];
  return [choice(IN_TURN, [[overwrite(culprit.operatorToken, "||")]])];
}

export function returnedUnlessTied({ ts }: Host, { culprit }: OwnFault): Candidate[] {
  if (!culprit || !ts.isExpressionStatement(culprit) || !isInList(culprit)) return [];
  const name = freshName(ts, culprit.parent, "order");
  const lines = [`const ${name} = ${textOf(ts, culprit.expression)}`, `if (${name} !== 0) return ${name}`];
  const text = lines.map((line) => terminated(ts, culprit, line)).join(gapLike(culprit));
  return [choice("Return this comparison unless it ties", [[overwrite(culprit, text)]])];
}

export function reversedBranch({ ts }: Host, { at: { node } }: OwnFault): Candidate[] {
  if (!ts.isConditionalExpression(node)) return [];
  return (["whenFalse", "whenTrue"] as const).flatMap((branch) => {
    const description = `Reverse the order where the test is ${String(branch === "whenTrue")}`;
    return choice(description, [[replace(ts, node[branch], opposite(ts, node[branch]))]]);
  });
}

export function lowerCaseDirection({ ts }: Host, { at: { node } }: OwnFault): Candidate[] {
  return [choice('Write the direction as "desc"', [[overwrite(node, textLiteral(ts, node, "desc"))]])];
}

export function calledMethods({ ts }: Host, { at: { node }, term }: OwnFault): Candidate[] {
  const code = ts.findAncestor(node, ts.isFunctionLike);
  const methods = code ? mentionsNamed(ts, code, term?.name).filter(ts.isPropertyAccessExpression) : [];
  const uncalled = methods.filter((it) => !callMadeOf(ts, it));
  return [choice("Call the method", [uncalled.map(({ name }) => overwrite(name, `${name.text}()`))])];
}
