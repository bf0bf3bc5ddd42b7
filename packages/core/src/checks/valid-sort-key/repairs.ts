// Orders by the value that a key stands for.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { NUMERIC, withLocale } from "../../edits/parts/comparisons.ts";
import { bindsBeside, type Code, js, overwrite, replace } from "../../edits/source/code.ts";
import { isSameExpression } from "../../flow/access-paths.ts";
import type { Host } from "../../host.ts";
import { partsAboveKeys } from "../../ir/keys.ts";
import { comparedKey } from "../../ir/operators.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { argOf, sidelessKey, type Term } from "../../ir/term.ts";
import { bareKeyOf, isFunctionOf, reachable, withoutGuards } from "../../ir/walk.ts";
import { asBinary, findAll, operatorOf } from "../../syntax/expressions.ts";
import { contains, lastName, scopeAround, soleResultOf } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import type { OwnFault } from "./rule.ts";

/** The value as it is written inside its key, as a number. Nothing, if a helper reads it or it may be missing. */
function valueIn({ ts }: Host, key: Term, value: Term, outer: ts.Node, isDate: boolean): Code | undefined {
  const own = reachable(key).find((part) => sidelessKey(part) === sidelessKey(value));
  const node = own?.at.node;
  if (!own || !node || !ts.isExpression(node) || !contains(outer, node) || node === outer || own.op === "item")
    return undefined;
  if (mayBe(own.shape, "missing") || withoutGuards(key).op === "cond" || !isFunctionOf(key, value)) return undefined;
  if (!isDate) return node;
  if (isOnly(own.shape, "date")) return js`${node}.getTime()`;
  // A date library's object gives its time as `valueOf`. Text that `format` would have parsed does not.
  return isOnly(own.shape, "object") || key.op === "builtin" ? js`${node}.valueOf()` : undefined;
}

function underlyingValues(
  { host, node, result }: RepairRequest,
  { term, stands, messageId, at }: OwnFault,
): Candidate[] {
  const { ts } = host;
  if (!stands) return [];
  const isDate = messageId !== "numberText";
  const description = `Compare the ${isDate ? "dates" : "numbers"} themselves`;
  if (!term || !result) {
    const written = stands.key.at.node;
    const isWhole = soleResultOf(ts, at.node)[1] === written;
    const value = isWhole ? valueIn(host, stands.key, stands.value, written, isDate) : undefined;
    return value ? [choice(description, [[replace(ts, written, value)]])] : [];
  }
  // A ladder compares the key twice.
  const isAlike = (other: Term): boolean =>
    other.at.frame === term.at.frame && !!comparedKey(other) && bareKeyOf(argOf(other, 0)) === bareKeyOf(stands.key);
  const edits = partsAboveKeys(result)
    .filter(isAlike)
    .map(({ args, at, name }) => {
      const [left, right] = args.slice(0, 2).map((key) => valueIn(host, key, stands.value, at.node, isDate));
      if (!left || !right || at.node.getSourceFile() !== node.getSourceFile()) return undefined;
      const operator = ts.isBinaryExpression(at.node) ? operatorOf(at.node) : name === "collate" ? "-" : name;
      return replace(ts, at.node, js`${left} ${operator} ${right}`);
    });
  return edits.every((edit) => edit !== undefined) ? [choice(description, [edits])] : [];
}

/** `??` for `||`, in each look-up of the same table in the function. */
function nullishFallbacks(host: Host, { at: { node } }: OwnFault): Candidate[] {
  const { ts } = host;
  const lookUpAt = (it: ts.Node): Record<"t" | "d", ts.Expression> | undefined =>
    match(ts, it, "$t[$k] || $d", "$t.get($k) || $d", "$t($k) || $d", "$t || $d");
  const own = lookUpAt(node);
  // In `row.isSet && row.rank || 9` the default also stands in for `false`, which `??` would keep.
  if (!own || asBinary(ts, own.t, ["&&", "||"])) return [];
  const nameOf = (table: ts.Expression): string | number => lastName(ts, table) ?? table.kind;
  const found = findAll(ts, scopeAround(ts, node), ts.isBinaryExpression).filter((it) => {
    const other = lookUpAt(it);
    return other && nameOf(own.t) === nameOf(other.t) && isSameExpression(host, own.d, other.d);
  });
  const edits = found.map((it) => replace(ts, it, js`${it.left} ?? ${it.right}`));
  // A comment between the two sides stays only if the operator is changed where it stands.
  const needsNoBrackets = (it: ts.BinaryExpression): boolean =>
    [it.left, it.right].every((side) => bindsBeside(ts, side, "??")) && !ts.isBinaryExpression(it.parent);
  const inPlace = found.every(needsNoBrackets) ? found.map((it) => overwrite(it.operatorToken, "??")) : [];
  return [choice("Use `??`, which keeps a rank of 0", [edits, inPlace])];
}

export function repairs(request: RepairRequest, fault: OwnFault): Candidate[] {
  const { host, node } = request;
  const { ts } = host;
  const { messageId } = fault;
  if (messageId === "zeroRank" || messageId === "zeroAsMissing") return nullishFallbacks(host, fault);
  if (messageId === "versionText")
    return [choice("Compare runs of digits as numbers", [withLocale(ts, node, NUMERIC)])];
  if (messageId === "thirdValue" && ts.isBinaryExpression(node))
    return [choice("Count a missing value as false", [[replace(ts, node, js`Boolean(${node})`)]], { addsTies: true })];
  return underlyingValues(request, fault);
}
