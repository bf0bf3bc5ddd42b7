// Whether a list is sorted only so that it can be compared with another, or serve as a key.
import type ts from "typescript";
import {
  type DirectUse,
  isEqualityOperand,
  isHookDependency,
  isOutside,
  keepsOrder,
  makesText,
  methodOf,
  type Use,
} from "../../flow/direct-uses.ts";
import type { ListCall } from "../../flow/list-calls.ts";
import { usesOf, usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { asBinary, EQUAL, UNEQUAL } from "../../syntax/expressions.ts";
import {
  isFunctionLiteral,
  isMemberAccess,
  lastName,
  parentOf,
  returnedExpressions,
  unwrap,
} from "../../syntax/nodes.ts";
import { lastWordOf } from "../../syntax/words.ts";
import { assumes } from "../evidence.ts";

const EQUALITY_TEST =
  /^(?:(?:to|is|are|not)?(?:deep|strict|shallow|fast|arrays?)*equals?(?:deep|arrays?)?|eql|same|toBe|toMatchObject)$/i;
const KEYED_METHOD = /^(has|get|set|add|delete|includes|indexOf)$/;

const isKeyName = (name: string | undefined): boolean =>
  /^(key|id|hash|signature|fingerprint|digest|checksum|etag)$/.test(lastWordOf(name));

/** `isEqual(list, …)`, or an assertion such as `expect(list).toEqual(…)`. */
export function isEqualityTest(host: Host, use: DirectUse): boolean {
  if (use.kind !== "argument") return false;
  const name = lastName(host.ts, use.call.expression);
  const asserts = isMemberAccess(host.ts, parentOf(host.ts, use.call))
    ? usesOf(host, use.call, ({ kind }) => kind === "member")
    : [];
  return [name, ...asserts.map(methodOf)].some((it) => EQUALITY_TEST.test(it ?? ""));
}

/** `other[index]`, set against the same place of this list. */
function comparesPlaces(ts: TypeScript, test: ts.Node): boolean {
  const isPlace = (side: ts.Node): boolean =>
    ts.isElementAccessExpression(side) && ts.isIdentifier(side.argumentExpression);
  const equality = asBinary(ts, test, [...EQUAL, ...UNEQUAL]);
  return !!equality && [equality.left, equality.right].some((side) => isPlace(unwrap(ts, side)));
}

function isComparingCall(ts: TypeScript, { name, callback, rest: [first] }: ListCall): boolean {
  // Text that is meant for people has a space after each item.
  if (name === "join") return !!first && ts.isStringLiteralLike(first) && /^[^\s\w]+$/.test(first.text);
  const isPairwise = (name === "every" || name === "some") && !!callback && isFunctionLiteral(ts, callback);
  return isPairwise && returnedExpressions(ts, callback).every((test) => comparesPlaces(ts, test));
}

function isComparisonOrKey(host: Host, use: Use): boolean {
  const { ts } = host;
  const textFrom = use.via.findIndex(makesText);
  const isText = textFrom >= 0;
  if (isText && use.via.slice(textFrom).some((step) => step.kind === "alias" && isKeyName(step.name))) return true;
  if (use.kind === "list") return isComparingCall(ts, use.call);
  if (use.kind === "member") return comparesPlaces(ts, parentOf(ts, use.node));
  if (use.kind === "markup") return use.attribute === "key";
  if (use.kind === "stored") return /^(query|cache)Key$/.test(use.name ?? "") || (isText && isHookDependency(ts, use));
  if (use.kind !== "argument") return use.kind === "key" || isEqualityOperand(use);
  const callee = lastName(ts, use.call.expression) ?? "";
  return isEqualityTest(host, use) || isKeyName(callee) || (isText && use.index === 0 && KEYED_METHOD.test(callee));
}

/** The uses in other files are taken to be like those in sight. */
export function isOnlyCompared(host: Host, sort: ts.Node): boolean {
  const carriesOrder = (use: Use): boolean => keepsOrder(use) || makesText(use) || use.kind === "stored";
  const picksByPlace = (use: Use): boolean =>
    use.kind === "list" && use.call.does.drops === "place" && use.call.rest.length > 0;
  const isSilent = (use: Use): boolean =>
    isOutside(use) || use.kind === "tested" || (use.kind === "member" && use.name === "length");
  const uses = usesOfSorted(
    host,
    sort,
    (use) => carriesOrder(use) && !picksByPlace(use) && !isComparisonOrKey(host, use),
  );
  const others = uses.filter((use) => !isComparisonOrKey(host, use));
  return others.length < uses.length && others.every(isSilent);
}

/** Whether any fixed order will do for a sort. */
export function takesAnyOrder(host: Host, sort: ts.Node | undefined): boolean {
  return !!sort && assumes(host, "any-fixed-order") && isOnlyCompared(host, sort);
}
