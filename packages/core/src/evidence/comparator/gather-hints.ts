// Reads what a comparator does with each of its inputs.
import { DEFAULT_LOCALE, SPREAD } from "../../ir/builtins.ts";
import { MONTH, UNIT_LENGTHS, UNIT_MONTHS } from "../../ir/calendar.ts";
import { collationOptions } from "../../ir/keys.ts";
import {
  asksMembership,
  asLookUp,
  BITWISE,
  isBuiltin,
  isComparison,
  isEquality,
  isInequality,
} from "../../ir/operators.ts";
import { isOnly, type Kind, mayBe, type Primitive } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ELEMENT_STEP, slotsDenoted } from "../../ir/slots.ts";
import {
  areMirrors,
  argOf,
  BOTH,
  branchesOf,
  guardedOf,
  HAS_CUT,
  HAS_THROW,
  isAbort,
  isOneSided,
  NEITHER,
  partsOfCond,
  sidesOf,
  type Term,
} from "../../ir/term.ts";
import {
  bareKeyOf,
  branchLeaves,
  reachable,
  scaledOperand,
  selfComparisons,
  withoutAssumptions,
} from "../../ir/walk.ts";
import { isConstantName } from "../values/names.ts";
import { gapsAround, type Hint, Hints, sample, samplesWithin, type Usage } from "./hints.ts";
import { EXAMPLE_LOCALES, exampleOfJoin, examplesOfPattern, fromTime, textsThatLocalesOrderApart } from "./samples.ts";

const kind = (value: Kind): Hint => ({ type: "kind", value });
const gap = (value: number): Hint => ({ type: "gap", value });

/** Twice this wraps a 32-bit integer. */
const WRAPPING_GAP = { type: "gap", value: 1_500_000_000, isWide: true } as const;
// Exact in binary, so that a witness never rests on floating-point error.
const ROUNDED_AWAY = 0.375;
const TRUNCATED_AWAY = 0.75;
const FRACTION = 0.25;

const PEER_KINDS: readonly Kind[] = ["string", "number", "bigint", "boolean", "date", "object"];
const TYPE_NAMES: ReadonlySet<Primitive> = new Set(["string", "number", "bigint", "boolean", "object"]);

/** What a built-in or a library's function says of its first argument, whatever the others are. */
const OF_FIRST_ARGUMENT = new Map<string, readonly (Hint | Usage)[]>([
  ["Number", ["parsed", "converted"]],
  ["parseInt", ["parsed"]],
  ["parseFloat", ["parsed"]],
  ["BigInt", ["parsed"]],
  ["isNaN", ["nan", "parsed"]],
  ["isFinite", ["nan", "infinite", "parsed"]],
  ["Number.isNaN", ["nan"]],
  ["Number.isFinite", ["nan", "infinite"]],
  ["Number.isInteger", [sample(0.5)]],
  ["Number.isSafeInteger", [sample(0.5)]],
  ["Date", ["parsed-date"]],
  ["Date.parse", ["parsed-date"]],
  ["Date.zoned", ["parsed-date", "zoned-time"]],
  ["Date.local", ["parsed-date", "local-time"]],
  ["date.getTime", [kind("date")]],
  ["date.monthsSince", []],
  ["isEmpty", ["sized", sample("")]],
  ["version.key", [kind("string"), "version"]],
  ["version.valid", [kind("string"), "version", "maybe-version"]],
  [SPREAD, [kind("list")]],
]);

const bothWays = (one: Term, other: Term): [Term, Term][] => [
  [one, other],
  [other, one],
];

const outsideGuards = ({ op, args }: Term): readonly Term[] =>
  op === "cond" && args.some((arg) => isAbort(arg, "throw")) ? args.slice(1) : args;

export function gatherHints(root: Term): Hints {
  const hints = new Hints();
  const reached = new Set([root]);
  for (const { args } of reached) for (const arg of args) reached.add(arg);
  const terms = [...reached];
  const expected = root.flags & HAS_THROW ? new Set(reachable(root, outsideGuards).map((term) => term.key)) : undefined;
  for (const term of terms) {
    // NaN that is tested for only to be rejected is no reason to expect it elsewhere.
    if (!expected || !/is(NaN|Finite)$/.test(term.name) || expected.has(term.key)) fromTerm(hints, term);
  }
  for (const { term, isDeliberate } of selfComparisons(root)) {
    if (isDeliberate && isEquality(term)) hints.give(argOf(term, 0), "nan");
  }
  fromLocales(hints, terms);
  // Only now is it known which look-ups the code expects to fail.
  for (const term of terms) fromLookUp(hints, term);
  hints.lookUpsByEquatedKey = lookUpsByEquatedKey(terms);
  hints.hasLoop = (root.flags & HAS_CUT) !== 0;
  return hints;
}

function fromTerm(hints: Hints, term: Term): void {
  const { op, name, detail } = term;
  if (op === "cond") fromCondition(hints, term);
  else if (op === "not") fromTruthTest(hints, term, argOf(term, 0));
  else if (op === "negate") fromArithmetic(hints, term);
  else if (op === "binary") fromOperator(hints, term);
  else if (op === "builtin") fromBuiltin(hints, term);
  else if (op === "get") fromRead(hints, term);
  else if (op === "opaque" && detail.isMethod) hints.record(argOf(term, 0), { type: "use", value: "called" });
  else if (detail.role === "rank") for (const arg of term.args) hints.give(arg, "ranked");
  else if (op === "assume" && PEER_KINDS.includes(name as Kind)) hints.give(argOf(term, 0), kind(name as Kind));
  else if (op === "is" && detail.label === "instanceof Date") hints.give(argOf(term, 0), kind("date"), "typeof");
}

function fromLookUp(hints: Hints, term: Term): void {
  const [first, second] = term.args;
  const isInList = first?.op === "list" && (term.name === "seq.includes" || term.name === "seq.indexOf");
  const literalKey = isInList ? second : term.op === "absent" ? first : undefined;
  if (literalKey && term.name === "seq.includes") hints.give(literalKey, "open");
  else if (literalKey)
    hints.give(literalKey, ...(hints.testsMissing(term) ? ["open" as const] : []), "ranked-by-table");
  else if (/entry|index/.test(term.detail.role ?? "") && !asksMembership(term)) hints.give(term, "ranked-by-table");
}

/** `a.kind !== b.kind ? rank[a.kind] - rank[b.kind] : …` counts on each kind having a rank of its own. */
function lookUpsByEquatedKey(terms: readonly Term[]): Term[] {
  const equates = (term: Term): boolean =>
    term.sides === BOTH && isEquality(term) && new Set(term.args.map(bareKeyOf)).size === 1;
  return (terms.some(asLookUp) ? terms.filter(({ op }) => op === "cond") : []).flatMap((choice) => {
    const keys = reachable(argOf(choice, 0)).flatMap((it) => (equates(it) ? bareKeyOf(argOf(it, 0)) : []));
    const after = keys.length > 0 ? branchesOf(choice).flatMap((branch) => reachable(branch)) : [];
    return after.filter((term) => asLookUp(term) && keys.includes(bareKeyOf(argOf(term, 1))));
  });
}

/** A key helper that walks `while (node)` tests for the end of its walk, and says nothing of the item it starts from. */
function fromTruthTest(hints: Hints, { at: { frame } }: Term, subject: Term): void {
  const isInKeyHelper = frame !== undefined && sidesOf(frame.inputs) !== BOTH;
  hints.give(subject, isInKeyHelper && isOnly(subject.shape, "object") ? "chained" : "truthy");
}

function fromCondition(hints: Hints, term: Term): void {
  const [test, yes, no] = partsOfCond(term);
  if (!isOnly(test.shape, "boolean") || test.op === "cond" || slotsDenoted(test).length > 0)
    fromTruthTest(hints, term, test);
  // `x && x.name` is no choice between two values of one kind.
  if (!isOneSided(term) || guardedOf(term)) return;
  for (const [fallback, value] of bothWays(yes, no)) {
    // Other defaults, such as -1, are chosen to lie outside the data.
    if (fallback.op === "const" && (fallback.value === 0 || fallback.value === ""))
      hints.give(value, sample(fallback.value));
    sharePeerKind(hints, value, fallback);
  }
}

function sharePeerKind(hints: Hints, term: Term, peer: Term): void {
  const shared = mayBe(term.shape, "any") ? PEER_KINDS.find((candidate) => isOnly(peer.shape, candidate)) : undefined;
  if (shared) hints.give(term, kind(shared));
}

/** A helper tests its parameter because some of its callers pass missing values, not because this one does. */
function isHelperTest(test: Term, subject: Term): boolean {
  const { frame } = test.at;
  return (
    frame?.caller?.frame !== undefined &&
    subject.op !== "item" &&
    frame.inputs.some((input) => input.key === subject.key)
  );
}

function fromRead(hints: Hints, term: Term): void {
  const [holder, key] = [argOf(term, 0), argOf(term, 1)];
  if (term.name === "length") hints.give(holder, "sized");
  const isIndexed = term.name === ELEMENT_STEP || typeof key.value === "number";
  const holderKind = isIndexed ? "list" : term.name === "length" ? undefined : "object";
  if (holderKind) hints.record(holder, kind(holderKind));
  if (typeof key.value === "number" && !term.detail.inLoop) hints.give(holder, { type: "part", value: key.value });
  if (term.name === DYNAMIC_STEP && key.sides === NEITHER) hints.give(key, kind("string"), "key");
}

function fromOperator(hints: Hints, term: Term): void {
  const [left, right] = [argOf(term, 0), argOf(term, 1)];
  if (term.detail.isQuiet) return;
  if (term.sides === BOTH && left.name === "length" && right.name === "length") hints.expectsUnevenLengths = true;
  if (!isComparison(term)) {
    fromArithmetic(hints, term);
    return;
  }
  for (const [subject, peer] of bothWays(left, right)) {
    sharePeerKind(hints, subject, peer);
    fromTime(hints, subject, peer);
    if (isInequality(term) && subject.sides !== NEITHER) fromTolerance(hints, subject, peer);
    if (isEquality(term)) fromEquality(hints, term, subject, peer);
    else if (typeof peer.value === "number" || typeof peer.value === "bigint") {
      const isLess = term.name.startsWith("<") === (subject === left);
      hints.give(subject, { type: "bound", value: Number(peer.value), below: isLess !== term.name.endsWith("=") });
    } else hints.give(subject, peer.op === "const" ? sample(peer.value) : "related");
  }
}

/** `a < b - 0.01`, `a > b * 1.1` or `Math.abs(a - b) < 0.1 * a`. */
function fromTolerance(hints: Hints, subject: Term, peer: Term): void {
  const size = peer.op === "binary" ? peer.args.find((arg) => arg.op === "const")?.value : undefined;
  if (typeof size !== "number" || subject.mirror === peer.key) return;
  const found =
    peer.name === "*"
      ? samplesWithin(size < 0.5 ? size : Math.abs(1 - size))
      : /^[+-]$/.test(peer.name)
        ? gapsAround(size)
        : [];
  const key = peer.args.find((arg) => arg.sides !== NEITHER);
  if (key) hints.give(key, ...found);
}

function fromEquality(hints: Hints, term: Term, subject: Term, peer: Term): void {
  const { value } = peer;
  if (areMirrors(subject, peer)) hints.give(subject, "equated");
  else if (peer.op !== "const") {
    const slots = peer.sides === NEITHER && subject.sides !== NEITHER ? slotsDenoted(peer) : [];
    if (slots.length > 0) hints.give(subject, "matched");
    if (slots.length > 0 && isConstantName(peer.detail.label ?? "")) hints.give(subject, "enumerated");
    hints.tokens.push(...slots.filter((slot) => !hints.tokens.includes(slot)));
  } else if (isBuiltin(subject, "typeof")) {
    if (value === "undefined") hints.give(argOf(subject, 0), "undefined");
    else if (TYPE_NAMES.has(value)) hints.give(argOf(subject, 0), kind(value as Kind), "typeof");
  } else if (value !== null && value !== undefined) hints.give(subject, { type: "sample", value, isMatch: true });
  else if (term.detail.chained || (isHelperTest(term, subject) && !mayBe(subject.shape, "any")))
    hints.give(subject, "chained");
  else hints.give(subject, term.name === "==" ? "nullish" : value === null ? "null" : "undefined");
}

function fromArithmetic(hints: Hints, term: Term): void {
  const { name, args } = term;
  const constant = args.find((arg) => arg.op === "const")?.value;
  for (const arg of args) {
    if (name === "+") {
      if (typeof constant === "number") hints.give(arg, kind("number"));
      continue;
    }
    if (mayBe(arg.shape, "any")) hints.give(arg, kind("number"));
    // `direction * (x - y)` is no sign that `x` holds a numeral.
    if (arg !== scaledOperand(term) || arg.sides !== BOTH)
      hints.give(arg, name === "-" && term.sides === BOTH ? "subtracted" : "parsed");
    if (arg.sides === NEITHER && (name === "*" || term.op === "negate")) hints.give(arg, "factor");
    if (typeof constant !== "number") continue;
    if (name === "%" && constant === 1) hints.give(arg, gap(FRACTION));
    else if (name === "%" || name === "&") hints.give(arg, sample(constant));
    if (BITWISE.has(name) && arg.sides === BOTH) hints.give(arg, gap(TRUNCATED_AWAY), WRAPPING_GAP);
  }
}

function fromBuiltin(hints: Hints, term: Term): void {
  const { name, args } = term;
  const [first, second] = args;
  if (!first) return;
  const known = OF_FIRST_ARGUMENT.get(name);
  if (known) hints.give(first, ...known, ...(name === "parseInt" && first.sides === BOTH ? [gap(TRUNCATED_AWAY)] : []));
  else if (name === "typeof") hints.testedForType.add(withoutAssumptions(first).key);
  else if (name === "collate") fromCollation(hints, term);
  else if (name.startsWith("Math.")) fromMath(hints, term);
  else if (name.startsWith("text.") || name.startsWith("seq.")) fromSequence(hints, term, first, second);
  else if (name.startsWith("pattern.") && second) hints.give(second, kind("string"), ...textsMatching(first));
  else if (name.startsWith("list.")) hints.give(first, kind("list"));
  else if (name === "date.startOf" || name === "date.endOf") {
    const unit = String(second?.value);
    const length = UNIT_LENGTHS.get(unit) ?? MONTH * (UNIT_MONTHS.get(unit) ?? 1);
    hints.give(first, kind("date"), gap(length * TRUNCATED_AWAY));
  } else if (name.startsWith("date.")) hints.give(first, kind("date"), "calendar");
  else if (name === "BigInt.asIntN" && second)
    hints.give(second, { ...WRAPPING_GAP, value: 0.75 * 2 ** (Number(first.value) - 1) });
  else if (name === "String" && mayBe(first.shape, "number")) hints.give(first, sample(10), sample("1a"));
  else if (name === "number.toFixed") hints.give(first, gap(ROUNDED_AWAY / 10 ** Number(second?.value ?? 0)));
}

function fromMath(hints: Hints, { name, args, sides }: Term): void {
  if (sides === BOTH && name === "Math.max" && args.every((arg) => arg.name === "length"))
    hints.expectsUnevenLengths = true;
  for (const arg of args) {
    if (mayBe(arg.shape, "any")) hints.give(arg, kind("number"));
    if (/round|floor|ceil|trunc/.test(name) && isOneSided(arg)) hints.give(arg, sample(2));
    if (name === "Math.imul" && arg.sides === BOTH) hints.give(arg, WRAPPING_GAP);
    else if (name === "Math.round") hints.give(arg, gap(ROUNDED_AWAY));
    else if (/floor|ceil|trunc/.test(name)) hints.give(arg, gap(TRUNCATED_AWAY));
    else if (/abs|sign/.test(name) && isOneSided(arg)) hints.give(arg, "negative");
    else if (/min|max/.test(name) && isOneSided(arg)) {
      for (const { value } of args)
        if (typeof value === "number") hints.give(arg, { type: "bound", value, below: value > 0 });
    }
  }
}

function fromCollation(hints: Hints, term: Term): void {
  const { sensitivity, numeric, ignorePunctuation } = collationOptions(term) ?? {};
  for (const text of term.args.slice(0, 2)) {
    hints.give(text, kind("string"), "collated");
    if (sensitivity === "base" || sensitivity === "accent") hints.give(text, "case");
    if (numeric) hints.give(text, sample("2"), sample("10"), "collated-as-number");
    if (ignorePunctuation) hints.give(text, sample("a."));
  }
}

/** Text that sorts one way in one of the comparator's locales, and the other way in another. */
function fromLocales(hints: Hints, terms: readonly Term[]): void {
  const collations = terms.filter((term) => isBuiltin(term, "collate"));
  const given = collations.flatMap((it) => branchLeaves(argOf(it, 3)));
  if (given.every(({ op, value }) => op === "const" && value === given[0]?.value)) return;
  const locales = given.flatMap((locale) => {
    if (locale.op === "const") return String(locale.value ?? DEFAULT_LOCALE);
    hints.give(locale, kind("string"), "locale");
    return locale.shape.variants.flatMap((it) =>
      it.kind === "literal" ? String(it.value ?? DEFAULT_LOCALE) : EXAMPLE_LOCALES,
    );
  });
  const texts = textsThatLocalesOrderApart([...new Set(locales)]);
  for (const { args } of collations) for (const text of args.slice(0, 2)) hints.give(text, ...texts.map(sample));
}

function fromSequence(hints: Hints, { name }: Term, receiver: Term, argument: Term | undefined): void {
  const method = name.slice(name.indexOf(".") + 1);
  const isSearch = /includes|ndexOf/.test(method) && argument !== undefined;
  if (isSearch && receiver.op === "list") {
    for (const element of receiver.args) fromEquality(hints, element, argument, element);
    if (receiver.args[0]) sharePeerKind(hints, argument, receiver.args[0]);
    return;
  }
  const isUntypedList =
    mayBe(receiver.shape, "any") && isSearch && argument.op !== "const" && argument.key !== receiver.mirror;
  if (name.startsWith("seq.") && (isOnly(receiver.shape, "list") || isUntypedList)) {
    hints.give(receiver, kind("list"));
    if (isSearch && argument.op === "const") hints.record(receiver, sample(argument.value), ELEMENT_STEP);
    return;
  }
  // Text and lists both have `slice`, so it says nothing of which an untyped value is.
  if (method === "slice" && mayBe(receiver.shape, "any")) {
    hints.give(receiver, "sized");
    return;
  }
  const text = typeof argument?.value === "string" ? argument.value : undefined;
  const found: (Hint | Usage)[] = [kind("string")];
  const joined = argument && /With|includes|ndexOf/.test(method) ? exampleOfJoin(argument) : undefined;
  if (joined !== undefined) found.push(sample(method === "endsWith" ? `b${joined}` : `${joined}b`));
  if (method.endsWith("Case")) found.push("case", ...(argument ? [sample("I"), sample("i")] : []));
  else if (method.startsWith("trim")) found.push(sample(" a"));
  else if (argument?.op === "pattern") found.push(...textsMatching(argument));
  else if (text === undefined) found.push(argument && argument.op !== "const" ? "nested" : "sized");
  else if (method === "split") found.push({ type: "separator", value: text });
  else found.push("affixed", ...["a", "b"].map((rest) => sample(method === "endsWith" ? rest + text : text + rest)));
  hints.give(receiver, ...found);
  if (argument && argument.op !== "const" && /With|includes/.test(method)) hints.give(argument, kind("string"));
}

/** Guesses at text that a regular expression tells apart. A wrong guess only costs coverage. */
function textsMatching(pattern: Term): Hint[] {
  const source = pattern.name.slice(1, pattern.name.lastIndexOf("/"));
  const literal = source.replace(/\\d|\[0-9\]/g, "1").replace(/\\[wWsSDb]|\[[^\]]*\]|\{[^}]*\}|\?:|[()^$*+?\\]/g, "");
  const numerals = /\\d|0-9/i.test(source) ? ["2", "10", "1a", "a2", "ab", "b1", literal.replace(/1/g, "2")] : [];
  const guesses = [...literal.split("|").slice(0, 2), ...numerals].filter((text) => text && text.length < 12);
  return [...examplesOfPattern(pattern.name), ...guesses].map(sample);
}
