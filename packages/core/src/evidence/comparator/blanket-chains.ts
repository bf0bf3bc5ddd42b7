// Tells a `?.` that is put on every step of a path from one that tests a particular value.
import type ts from "typescript";
import type { TypeScript } from "../../host.ts";
import { mayBe } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import type { Term } from "../../ir/term.ts";
import { lastName } from "../../syntax/nodes.ts";
import type { Evidence } from "../evidence.ts";

const isGuarded = (ts: TypeScript, node: ts.Node): node is ts.OptionalChain =>
  ts.isOptionalChain(node) && !ts.isNonNullExpression(node) && node.questionDotToken !== undefined;

/** `row?.owner?.name`: each step up to this one has a `?.`, starting at a parameter. */
function isGuardedFromParameter(ts: TypeScript, link: ts.Node): boolean {
  let root = link;
  while (isGuarded(ts, root)) root = root.expression;
  const parameters = ts.isIdentifier(root) ? ts.findAncestor(root, ts.isFunctionLike)?.parameters : undefined;
  return parameters?.some(({ name }) => lastName(ts, name) === root.getText()) ?? false;
}

/** Whether the `?.` of `link`, on `holder`, is no sign that the value can be missing. */
export function isBlanketChain(ts: TypeScript, link: ts.OptionalChain, holder: Term, evidence: Evidence): boolean {
  if (evidence.tracksMissing && !mayBe(holder.shape, "any")) return false;
  // A helper's `date?.getTime()` tests the one value that it is given.
  const isLone = holder.op !== "item" && !isGuarded(ts, link.expression) && !isGuarded(ts, link.parent);
  return (
    !isLone &&
    isGuardedFromParameter(ts, link) &&
    evidence.policy.reliesOn("optional-chain-is-habit", slotsDenoted(holder)[0])
  );
}
