// Finds a table of ranks whose first entry, or whose missing ones, end up in the wrong place.
import type ts from "typescript";
import { holdsPositions } from "../../evidence/made/producers.ts";
import { shapesOf } from "../../evidence/types/shape-reader.ts";
import type { Host } from "../../host.ts";
import { partsOfKey } from "../../ir/keys.ts";
import { isIndex } from "../../ir/operators.ts";
import { isOfLiterals, literalsIn, type Primitive, type Variant, withoutMissing } from "../../ir/shape.ts";
import { argOf, fallbackOf, isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { reachable, withoutAssumptions } from "../../ir/walk.ts";
import { keyName, shown } from "../../report/names.ts";
import { primitiveSource } from "../../report/witness.ts";
import { isInProgram } from "../../syntax/bindings.ts";
import { asMethodCall, unwrap } from "../../syntax/nodes.ts";
import type { Detector } from "./rule.ts";

const mayEqual = ({ shape }: Term, value: Primitive): boolean =>
  !isOfLiterals(shape) || literalsIn(shape).map(String).includes(String(value));

/** The entries of a literal table, which is lowered as one test for each. */
function entriesIn(lookUp: Term): { name: Primitive; rank: Primitive }[] {
  const entries = [];
  let rest = lookUp;
  for (; rest.op === "cond"; rest = argOf(rest, 2)) {
    const [key, name] = argOf(rest, 0).args;
    if (!key || name?.op !== "const") return [];
    if (mayEqual(key, name.value)) entries.push({ name: name.value, rank: argOf(rest, 1).value });
  }
  return rest.op === "absent" ? entries : [];
}

function givesPosition(host: Host, lookUp: Term): boolean {
  const { ts } = host;
  const { node } = lookUp.at;
  if (isIndex(lookUp)) return lookUp.op === "opaque" || argOf(lookUp, 0).op === "list";
  const table = ts.isElementAccessExpression(node)
    ? node.expression
    : lookUp.detail.role === "entry"
      ? asMethodCall(ts, node)?.receiver
      : undefined;
  return table !== undefined && isInProgram(host, node) && holdsPositions(host, table);
}

function displaced(host: Host, lookUp: Term, fallback: Term): { first: string; next: string } | undefined {
  const limit = fallback.op === "const" ? fallback.value : fallback.name === "length" ? Infinity : undefined;
  if (typeof limit !== "number" || limit <= 0) return undefined;
  const entries = entriesIn(lookUp);
  if (entries.length === 0)
    return givesPosition(host, lookUp) ? { first: "the first entry", next: "the second" } : undefined;
  const first = entries.find(({ rank }) => rank === 0);
  const next = entries.findLast(({ rank }) => typeof rank === "number" && rank > 0 && rank <= limit);
  return first && next ? { first: primitiveSource(first.name), next: primitiveSource(next.name) } : undefined;
}

function lookUpNode({ ts }: Host, cond: Term): ts.Node {
  const { node } = cond.at;
  return ts.isBinaryExpression(node) ? unwrap(ts, node.left) : argOf(cond, 0).at.node;
}

/** `RANK[kind] || 9` */
export const zeroRankIn: Detector = ({ key }, { host }) => {
  for (const term of partsOfKey(key)) {
    const no = fallbackOf(term);
    if (no?.sides !== NEITHER || !isOneSided(term)) continue;
    const lookUp = withoutAssumptions(argOf(term, 0));
    const pair = displaced(host, lookUp, no);
    if (!pair) continue;
    const data = {
      ...pair,
      lookUp: shown(lookUpNode(host, term)),
      fallback: no.op === "const" ? primitiveSource(no.value) : shown(no.at.node),
    };
    return { messageId: isIndex(lookUp) ? "zeroIndex" : "zeroRank", data, at: term.at, term };
  }
  return undefined;
};

/** The names in a literal table or list that a key is looked up in, and that key. */
function namesRanked(term: Term): { names: Primitive[]; key: Term } | undefined {
  const [first, second] = term.args;
  if (term.op === "absent" && first && second) return { names: String(second.value).split(","), key: first };
  const isListed = term.name === "seq.indexOf" && first?.op === "list" && first.args.every(({ op }) => op === "const");
  return isListed && second ? { names: first.args.map(({ value }) => value), key: second } : undefined;
}

/** `["high", "low"].indexOf(level)` in rising order, with nothing else in the comparator that asks about the list. */
export const unlistedIn: Detector = ({ key, lowered, direction, comparison, comparisons }, { host, sign }) => {
  const ranked = isIndex(key) && !lowered.evidence.policy.holds("all-listed") ? namesRanked(key) : undefined;
  if (!ranked?.names.length) return undefined;
  const mayRise = comparisons?.some(({ by, isForward }) => by === "difference" && isForward);
  const asksAgain = (part: Term): boolean =>
    (part.name === "seq.includes" && argOf(part, 0).key === argOf(key, 0).key) ||
    (part.args.some((arg) => arg.key === key.key) && part.args.some(({ op }) => op === "const"));
  const rises = direction() ? direction() === 1 : mayRise;
  if (!rises || (sign && reachable(sign).some(asksAgain))) return undefined;
  const isUnlisted = (it: Variant): boolean => it.kind !== "literal" || !ranked.names.includes(it.value);
  const other = ranked.key.shape.variants.find(isUnlisted);
  // The declared result of a helper may be narrower than what its body shows.
  const [argument] = asMethodCall(host.ts, key.at.node)?.arguments ?? [];
  if (!other || (argument && !shapesOf(host).ofNode(argument).variants.some(isUnlisted))) return undefined;
  const value = other.kind === "literal" ? primitiveSource(other.value) : "a value that is not listed";
  const data = { lookUp: shown(key.at.node), value, first: primitiveSource(ranked.names[0]) };
  return { messageId: "unlisted", data, term: comparison };
};

/** A table that lacks a member of its key's type may leave it to the default. With a name too many, it is out of date. */
export const staleTableIn: Detector = ({ key }) => {
  for (const { names, key: ranked } of reachable(key).flatMap((term) => namesRanked(term) ?? [])) {
    const members = literalsIn(withoutMissing(ranked.shape)).map(String);
    const listed = names.map(String);
    if (!isOneSided(ranked) || !isOfLiterals(ranked.shape)) continue;
    const lacking = members.find((it) => !listed.includes(it));
    const spare = listed.find((it) => !members.includes(it));
    if (lacking === undefined || spare === undefined) continue;
    return { messageId: "staleTable", data: { key: keyName(ranked), lacking, spare } };
  }
  return undefined;
};
