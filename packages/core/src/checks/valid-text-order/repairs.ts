// Changes the way in which two texts are compared.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { collation, ladder, NUMERIC, type Sides } from "../../edits/parts/comparisons.ts";
import { turnedFor } from "../../edits/parts/conditions.ts";
import { type Edits, insert, js, overwrite, replace } from "../../edits/source/code.ts";
import { accessPathOf } from "../../flow/access-paths.ts";
import type { TypeScript } from "../../host.ts";
import { ignoresCase } from "../../ir/keys.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import type { Term } from "../../ir/term.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import { operatorOf, unitOf } from "../../syntax/expressions.ts";
import { asMethodCall, contains, lastName, unwrap, withWrappers } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

/** `x.localeCompare(y)`, if that is what is underlined. */
function plainCollation(
  ts: TypeScript,
  node: ts.Node,
  term: Term | undefined,
): [ts.Expression, ts.Expression] | undefined {
  const call = node === term?.at.node ? asMethodCall(ts, node) : undefined;
  const [only, other] = call?.method === "localeCompare" ? call.arguments : [];
  return call && only && !other ? [call.receiver, only] : undefined;
}

export function fixedForms({ host, node }: RepairRequest, { term }: OwnFault): Candidate[] {
  const { ts } = host;
  const sides = plainCollation(ts, node, term);
  if (!sides) return [];
  const byCodeUnit = replace(ts, node, ladder({ left: sides[0], right: sides[1] }));
  const canRepeat = sides.every((side) => accessPathOf(host, side));
  return [
    choice("Compare by code unit; results that were stored may no longer match", canRepeat ? [[byCodeUnit]] : []),
    choice("Name the locale, which keeps the order of an English host", [[insert(sides[1].end, ', "en"')]]),
  ];
}

/** The whole of `x < y ? -1 : x > y ? 1 : 0`, given its two tests, and what it gives when the first holds. */
function ladderOf(ts: TypeScript, [first, second, third]: readonly ts.Node[]): [ts.Node, 1 | -1] | undefined {
  const outer = first && withWrappers(ts, first).parent;
  if (!outer || !second || third || !ts.isConditionalExpression(outer)) return undefined;
  const inner = unwrap(ts, outer.whenFalse);
  const sign = unitOf(ts, outer.whenTrue);
  const isLadder =
    ts.isConditionalExpression(inner) && unwrap(ts, inner.condition) === second && inner.whenFalse.getText() === "0";
  return isLadder && sign ? [outer, sign] : undefined;
}

function collatedTests({ host: { ts }, node }: RepairRequest, ordered: OrderKey, options: string): Edits | undefined {
  const code = ts.findAncestor(node, ts.isFunctionLike);
  const all = ordered.comparisons ?? [];
  const tests = all.map(({ term }) => term.at.node).filter(ts.isBinaryExpression);
  const [first] = tests;
  if (!code || first !== node || tests.length < all.length || !tests.every((test) => contains(code, test)))
    return undefined;
  const [whole, sign] = ladderOf(ts, tests) ?? [];
  if (whole && sign) return [replace(ts, whole, collation(turnedFor<Sides>(first, sign, first), options))];
  return tests.map((test) => replace(ts, test, js`${collation(test, options)} ${operatorOf(test)} 0`));
}

/** False inside `prop("name")`. */
const takesFunction = (ts: TypeScript, { parent }: ts.Node): boolean =>
  !ts.isCallExpression(parent) || !/^prop(erty)?$/.test(lastName(ts, parent.expression) ?? "");

/** A sort helper compares with `<`, so all that its key can do is to ignore case. */
function lowerCaseKey(ts: TypeScript, { key, node }: OrderKey): Edits | undefined {
  if (ignoresCase(key)) return undefined;
  if (ts.isStringLiteralLike(node) && takesFunction(ts, node))
    return /^[a-z_$][\w$]*$/i.test(node.text)
      ? [overwrite(node, `(item) => item.${node.text}.toLowerCase()`)]
      : undefined;
  const body = ts.isArrowFunction(node) && !ts.isBlock(node.body) ? node.body : undefined;
  return body && !ts.isArrayLiteralExpression(body) ? [replace(ts, body, js`${body}.toLowerCase()`)] : undefined;
}

export function collatedForms(request: RepairRequest, { ordered, messageId, term }: OwnFault): Candidate[] {
  const { host, site, node } = request;
  const { ts } = host;
  if (!ordered) return [];
  const options = messageId === "letterCase" ? "" : NUMERIC;
  const description = ordered.by === "collation" ? "Compare runs of digits as numbers" : "Compare with `localeCompare`";
  if (ordered.by === "collation") {
    const sides = plainCollation(ts, node, term);
    return [choice(description, [sides && [insert(sides[1].end, options)]])];
  }
  // A method of text would throw on anything else, where `<` did not.
  if (!isOnly(ordered.key.shape, "string") || mayBe(ordered.key.shape, "missing")) return [];
  if (site.kind !== "sorting") return [choice(description, [collatedTests(request, ordered, options)])];
  if (ordered.by !== "text") return options ? [] : [choice("Ignore case", [lowerCaseKey(ts, ordered)])];
  const { call } = site;
  const edit = insert(call.end - 1, `(a, b) => a.localeCompare(b${options})`);
  return call.arguments.length === 0 ? [choice(description, [[edit]])] : [];
}
