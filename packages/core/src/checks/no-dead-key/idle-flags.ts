// Finds a direction flag, or an argument of `sortBy` or `orderBy`, that never changes the order.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { evaluator, OPEN } from "../../ir/evaluate.ts";
import { byStanding, keyComparisonsIn, partsAboveKeys, wayOf } from "../../ir/keys.ts";
import { literalsIn } from "../../ir/shape.ts";
import { atNode, BOTH, isCapturedChoice, partsOfCond, type Term } from "../../ir/term.ts";
import { bareKeyOf } from "../../ir/walk.ts";
import { shown } from "../../report/names.ts";
import { primitiveSource } from "../../report/witness.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { branchAt } from "../../syntax/branches.ts";
import { isFunctionLiteral, literalText, returnedExpressions } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import type { OwnFault } from "./rule.ts";
import { copyAmong, mentionsDirection } from "./unused-comparisons.ts";

/** Both compare one key alone, in the same way, and give the same sign however the items stand on it. */
function giveOneOrder(one: Term, other: Term): boolean {
  const [first, ...rest] = [one, other].flatMap(keyComparisonsIn);
  if (!first || rest.some((it) => wayOf(it) !== wayOf(first))) return false;
  return [-1, 0, 1].every((standing) => {
    const evaluate = evaluator(byStanding((key) => (bareKeyOf(key) === bareKeyOf(first.key) ? standing : undefined)));
    const [sign, otherSign] = [one, other].map(evaluate).map((it) => (it === OPEN ? NaN : Math.sign(Number(it))));
    return sign === otherSign;
  });
}

const facesBothWays = (term: Term): boolean =>
  new Set(keyComparisonsIn(term).map(({ isForward }) => isForward)).size > 1;

/** The values of `"asc" | "desc"` or `1 | -1`. */
function valuesIfAllTrue({ shape, detail }: Term): string[] {
  if (shape.mayBeAbsent || detail.undeclared) return [];
  const values = literalsIn(shape).filter(Boolean).map(primitiveSource);
  // The checker orders a union by when it first met each member, which differs between runs.
  return values.length === 2 && shape.variants.length === 2 ? values.toSorted() : [];
}

/** `tracksMissing`: a type without `undefined` can be believed. */
export function idleFlagIn(ts: TypeScript, root: Term, tracksMissing: boolean): OwnFault | undefined {
  for (const term of partsAboveKeys(root).filter(isCapturedChoice)) {
    const [test, yes, no] = partsOfCond(term);
    const flag = branchAt(ts, term.at.node)?.test;
    if (!flag) continue;
    const isFlip =
      yes.mirror === no.key || [yes, no].some((it) => it.op === "negate") || Number(yes.value) * Number(no.value) < 0;
    const values = tracksMissing && isFlip && (test.op === "outer" || test.op === "get") ? valuesIfAllTrue(test) : [];
    if (values.length > 0) {
      const data = { flag: shown(flag), values: values.join(" or ") };
      return { messageId: "alwaysTrue", data, at: { ...term.at, node: flag }, term };
    }
    // Two modes of a list may share an order, and only spell it differently.
    const isDirection = mentionsDirection(ts, flag) || facesBothWays(term);
    if (isDirection && yes.sides === BOTH && no.sides === BOTH && giveOneOrder(yes, no))
      return { messageId: "sameBranches", data: { flag: shown(flag) }, at: term.at, term };
  }
  return undefined;
}

function hasField({ checker }: Host, list: ts.Expression | undefined, name: string): boolean {
  return list !== undefined && typeAt(checker, list).getNumberIndexType()?.getProperty(name) !== undefined;
}

export function idleArgumentIn(host: Host, { method, list, keys, directions }: Sorting): OwnFault | undefined {
  const { ts } = host;
  const takesNames = method === "sortBy" || (method === "orderBy" && directions.length === 0);
  const asKey = takesNames ? keys.slice(1).find((key) => literalText(ts, key) === "desc") : undefined;
  if (asKey && !hasField(host, list, "desc"))
    return {
      messageId: method === "sortBy" ? "directionAsKey" : "directionAmongKeys",
      data: { method },
      at: atNode(asKey),
    };

  const negated = keys.find((key) => /^-[a-z_]/i.test(literalText(ts, key) ?? ""));
  if (negated) return { messageId: "negatedName", data: { method, key: negated.getText() }, at: atNode(negated) };

  const empty = keys.find((key) => isFunctionLiteral(ts, key) && returnedExpressions(ts, key).length === 0);
  if (empty) return { messageId: "noKeyReturned", data: {}, at: atNode(empty) };

  const misspelt = directions.find(
    (it) => /^desc(ending)?$/i.test(literalText(ts, it) ?? "") && literalText(ts, it) !== "desc",
  );
  if (misspelt) return { messageId: "unknownDirection", data: { direction: misspelt.getText() }, at: atNode(misspelt) };

  // A variable may hold a list of keys.
  if (keys.length === 0 || !keys.every((key) => literalText(ts, key) !== undefined || isFunctionLiteral(ts, key)))
    return undefined;
  const last = directions[keys.length - 1];
  const spare = directions
    .slice(keys.length)
    .find((it) => literalText(ts, it) !== undefined && literalText(ts, it) !== literalText(ts, last));
  if (spare) return { messageId: "spareDirection", data: { direction: spare.getText() }, at: atNode(spare) };

  return copyAmong(host, keys);
}
