// Orders by the value that a key stands for.
import type ts from "typescript";
import { type Candidate, choice, quote } from "../../edits/candidate.ts";
import {
  binary,
  call,
  type Code,
  codeOf,
  type Edits,
  insert,
  member,
  operandLevel,
  overwrite,
  precedenceOf,
  replace,
} from "../../edits/source/code.ts";
import type { Host } from "../../host.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { sidelessKey, type Term } from "../../ir/term.ts";
import { isFunctionOf, reachable, withoutGuards } from "../../ir/walk.ts";
import { contains, hasBody, unwrap, walk } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

/** The value as it is written inside its key, as a number. Nothing, if a helper reads it or it may be missing. */
function valueIn({ ts }: Host, key: Term, value: Term, outer: ts.Node, isDate: boolean): Code | undefined {
  const own = reachable(key).find((part) => sidelessKey(part) === sidelessKey(value));
  const node = own?.at.node;
  if (!own || !node || !ts.isExpression(node) || !contains(outer, node) || node === outer || own.op === "item")
    return undefined;
  if (mayBe(own.shape, "missing") || withoutGuards(key).op === "cond" || !isFunctionOf(key, [sidelessKey(value)]))
    return undefined;
  if (!isDate) return codeOf(ts, node);
  if (isOnly(own.shape, "date")) return member(codeOf(ts, node), ".getTime()");
  // A date library's object gives its time as `valueOf`. Text that `format` would have parsed does not.
  return isOnly(own.shape, "object") || key.op === "builtin" ? member(codeOf(ts, node), ".valueOf()") : undefined;
}

/** Each comparison of the key in the same function, since a ladder has two. */
function comparisonsLike(comparison: Term, root: Term): Term[] {
  const key = sidelessKey(comparison.args[0] ?? comparison);
  return reachable(root).filter(
    ({ args: [left, right], at }) =>
      left && right && sidelessKey(left) === key && sidelessKey(right) === key && at.frame === comparison.at.frame,
  );
}

export function underlyingValues(host: Host, fault: OwnFault, node: ts.Node, root: Term | undefined): Candidate[] {
  const { ts } = host;
  const { term, stands, messageId } = fault;
  if (!stands) return [];
  const isDate = messageId !== "numberText";
  const description = `Compare the ${isDate ? "dates" : "numbers"} themselves`;
  if (!term || !root) {
    const written = stands.key.at.node;
    const isWhole =
      ts.isArrowFunction(fault.at.node) &&
      !ts.isBlock(fault.at.node.body) &&
      unwrap(ts, fault.at.node.body) === written;
    const value = isWhole ? valueIn(host, stands.key, stands.value, written, isDate) : undefined;
    return value ? [choice(description, [[replace(ts, written, value)]])] : [];
  }
  const edits = comparisonsLike(term, root).map(({ args, at, name }) => {
    const [left, right] = args.slice(0, 2).map((key) => valueIn(host, key, stands.value, at.node, isDate));
    if (!left || !right || at.node.getSourceFile() !== node.getSourceFile()) return undefined;
    return replace(
      ts,
      at.node,
      binary(
        left,
        ts.isBinaryExpression(at.node) ? at.node.operatorToken.getText() : name === "collate" ? "-" : name,
        right,
      ),
    );
  });
  return edits.every((edit) => edit !== undefined) ? [choice(description, [edits])] : [];
}

/** `??` for `||`, in each look-up of the same table in the function. */
export function nullishFallbacks({ ts }: Host, { at }: OwnFault): Candidate[] {
  const { node } = at;
  const isOr = (it: ts.Node): it is ts.BinaryExpression =>
    ts.isBinaryExpression(it) && it.operatorToken.kind === ts.SyntaxKind.BarBarToken;
  if (!isOr(node)) return [];
  const formOf = ({ left, right }: ts.BinaryExpression): string =>
    `${left.getText().replace(/^\w+\??\.|[[(].*/gs, "")} ${right.getText()}`;
  const found: ts.BinaryExpression[] = [];
  walk(ts, ts.findAncestor(node, (it) => hasBody(ts, it)) ?? node, (it) => {
    if (isOr(it) && formOf(it) === formOf(node)) found.push(it);
  });
  // `??` may not stand beside `||` or `&&` without brackets.
  const mixes = ({ left, right, parent }: ts.BinaryExpression): boolean =>
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) ||
    [left, right].some((it) => precedenceOf(ts, it) < operandLevel("??", "left"));
  if (found.some(mixes)) return [];
  const edits: Edits = found.map(({ operatorToken }) => overwrite(operatorToken, "??"));
  return [choice(`Use ${quote("??")}, which keeps a rank of 0`, [edits])];
}

export function numericCollation({ ts }: Host, { term }: OwnFault, node: ts.Node): Candidate[] {
  const [only, other] =
    term?.name === "collate" && ts.isCallExpression(node) && node === term.at.node ? node.arguments : [];
  if (!only || other) return [];
  const edits = [insert(only.end, ", undefined, { numeric: true }")];
  return [choice("Compare runs of digits as numbers", [edits])];
}

export function asBoolean({ ts }: Host, key: ts.Node): Candidate[] {
  if (!ts.isBinaryExpression(key)) return [];
  const edits = [replace(ts, key, call("Boolean", codeOf(ts, key)))];
  return [choice("Count a missing value as false", [edits], { addsTies: true })];
}
