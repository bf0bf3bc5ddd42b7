// Finds an order that is the reverse of what the code's own names say. Names are all that it has to go by.
import type ts from "typescript";
import { type Candidate, choice, type RepairRequest } from "../../edits/candidate.ts";
import { type Edits, overwrite, replace } from "../../edits/source/code.ts";
import type { Host, TypeScript } from "../../host.ts";
import { baseOfKey, type Direction, reversed } from "../../ir/keys.ts";
import { atNode, type Origin } from "../../ir/term.ts";
import type { OrderKey } from "../../lower/sort-keys.ts";
import { atUse } from "../../report/blame.ts";
import { keyName } from "../../report/names.ts";
import { contains, nameOfFunction } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import type { Check, Comparator, SortingCall } from "../check.ts";
import { orderOfComparator, orderOfSorting, type SortOrder } from "../sort-order.ts";
import { claimAround, invertedChoice, invertedFlagIn } from "./flags.ts";
import { type Claim, directionNamedBy, type Measure, measureOf } from "./names.ts";
import { namesOfResult } from "./results.ts";
import type { OwnFault } from "./rule.ts";

function swapped(ts: TypeScript, node: ts.Node): Edits | undefined {
  const sides = ts.isBinaryExpression(node)
    ? { x: node.left, y: node.right }
    : match(ts, node, "$t ? $x : $y", "$x.localeCompare($y)", "$t.compare($x, $y)");
  return sides && [replace(ts, sides.x, sides.y), replace(ts, sides.y, sides.x)];
}

function reversingEdits({ host: { ts }, node }: RepairRequest, { ordered }: OwnFault): Edits | undefined {
  if (ts.isStringLiteralLike(node))
    return [overwrite(node, node.getText().replace(node.text, node.text === "desc" ? "asc" : "desc"))];
  if (!ordered.comparisons) return swapped(ts, node);
  const code = node === ordered.node ? ts.findAncestor(node, ts.isFunctionLike) : undefined;
  const places = ordered.comparisons.map(({ term }) => term.at.node);
  const edits = places.map((place) => (code && contains(code, place) ? swapped(ts, place) : undefined));
  return edits.every((it) => it !== undefined) ? edits.flat() : undefined;
}

function reversals(request: RepairRequest, fault: OwnFault): Candidate[] {
  const description = fault.messageId === "flag" ? "Swap the two directions" : "Reverse the order";
  return [choice(description, [reversingEdits(request, fault)])];
}

const wordFor = (direction: Direction): string => (direction === 1 ? "ascending" : "descending");

function faultFor(ordered: OrderKey, messageId: OwnFault["messageId"], claim: Claim, at: Origin): OwnFault {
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
  const name = nameOfFunction(ts, code);
  const wanted = name === undefined ? undefined : directionNamedBy(name, measure);
  return name !== undefined && wanted ? { name, wanted } : undefined;
}

/** `flag` is a test that picks the opposite of what it names. The sorted list may be reversed to make up for it. */
function faultAtSort(
  { host, sort, keys }: SortOrder,
  ordered: OrderKey,
  measure: Measure,
  flag: Claim | undefined,
  at: Origin,
): OwnFault | undefined {
  const results = sort && namesOfResult(host, sort, measure);
  if (flag && !results?.mayBeReversed) return faultFor(ordered, "flag", flag, at);
  if (!results) return undefined;
  const guard = results.mayBeReversed ? undefined : claimAround(host.ts, sort, measure);
  const sorter = claimOfFunction(host, sorterAround(host, sort), measure);
  const claims = [guard, sorter, ...results.claims].filter((it) => it !== undefined);
  // Where the names disagree with each other, there is no telling which is right.
  const isContrary = ({ wanted, isReversed }: Claim): boolean =>
    (ordered.comparison ? keys : [ordered]).every(
      (key) => key.direction() === (isReversed ? wanted : reversed(wanted)),
    );
  const [first] = claims;
  return first && claims.every(isContrary) ? faultFor(ordered, first.end ? "taken" : "name", first, at) : undefined;
}

function inComparator(comparator: Comparator): OwnFault | undefined {
  const { host, site, lowered } = comparator;
  const order = orderOfComparator(comparator);
  const { keys, sign } = order;
  const [ordered] = keys;
  const measure = ordered && measureOf(ordered.key);
  if (!ordered?.comparison || !measure || !sign) return undefined;
  const { at } = ordered.comparison;
  const { entry } = lowered;
  const named = claimOfFunction(host, entry, measure);
  // With several keys, the name may be about any of them.
  if (named && keys.every(({ direction }) => direction() === reversed(named.wanted)))
    return faultFor(
      ordered,
      "name",
      named,
      entry && at.frame?.callee !== entry ? { node: entry, frame: at.frame } : at,
    );
  // A table that passes its direction also applies it.
  const flag = site.consumer.direction ? undefined : invertedFlagIn(host.ts, sign, ordered.key, measure);
  return faultAtSort(order, ordered, measure, flag, atUse(at));
}

function inSorting(call: SortingCall): OwnFault | undefined {
  const order = orderOfSorting(call);
  const [ordered] = order.keys;
  const measure = ordered && measureOf(ordered.key);
  if (!measure) return undefined;
  const [direction] = call.sorting.directions;
  const flag = direction && invertedChoice(call.host.ts, direction, measure);
  return faultAtSort(order, ordered, measure, flag, atNode(direction ?? call.sorting.node));
}

export const check: Check<OwnFault> = { inMeaning: inComparator, atSorting: inSorting, repairs: reversals };
