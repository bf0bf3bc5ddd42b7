// What the callers of a comparator ask of it, where no sort or collection is known to use it.
import type ts from "typescript";
import { callMadeOf, usesOfFunction } from "../../flow/callers.ts";
import type { Host } from "../../host.ts";
import { EQUALITY, RELATIONAL } from "../../ir/operators.ts";
import type { Law } from "../../results.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { referencesTo } from "../../syntax/bindings.ts";
import { isFunctionLiteral, isFunctionNode, withWrappers } from "../../syntax/nodes.ts";

/** `sign`: which goes first, or whether they tie. `two-way`: only whether one goes first. */
type Question = "sign" | "two-way";

function questionAbout(host: Host, result: ts.Node): Question | undefined {
  const { ts } = host;
  const { parent } = withWrappers(ts, result);
  if (ts.isVariableDeclaration(parent)) {
    const questions = referencesTo(host, parent).map((use) => questionAbout(host, use));
    return questions.length === 0 || questions.includes(undefined)
      ? undefined
      : questions.length === 1
        ? questions[0]
        : "sign";
  }
  if (!ts.isBinaryExpression(parent)) return undefined;
  const operator = parent.operatorToken.getText().replace("!", "=");
  const constant = [parent.left, parent.right].map((side) => side.getText()).find((text) => /^-?[01]$/.test(text));
  if (constant === undefined || !(RELATIONAL.has(operator) || EQUALITY.has(operator))) return undefined;
  return EQUALITY.has(operator) && constant === "0" ? "sign" : "two-way";
}

/** Whether no caller could see this breach. A call in a loop may be a sort or a search that is written by hand. */
export function isBeyondItsCallers(
  host: Host,
  { comparator, knownBy }: ComparatorSite,
  isOnTies: boolean,
  law: Law | undefined,
): boolean {
  const { ts } = host;
  const uses =
    knownBy === "name" && isFunctionNode(ts, comparator) ? (usesOfFunction(comparator, host)?.uses ?? []) : [];
  const calls = uses.map((use) => callMadeOf(ts, use));
  const questions = calls.map((call) => call && questionAbout(host, call));
  if (uses.length === 0 || questions.includes(undefined)) return false;
  if (isOnTies) return questions.every((question) => question === "two-way");
  const repeats = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) || (isFunctionLiteral(ts, node) && ts.isCallExpression(node.parent));
  return law?.startsWith("transitive") === true && calls.every((call) => !ts.findAncestor(call, repeats));
}
