// Orders by the value that a key stands for.
import type ts from "typescript";
import { type Candidate, choice } from "../../edits/candidate.ts";
import { NUMERIC } from "../../edits/parts/comparisons.ts";
import { type Code, insert, js, replace } from "../../edits/source/code.ts";
import { isSameExpression } from "../../flow/access-paths.ts";
import type { Host } from "../../host.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { sidelessKey, type Term } from "../../ir/term.ts";
import { isFunctionOf, reachable, withoutGuards } from "../../ir/walk.ts";
import { findAll, operatorOf } from "../../syntax/expressions.ts";
import { contains, lastName, scopeAround, unwrap } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import type { OwnFault } from "./rule.ts";

/** The value as it is written inside its key, as a number. Nothing, if a helper reads it or it may be missing. */
function valueIn({ ts }: Host, key: Term, value: Term, outer: ts.Node, isDate: boolean): Code | undefined {
  const own = reachable(key).find((part) => sidelessKey(part) === sidelessKey(value));
  const node = own?.at.node;
  if (!own || !node || !ts.isExpression(node) || !contains(outer, node) || node === outer || own.op === "item")
    return undefined;
  if (mayBe(own.shape, "missing") || withoutGuards(key).op === "cond" || !isFunctionOf(key, [sidelessKey(value)]))
    return undefined;
  if (!isDate) return node;
  if (isOnly(own.shape, "date")) return js`${node}.getTime()`;
  // A date library's object gives its time as `valueOf`. Text that `format` would have parsed does not.
  return isOnly(own.shape, "object") || key.op === "builtin" ? js`${node}.valueOf()` : undefined;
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
    const operator = ts.isBinaryExpression(at.node) ? operatorOf(at.node) : name === "collate" ? "-" : name;
    return replace(ts, at.node, js`${left} ${operator} ${right}`);
  });
  return edits.every((edit) => edit !== undefined) ? [choice(description, [edits])] : [];
}

/** `??` for `||`, in each look-up of the same table in the function. */
export function nullishFallbacks(host: Host, { at: { node } }: OwnFault): Candidate[] {
  const { ts } = host;
  const lookUpAt = (it: ts.Node): Record<"t" | "d", ts.Expression> | undefined =>
    match(ts, it, "$t[$k] || $d", "$t.get($k) || $d", "$t($k) || $d", "$t || $d");
  const own = lookUpAt(node);
  const edits = findAll(ts, scopeAround(ts, node), ts.isBinaryExpression).flatMap((it) => {
    const other = lookUpAt(it);
    const isAlike =
      own && other && lastName(ts, own.t) === lastName(ts, other.t) && isSameExpression(host, own.d, other.d);
    return isAlike ? replace(ts, it, js`${it.left} ?? ${it.right}`) : [];
  });
  return [choice("Use `??`, which keeps a rank of 0", [edits])];
}

export function numericCollation({ ts }: Host, { term }: OwnFault, node: ts.Node): Candidate[] {
  const [only, other] =
    term?.name === "collate" && ts.isCallExpression(node) && node === term.at.node ? node.arguments : [];
  if (!only || other) return [];
  const edits = [insert(only.end, NUMERIC)];
  return [choice("Compare runs of digits as numbers", [edits])];
}

export function asBoolean({ ts }: Host, key: ts.Node): Candidate[] {
  if (!ts.isBinaryExpression(key)) return [];
  const edits = [replace(ts, key, js`Boolean(${key})`)];
  return [choice("Count a missing value as false", [edits], { addsTies: true })];
}
