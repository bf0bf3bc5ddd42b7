// Finds a test that leaves a key or a special case with nothing to do.
import type ts from "typescript";
import { isReadAsObject } from "../../evidence/comparator/untyped-objects.ts";
import { shapesOf } from "../../evidence/types/shape-reader.ts";
import { ELEMENT, type Source } from "../../flow/backward/trail.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { evaluator, type Given, OPEN } from "../../ir/evaluate.ts";
import { fieldsOf } from "../../ir/keys.ts";
import { isEquality, nullTested } from "../../ir/operators.ts";
import { isOnly, literalsIn } from "../../ir/shape.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, FIRST, isOneSided, partsOfCond, type Term } from "../../ir/term.ts";
import { isFunctionOf, reachable } from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { atUse } from "../../report/blame.ts";
import { keyName, shown } from "../../report/names.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { asBinary, EQUAL, UNEQUAL } from "../../syntax/expressions.ts";
import { alternatives } from "../../syntax/nodes.ts";
import type { Comparator } from "../check.ts";
import type { OwnFault } from "./rule.ts";

/** `row.due ? 0 : row.due`, or `row.name && ""`: the value is used only where there is none. */
export function invertedGuardIn(host: Host, key: Term): OwnFault | undefined {
  const [only, other] = key.args.filter(isOneSided);
  if (key.op === "builtin" || key.op === "assume") return only && !other ? invertedGuardIn(host, only) : undefined;
  if (key.op !== "cond" || key.at.isModel) return undefined;
  const [test, yes, no] = partsOfCond(key);
  const tested = nullTested(test);
  const [value, ifMissing, ifPresent] = tested ? [tested, yes, no] : [test, no, yes];
  const isRead = slotsDenoted(value).length > 0 && !isOnly(value.shape, "boolean");
  if (!isRead || ifPresent.op !== "const" || ifMissing.op === "cond" || !isOneSided(ifMissing)) return undefined;
  // `row.pinned && 1` ranks by presence.
  if (host.ts.isBinaryExpression(key.at.node) && ifPresent.value) return undefined;
  const data = { key: keyName(value) };
  return isFunctionOf(ifMissing, value) ? { messageId: "invertedGuard", data, at: key.at } : undefined;
}

/** The texts that an expression may start with. `isWhole`: nothing follows. */
function startsOf(ts: TypeScript, node: ts.Node): { text: string; isWhole: boolean }[] {
  if (ts.isStringLiteralLike(node)) return [{ text: node.text, isWhole: true }];
  if (!ts.isTemplateExpression(node)) return [{ text: "", isWhole: false }];
  const [first] = node.templateSpans;
  return (first ? alternatives(ts, first.expression) : []).map((it) => ({
    text: node.head.text + (ts.isStringLiteralLike(it) ? it.text : ""),
    isWhole: false,
  }));
}

type Place = Pick<ComparatorSite, "items" | "within">;

/** Why a test of a value against a text fails for every item, if it does. */
function whyNeverMatches({ host, evidence }: LoweredSite, site: Place, root: Term, test: Term): string | undefined {
  const [value, wanted] = test.args;
  const text = wanted?.value;
  if (!value || typeof text !== "string") return undefined;
  // A table, an `in` or a `switch` is lowered to such tests too, and may well list more than occurs.
  const equates = isEquality(test) && asBinary(host.ts, test.at.node, [...EQUAL, ...UNEQUAL]) !== undefined;
  if (!equates && !/^(text\.(starts|ends)With|seq\.includes)$/.test(test.name)) return undefined;
  if (/^text\.to\w*LowerCase$/.test(value.name) && text !== text.toLowerCase()) return "the text is in lower case";
  if (/^text\.to\w*UpperCase$/.test(value.name) && text !== text.toUpperCase()) return "the text is in upper case";
  // A shared comparator may have cases that only its other users need.
  if (site.within || atUse(test.at) !== test.at) return undefined;
  if (equates && value.op === "item") {
    if (evidence.items().areEntries) return "each item is a pair of key and value";
    if (isReadAsObject(root, value, true) && !evidence.policy.holds("untyped-items-have-text"))
      return "each item is an object";
  }
  const path = fieldsOf(value);
  if (!site.items || !path || !(equates || test.name === "text.startsWith")) return undefined;
  if (assignmentsToField(host.ts, site.items.getSourceFile(), path.at(-1) ?? "").length > 0) return undefined;
  const sources = sourcesOf(host, site.items, { path: [ELEMENT, ...path] });
  // Rows that are written out may get the pinned one any day.
  const mayMatch = ({ kind, node, path: rest, route }: Source): boolean =>
    route.some((step) => host.ts.isArrayLiteralExpression(step.node)) ||
    kind !== "value" ||
    rest.length > 0 ||
    startsOf(host.ts, node).some((start) =>
      start.isWhole && equates
        ? start.text === text
        : start.text.startsWith(text) || (!start.isWhole && text.startsWith(start.text)),
    );
  return sources.length > 0 && !sources.some(mayMatch) ? "no item is made with that text" : undefined;
}

/** A pin that no item can match, or a test of the type of an `Object.entries` pair. */
export function settledTestIn(lowered: LoweredSite, site: Place, root: Term): OwnFault | undefined {
  for (const test of reachable(root)) {
    if (!isOneSided(test) || test.at.isModel) continue;
    const asksType = test.name === "typeof" && argOf(test, 0).op === "item" && atUse(test.at) === test.at;
    if (asksType && !site.within && lowered.evidence.items().areEntries)
      return { messageId: "typeOfPair", data: { test: shown(test.at.node) }, at: test.at };
    const reason = whyNeverMatches(lowered, site, root, test);
    if (reason) return { messageId: "neverMatches", data: { test: shown(test.at.node), reason }, at: test.at };
  }
  return undefined;
}

/** Settles the tests for a missing item, where the first is `undefined` and the second is there. */
const firstIsUndefined: Given = (term, usual) => {
  if (term.op === "item") return term.sides === FIRST ? undefined : "present";
  return ["const", "cond", "not"].includes(term.op) || isEquality(term) ? usual(term) : OPEN;
};

/** `sort` puts `undefined` items last without asking the comparator. */
export function undefinedFirstIn({ host, site }: Comparator, root: Term): OwnFault | undefined {
  const { consumer, itemType } = site;
  if (!consumer.skipsUndefined || root.op !== "cond") return undefined;
  const result = evaluator(firstIsUndefined)(root);
  if (typeof result !== "number" || result >= 0) return undefined;
  const isDeclared = itemType !== undefined && literalsIn(shapesOf(host).ofType(itemType)).includes(undefined);
  // With no type, only a test that names `undefined` alone shows that such items are expected.
  const ownTests = reachable(root).filter((it) => nullTested(it)?.op === "item" && atUse(it.at) === it.at);
  const named = ownTests.flatMap((test) => (test.name === "===" ? [argOf(test, 1).value] : []));
  const isExpected = isDeclared || (!itemType && named.includes(undefined) && !named.includes(null));
  return isExpected ? { messageId: "undefinedFirst", data: {}, at: atUse(root.at) } : undefined;
}
