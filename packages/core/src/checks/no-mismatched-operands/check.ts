// Finds a comparison whose two sides do not read the same key of different items.
import type ts from "typescript";
import { takesOrder } from "../../consumers.ts";
import { choice, quote } from "../../edits/candidate.ts";
import { BROKEN_LAW } from "../../edits/causes/broken-laws.ts";
import { optionalText } from "../../edits/causes/keys/groups.ts";
import { keyAsComparator, mismatchedSides } from "../../edits/causes/keys/mismatched-sides.ts";
import { oneSidedFlags, pinnedItems } from "../../edits/causes/keys/pins.ts";
import type { RepairGenerator } from "../../edits/scene.ts";
import { insert, merged, rangeOf, replace } from "../../edits/source/code.ts";
import { assumes } from "../../evidence/evidence.ts";
import { functionBehind } from "../../flow/definitions.ts";
import { mentionsOf } from "../../flow/mentions.ts";
import type { Host } from "../../host.ts";
import { mismatchesIn } from "../../ir/keys.ts";
import { comparedPair } from "../../ir/operators.ts";
import {
  areMirrors,
  argOf,
  atNode,
  BOTH,
  FIRST,
  HAS_UNKNOWN,
  isOneSided,
  NEITHER,
  type Reading,
  type Term,
} from "../../ir/term.ts";
import { termsOf } from "../../ir/traces.ts";
import { reachable, selfComparisons } from "../../ir/walk.ts";
import { isGivenMismatch, outside } from "../../report/blame.ts";
import { quoted } from "../../report/names.ts";
import { harmOf, type ShownViolation } from "../../report/wording.ts";
import type { Law } from "../../results.ts";
import { mentions } from "../../syntax/bindings.ts";
import { editedText } from "../../syntax/expressions.ts";
import { asMethodCall, contains, isFunctionLiteral, parametersOf, unwrap } from "../../syntax/nodes.ts";
import { type Check, type SortingCall, unless } from "../check.ts";
import type { OwnFault } from "./rule.ts";
import { otherItem, slipInTwinKeys } from "./twin-keys.ts";

/** `(a, b) => counts.a - counts.b`, or names left over from another comparator. */
function unreadOperandsIn(host: Host, code: ts.Node, result: Term): OwnFault | undefined {
  const { ts } = host;
  if (result.sides !== NEITHER || result.flags || !isFunctionLiteral(ts, code)) return undefined;
  const isRead = (parameter: ts.ParameterDeclaration): boolean =>
    !ts.isIdentifier(parameter.name) || mentionsOf(host, parameter.name, code).length > 0;
  const weighsFields = (term: Term): boolean =>
    comparedPair(term)?.every((side) => side.op !== "const") ?? /localeCompare$/.test(term.detail.label ?? "");
  if (code.parameters.length !== 2 || code.parameters.some(isRead) || !reachable(result).some(weighsFields))
    return undefined;
  return { messageId: "ignoredOperands", data: {}, at: result.at };
}

/** `rows.sort((row) => row.due)`, where nothing shows that `rows` is an array. */
function keyFunctionAt({ host, sorting, comparatorAt }: SortingCall): OwnFault | undefined {
  const { call, comparator, isUntyped } = sorting;
  if (!comparator || !isUntyped || assumes(host, "own-sort-methods") || comparatorAt(call)) return undefined;
  const code = functionBehind(host, comparator);
  const [only, other] = code ? parametersOf(host.ts, code) : [];
  const takesOne = code && only && !other && !only.dotDotDotToken && !mentions(host.ts, code, "arguments");
  return takesOne ? { messageId: "oneParameter", data: {}, at: atNode(comparator) } : undefined;
}

interface Stray {
  readonly read: Term;
  /** Some items get their whole key from the other item, as in `b.nick ?? a.serial`. */
  readonly isFallback: boolean;
}

/** The fields that `mixed` takes from the operand of `pure`. Nothing, unless it is otherwise the mirror of `pure`. */
function straysIn(pure: Term, mixed: Term, isFallback: boolean): Stray[] | undefined {
  if (pure.mirror === mixed.key) return [];
  if (pure.op === "get" && pure.key === mixed.key)
    return isFallback || argOf(pure, 0).op === "item" ? [{ read: mixed, isFallback }] : undefined;
  const isAlike = pure.op === mixed.op && pure.name === mixed.name && pure.args.length === mixed.args.length;
  if (!isAlike || pure.args.length === 0) return undefined;
  const isChoice = pure.op === "cond" && areMirrors(argOf(pure, 0), argOf(mixed, 0));
  const strays: Stray[] = [];
  for (const [index, arg] of pure.args.entries()) {
    const other = argOf(mixed, index);
    const found = straysIn(arg, other, isFallback || (isChoice && arg.key === other.key));
    if (!found) return undefined;
    strays.push(...found);
  }
  return strays;
}

function straysOf(comparison: Term): Stray[] {
  const pair = comparedPair(comparison) ?? [];
  const [pure, mixed] = [pair.find(isOneSided), pair.find(({ sides }) => sides === BOTH)];
  return (pure && mixed && straysIn(pure, mixed, false)) ?? [];
}

/**
 * Outside a fallback, as in `(a.top + a.height) - (b.top + a.height)`, the stray field may cancel out. No law then
 * breaks, and the order is right if all the items share the field.
 */
function strayOperandIn(result: Term, place: "fallback" | "anywhere"): OwnFault | undefined {
  const parts = reachable(result);
  // If the other operand's field is read too, an earlier key may have shown the two to be equal.
  const counts = ({ read, isFallback }: Stray): boolean =>
    (isFallback || place === "anywhere") && !parts.some(({ key }) => key === read.mirror);
  for (const term of parts) {
    const stray = straysOf(term).find(counts);
    if (!stray) continue;
    const at = outside((stray.isFallback ? stray.read : term).at, isGivenMismatch);
    return { messageId: "strayOperand", data: { field: stray.read.name }, at, term };
  }
  return undefined;
}

/** `b.nick ?? a.serial`: only the name of the item changes. */
const strayReads: RepairGenerator = ({ ts, code, operands, request: { fault } }) => {
  const reads = (fault.term ? straysOf(fault.term) : []).map(({ read }) => read.at.node);
  const sets = reads.map((read) => {
    const item = contains(code, read) ? operands.references(read).find(ts.isIdentifier) : undefined;
    const other = item && operands.mirror(item);
    return other ? [replace(ts, item, other)] : [];
  });
  const [[first], [edits]] = [reads, sets];
  if (!first || !edits) return [];
  const description = `Read ${quote(editedText(first, edits))} in place of ${quote(first.getText())}`;
  return [choice(description, [merged(sets)])];
};

/** The options start to count, so some pairs move. */
const localeOptions: RepairGenerator = ({ ts, code, request: { node } }) => {
  const call = ts.findAncestor(node, (it) => asMethodCall(ts, it)?.method === "localeCompare");
  const [, options, extra] = (call && contains(code, call) && asMethodCall(ts, call)?.arguments) || [];
  if (!options || extra) return [];
  // A cast to the locale's type no longer fits.
  const isCastToLocale = ts.isAsExpression(options) && options.type.kind !== ts.SyntaxKind.AnyKeyword;
  const uncast = isCastToLocale ? [replace(ts, options, unwrap(ts, options))] : [];
  const spellings = [[insert(rangeOf(options).start, "undefined, "), ...uncast]];
  return [choice("Use the default locale, and pass the options after it", spellings, { addsTies: true })];
};

function mismatchFault(given: ShownViolation, law: Law): OwnFault | undefined {
  const { search, result, stage, violation } = given;
  if (isOneSided(result) && !(result.flags & HAS_UNKNOWN)) {
    // `(x) => (x.pinned ? -1 : 1)` does put the pinned items first.
    if (violation.kind === "ties") return undefined;
    const data = { which: result.sides === FIRST ? "second" : "first", harm: harmOf(given, law) };
    return { messageId: "ignoredOperand", data, at: outside(result.at, isGivenMismatch), term: result };
  }
  const decides = (term: Term): boolean => termsOf(violation.trace).some(({ key }) => key === term.key);
  const isCause = (term: Term): boolean => violation.kind === "misorder" || (law === "reflexive" && decides(term));
  const term = mismatchesIn(search.terms, stage).find((it) => !it.isMutual && isCause(it.term))?.term;
  if (!term) return undefined;
  const at = outside(term.at, isGivenMismatch);
  const data = {
    cause: `${quoted(at.node) ?? "This comparison"} reads the two items differently`,
    harm: harmOf(given, law),
    advice: "Read the same key from both.",
  };
  return { messageId: "differentKeys", data, at, term };
}

function sameOperandIn(result: Term): OwnFault | undefined {
  const term = selfComparisons(result).find(({ isDeliberate }) => !isDeliberate)?.term;
  return term && { messageId: "sameOperand", data: {}, at: outside(term.at, isGivenMismatch), term };
}

function misplacedOptionsIn({ notes }: Reading): OwnFault | undefined {
  const note = notes.find((it) => it.kind === "locale-options");
  return note && { messageId: "localeOptions", data: {}, at: note.at };
}

export const check: Check<OwnFault> = {
  inCode: ({ host, site, reading }) =>
    sameOperandIn(reading.result) ??
    strayOperandIn(reading.result, "fallback") ??
    misplacedOptionsIn(reading) ??
    unreadOperandsIn(host, site.comparator, reading.result),
  atSorting: keyFunctionAt,
  inViolation: (given) => given.violation.law && mismatchFault(given, given.violation.law),
  inUndecided: ({ host, lowered, reading, variation }) =>
    variation.patch ? undefined : slipInTwinKeys(host, lowered.entry, reading.result),
  inUse: ({ lowered, site, reading }) =>
    takesOrder(site.consumer)
      ? unless(lowered, "shared-fields", strayOperandIn(reading.result, "anywhere"))
      : undefined,
  generators: {
    sameOperand: [mismatchedSides],
    strayOperand: [otherItem, strayReads, mismatchedSides],
    differentKeys: [optionalText, mismatchedSides, ...BROKEN_LAW],
    ignoredOperand: [oneSidedFlags, mismatchedSides, keyAsComparator, pinnedItems],
    localeOptions: [localeOptions],
  },
};
