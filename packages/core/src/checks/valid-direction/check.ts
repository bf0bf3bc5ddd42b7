// Finds an order that is the reverse of what the code's own names say. Names are all that it has to go by.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { codeOf, type Edits, overwrite, replace } from "../../edits/source/code.ts";
import type { Host, TypeScript } from "../../host.ts";
import { baseOfKey, type Direction, keyComparisonsIn, reversed } from "../../ir/keys.ts";
import { atNode, type Origin } from "../../ir/term.ts";
import { bareKeyOf } from "../../ir/walk.ts";
import { threeWayFor } from "../../lower/lowered-site.ts";
import { keysOfComparator, keysOfSorting, type OrderKey } from "../../lower/sort-keys.ts";
import { atUse } from "../../report/blame.ts";
import { keyName } from "../../report/names.ts";
import { asMethodCall, contains, isFunctionNode, nameOfFunction } from "../../syntax/nodes.ts";
import type { Check, Comparator, SortingCall } from "../check.ts";
import { type Claim, claimAround, invertedChoice, invertedFlagIn } from "./flags.ts";
import { directionNamedBy, type Measure, measureOf } from "./names.ts";
import { type ResultClaim, type Results, resultsOf } from "./results.ts";
import type { OwnFault } from "./rule.ts";

function sidesOf(ts: TypeScript, node: ts.Node): readonly ts.Expression[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const call = asMethodCall(ts, node);
  if (call?.method === "localeCompare") return [call.receiver, ...call.arguments];
  return call?.method === "compare" ? call.arguments : [];
}

function swapped(ts: TypeScript, node: ts.Node): Edits | undefined {
  const [left, right] = sidesOf(ts, node);
  return left && right && [replace(ts, left, codeOf(ts, right)), replace(ts, right, codeOf(ts, left))];
}

function reversingEdits({ host: { ts }, node, result, site }: RepairRequest, { ordered }: OwnFault): Edits | undefined {
  if (site.kind === "sorting") {
    if (!ts.isStringLiteralLike(node)) return swapped(ts, node);
    return [overwrite(node, node.getText().replace(node.text, node.text === "desc" ? "asc" : "desc"))];
  }
  const code = node === ordered.node ? ts.findAncestor(node, ts.isFunctionLike) : undefined;
  const all = (result ? keyComparisonsIn(result) : []).filter(({ key }) => bareKeyOf(key) === bareKeyOf(ordered.key));
  const edits = all.map(({ term: { at } }) => (code && contains(code, at.node) ? swapped(ts, at.node) : undefined));
  return edits.every((it) => it !== undefined) ? edits.flat() : undefined;
}

function reversals(request: RepairRequest, fault: OwnFault): Candidate[] {
  const description = fault.messageId === "flag" ? "Swap the two directions" : "Reverse the order";
  return [choice(description, [reversingEdits(request, fault)])];
}

const wordFor = (direction: Direction): string => (direction === 1 ? "ascending" : "descending");

function faultFor(
  ordered: OrderKey,
  messageId: OwnFault["messageId"],
  claim: Claim & Partial<ResultClaim>,
  at: Origin,
): OwnFault {
  const { name, wanted, end = "" } = claim;
  const base = baseOfKey(ordered.key);
  const data = {
    name: `\`${name}\``,
    key: base.op === "item" ? "the items" : keyName(base),
    wanted: wordFor(wanted),
    actual: wordFor(reversed(wanted)),
    end,
    extreme: (end === "start") === (wanted === 1) ? "highest" : "lowest",
  };
  return { messageId, data, at, term: ordered.comparison, grounds: "guessed", ordered };
}

/** A function that does nothing but sort a list in place. */
function sorterAround({ ts }: Host, sort: ts.Node): ts.Node | undefined {
  const block = ts.isExpressionStatement(sort.parent) ? sort.parent.parent : undefined;
  return block && ts.isBlock(block) && block.statements.length === 1 ? block.parent : undefined;
}

function claimOfFunction({ ts }: Host, code: ts.Node | undefined, measure: Measure): Claim | undefined {
  const name = code && isFunctionNode(ts, code) ? nameOfFunction(ts, code) : undefined;
  const wanted = name === undefined ? undefined : directionNamedBy(name, measure);
  return name !== undefined && wanted ? { name, wanted } : undefined;
}

function faultAtSort(
  host: Host,
  sort: ts.Node,
  ordered: OrderKey,
  measure: Measure,
  results: Results,
  at: Origin,
): OwnFault | undefined {
  const isContrary = ({ wanted, isReversed }: Claim & Partial<ResultClaim>): boolean =>
    ordered.direction() === (isReversed ? wanted : reversed(wanted));
  const flag = results.mayBeReversed ? undefined : claimAround(host.ts, sort, measure);
  const claims = [flag, claimOfFunction(host, sorterAround(host, sort), measure), ...results.claims].filter(
    (it) => it !== undefined,
  );
  // Where the names disagree with each other, there is no telling which is right.
  const [first] = claims;
  if (!first || !claims.every(isContrary)) return undefined;
  return faultFor(ordered, "end" in first ? "taken" : "name", first, at);
}

function inComparator({ host, site, lowered, reading }: Comparator): OwnFault | undefined {
  const sign = threeWayFor(lowered, reading.result, site.consumer);
  const keys = keysOfComparator(sign);
  const [ordered] = keys;
  const measure = ordered && measureOf(ordered.key);
  if (!ordered?.comparison || !measure) return undefined;
  const { at } = ordered.comparison;
  const named = claimOfFunction(host, lowered.entry, measure);
  // With several keys, the name may be about any of them.
  if (named && keys.every(({ direction }) => direction() === reversed(named.wanted))) {
    const isInOwnBody = at.frame?.callee === lowered.entry;
    return faultFor(
      ordered,
      "name",
      named,
      isInOwnBody || !lowered.entry ? at : { node: lowered.entry, frame: at.frame },
    );
  }
  const { kind, direction } = site.consumer;
  const sort = kind === "sort" && site.handover && host.ts.isCallExpression(site.handover) ? site.handover : undefined;
  const results = sort && resultsOf(host, sort, measure);
  // A table that passes its direction also applies it.
  const flag = direction || results?.mayBeReversed ? undefined : invertedFlagIn(host.ts, sign, ordered.key, measure);
  if (flag) return faultFor(ordered, "flag", flag, atUse(at));
  const isOneWay = keys.every((key) => key.direction() === ordered.direction());
  return results && isOneWay ? faultAtSort(host, sort, ordered, measure, results, atUse(at)) : undefined;
}

function inSorting({ host, shapes, sorting }: SortingCall): OwnFault | undefined {
  const [ordered] = keysOfSorting(host, shapes, sorting);
  const measure = ordered && measureOf(ordered.key);
  if (!ordered || !measure) return undefined;
  const results = resultsOf(host, sorting.call, measure);
  const [direction] = sorting.directions;
  const flag = direction && !results.mayBeReversed ? invertedChoice(host.ts, direction, measure) : undefined;
  if (flag && direction) return faultFor(ordered, "flag", flag, atNode(direction));
  return faultAtSort(host, sorting.call, ordered, measure, results, atNode(direction ?? sorting.node));
}

export const check: Check<OwnFault> = { inMeaning: inComparator, atSorting: inSorting, repairs: reversals };
