// Finds a search, or another function for sorted input, whose list is in another order or in none.
import type ts from "typescript";
import { choice, nothingToCheck, quote } from "../../edits/candidate.ts";
import { overwrite } from "../../edits/source/code.ts";
import { isInTest } from "../../evidence/values/names.ts";
import { lastOrderingOf, type Ordering } from "../../flow/backward/orderings.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host } from "../../host.ts";
import { collatorFor, DEFAULT_LOCALE } from "../../ir/builtins.ts";
import { reversed } from "../../ir/keys.ts";
import { atNode } from "../../ir/term.ts";
import { lineOf } from "../../report/conditions.ts";
import { quoted } from "../../report/names.ts";
import { sortingsIn } from "../../sites/arrays/sortings.ts";
import { searchCalledBy, type SearchSite } from "../../sites/searches/search-sites.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { literalAt } from "../../syntax/expressions.ts";
import { contains } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import { comparesItems, type Order, orderExpectedBy, orderLeftBy, wordsFor } from "./orders.ts";
import type { OwnFault } from "./rule.ts";

type Key = string | number;

function keyAt(host: Host, element: ts.Expression, { fields, ignoresCase }: Order): Key | undefined {
  const { ts } = host;
  const [source, other] = ts.isSpreadElement(element) ? [] : sourcesOf(host, element, { path: fields });
  if (source?.kind !== "value" || other || source.path.length > 0) return undefined;
  const { value } = literalAt(ts, source.node) ?? {};
  if (typeof value === "string") return ignoresCase ? value.toLowerCase() : value;
  return typeof value === "number" ? value : undefined;
}

/** Nothing, unless they are all numbers or all text. */
function writtenKeys(host: Host, list: ts.ArrayLiteralExpression, order: Order): Key[] | undefined {
  const keys = list.elements.flatMap((element) => keyAt(host, element, order) ?? []);
  return keys.length === list.elements.length && keys.every((key) => typeof key === typeof keys[0]) ? keys : undefined;
}

/** Two neighbours that are out of order or, where only repeats must be neighbours, a key that comes again after another. */
function wrongPair(
  keys: readonly Key[],
  { by, direction }: Order,
  { dropsRepeats }: SearchSite,
): [Key, Key] | undefined {
  const collator = collatorFor(DEFAULT_LOCALE, JSON.stringify({ numeric: by === "numeric locale" }));
  const isAbove = (upper: Key, lower: Key): boolean =>
    by === "value" ? upper > lower : collator.compare(String(upper), String(lower)) > 0;
  for (const [index, one] of keys.entries()) {
    const next = keys[index + 1] ?? one;
    if (dropsRepeats && one !== next && keys.indexOf(next) < index) return [next, one];
    if (!dropsRepeats && (direction === 1 ? isAbove(one, next) : isAbove(next, one))) return [one, next];
  }
  return undefined;
}

type Found = Pick<OwnFault, "messageId" | "data" | "sortedWith">;

function clashes({ dropsRepeats }: SearchSite, expected: Order, actual: Order): boolean {
  if (expected.fields.join() !== actual.fields.join()) {
    // An item may convert to its key, and repeats of a whole item tie on every field.
    if (expected.fields.length === 0 || actual.fields.length === 0) return false;
    // A list that is cut down to one group is in order of its next key.
    return !actual.laterFields?.some((fields) => fields.join() === expected.fields.join());
  }
  if (dropsRepeats) return false;
  return (
    expected.direction !== actual.direction || expected.by !== actual.by || expected.ignoresCase !== actual.ignoresCase
  );
}

function faultOf(host: Host, site: SearchSite, expected: Order, ordering: Ordering): Found | undefined {
  const { ts } = host;
  const { node, isReversed, mayBeFewer } = ordering;
  if (ts.isArrayLiteralExpression(node)) {
    const written = mayBeFewer ? undefined : writtenKeys(host, node, expected);
    const keys = (isReversed ? written?.toReversed() : written) ?? [];
    const [first, second] = wrongPair(keys, expected, site) ?? [];
    const data = { expected: wordsFor(expected), first: JSON.stringify(first), second: JSON.stringify(second) };
    return first === undefined ? undefined : { messageId: site.dropsRepeats ? "apart" : "unsorted", data };
  }
  const where = lineOf(node, site.call);
  if (listCallAt(ts, node)?.does.order === "shuffled")
    return { messageId: "shuffled", data: { expected: wordsFor(expected), where } };
  const sorting = sortingsIn(host, node.getSourceFile(), (_, work) => work()).find(({ call }) => call === node);
  const left = sorting && orderLeftBy(host, sorting);
  const actual = left && isReversed ? { ...left, direction: reversed(left.direction) } : left;
  if (!actual || !clashes(site, expected, actual)) return undefined;
  const data = { expected: wordsFor(expected, actual), actual: wordsFor(actual, expected), where };
  return { messageId: "otherOrder", data, sortedWith: isReversed ? undefined : sorting?.comparator };
}

function wrongInputAt(host: Host, site: SearchSite): OwnFault | undefined {
  const { ts } = host;
  const { call, list, dropsRepeats } = site;
  // A test may well ask what a search does with bad input.
  const ordering = isInTest(call)
    ? undefined
    : lastOrderingOf(host, list, (other) => searchCalledBy(host, other) !== undefined);
  const expected = ordering && orderExpectedBy(host, site);
  const found = ordering && expected && faultOf(host, site, expected, ordering);
  if (!found) return undefined;
  const data = {
    ...found.data,
    search: (ts.isCallExpression(call) ? quoted(call.expression) : undefined) ?? "This search",
    list: (ts.isIdentifier(list) || ts.isPropertyAccessExpression(list) ? quoted(list) : undefined) ?? "its list",
    harm: dropsRepeats ? "repeats can stay" : "the search can land in the wrong place",
  };
  return { ...found, data, at: atNode(call) };
}

export const check: Check<OwnFault> = {
  atSite: (host, site) => (site.kind === "search" ? wrongInputAt(host, site) : undefined),
  repairs({ host, site }, { sortedWith }) {
    const { ts } = host;
    if (site.kind !== "search" || site.weighing.kind !== "comparator" || site.direction !== 1) return [];
    const { comparator } = site.weighing;
    if (!sortedWith || !ts.isIdentifier(sortedWith) || !contains(site.call, comparator)) return [];
    const [here, there] = [comparator, sortedWith].map((place) => lexicalDeclaration(ts, sortedWith.text, place));
    if (!here || here !== there || !comparesItems(host, comparator)) return [];
    const description = `Search with ${quote(sortedWith.text)}, which sorted the list`;
    return [choice(description, [[overwrite(comparator, sortedWith.text)]], { check: nothingToCheck })];
  },
};
