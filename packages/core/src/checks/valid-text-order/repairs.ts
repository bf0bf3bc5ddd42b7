// Changes the way in which two texts are compared.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { collation, isAlways, ladder, NUMERIC, type Sides, withLocale } from "../../edits/parts/comparisons.ts";
import { turnedFor } from "../../edits/parts/conditions.ts";
import { type Edits, insert, js, overwrite, replace } from "../../edits/source/code.ts";
import { accessPathOf } from "../../flow/access-paths.ts";
import type { TypeScript } from "../../host.ts";
import { ignoresCase } from "../../ir/keys.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import { comparedSides, operatorOf, unitOf } from "../../syntax/expressions.ts";
import { contains, lastName, parentOf, scopeAround, unwrap } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import type { OwnFault } from "./rule.ts";

export function fixedForms({ host, node }: RepairRequest): Candidate[] {
  const { ts } = host;
  const named = withLocale(ts, node, ', "en"');
  const [left, right] = (named && comparedSides(ts, node)) ?? [];
  const canRepeat = left && right && accessPathOf(host, left) && accessPathOf(host, right);
  const byCodeUnit = canRepeat && [replace(ts, node, ladder({ left, right }))];
  return [
    choice("Compare by code unit; results that were stored may no longer match", [byCodeUnit]),
    choice("Name the locale, which keeps the order of an English host", [named]),
  ];
}

function collatedTests({ host: { ts }, node }: RepairRequest, key: OrderKey, options: string): Edits | undefined {
  const tests = (key.comparisons ?? []).map(({ term }) => term.at.node);
  const isOwnTest = (test: ts.Node): test is ts.BinaryExpression =>
    ts.isBinaryExpression(test) && contains(scopeAround(ts, node), test);
  if (!tests.every(isOwnTest) || tests[0] !== node) return undefined;
  const whole = parentOf(ts, node);
  const rungs = tests.length === 2 ? match(ts, whole, "$p ? $x : $q ? $y : 0") : undefined;
  const sign = rungs && unwrap(ts, rungs.q) === tests[1] ? unitOf(ts, rungs.x) : undefined;
  if (sign) return [replace(ts, whole, collation(turnedFor<Sides>(tests[0], sign, tests[0]), options))];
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

export function collatedForms(request: RepairRequest, { ordered, messageId }: OwnFault): Candidate[] {
  const { host, site, node } = request;
  const { ts } = host;
  if (!ordered) return [];
  const options = messageId === "letterCase" ? "" : NUMERIC;
  if (ordered.by === "collation") return [choice("Compare runs of digits as numbers", [withLocale(ts, node, options)])];
  const description = "Compare with `localeCompare`";
  // A method of text would throw on anything else, where `<` did not.
  if (!isAlways(ordered.key.shape, "string")) return [];
  if (site.kind !== "sorting") return [choice(description, [collatedTests(request, ordered, options)])];
  if (ordered.by !== "text") return options ? [] : [choice("Ignore case", [lowerCaseKey(ts, ordered)])];
  const { call } = site;
  const edit = insert(call.end - 1, `(a, b) => a.localeCompare(b${options})`);
  return call.arguments.length === 0 ? [choice(description, [[edit]])] : [];
}
