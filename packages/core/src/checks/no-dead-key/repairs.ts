// Lets a dropped comparison or an ignored direction take effect.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import { opposite } from "../../edits/parts/branches.ts";
import { bindsBeside, type Code, orElse, overwrite, replace, textOf } from "../../edits/source/code.ts";
import { freshName, gapLike, isInList, quoted, terminated } from "../../edits/source/layout.ts";
import { callMadeOf } from "../../flow/callers.ts";
import type { Host } from "../../host.ts";
import { occurrences } from "../../syntax/bindings.ts";
import type { OwnFault } from "./rule.ts";

const IN_TURN = "Use each key where those before it tie";

/** The keys of `x, y, z`. */
function listed({ ts }: Host, node: ts.Expression): ts.Expression[] {
  const keys: ts.Expression[] = [];
  let rest = node;
  for (; ts.isBinaryExpression(rest) && rest.operatorToken.kind === ts.SyntaxKind.CommaToken; rest = rest.left)
    keys.unshift(rest.right);
  return [rest, ...keys];
}

export function joinedByOr(host: Host, { culprit }: OwnFault): Candidate[] {
  const { ts } = host;
  let whole = culprit;
  while (whole && ts.isBinaryExpression(whole.parent) && whole.parent.operatorToken.kind === ts.SyntaxKind.CommaToken)
    whole = whole.parent;
  if (!whole || !ts.isBinaryExpression(whole)) return [];
  const keys = listed(host, whole);
  const joined = (keys as Code[]).reduce(orElse);
  const inPlace = keys.slice(1).map(({ parent }) => overwrite((parent as ts.BinaryExpression).operatorToken, " ||"));
  const bindsTightly = keys.every((key) => bindsBeside(ts, key, "||"));
  return [choice(IN_TURN, [[replace(ts, whole, joined)], bindsTightly ? inPlace : []])];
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
  return [choice('Write the direction as "desc"', [[overwrite(node, quoted(ts, node, "desc"))]])];
}

export function calledMethods({ ts }: Host, { at: { node }, term }: OwnFault): Candidate[] {
  const code = ts.findAncestor(node, ts.isFunctionLike);
  const names = code && term ? occurrences(ts, code, term.name) : [];
  const uncalled = names.filter(({ parent }) => ts.isPropertyAccessExpression(parent) && !callMadeOf(ts, parent));
  return [choice("Call the method", [uncalled.map((name) => overwrite(name, `${name.text}()`))])];
}
