// Reads what a comparator does with each of its inputs.
import { DEFAULT_LOCALE, SPREAD } from "../../ir/builtins.ts";
import { MONTH, UNIT_LENGTHS, UNIT_MONTHS } from "../../ir/calendar.ts";
import { isOnly, type Kind, mayBe, type Primitive } from "../../ir/shape.ts";
import {
  areMirrors,
  argOf,
  asksMembership,
  BITWISE,
  BOTH,
  EQUALITY,
  HAS_CUT,
  HAS_THROW,
  isAbort,
  isOneSided,
  NEITHER,
  partsOfCond,
  RELATIONAL,
  sidesOf,
  type Term,
} from "../../ir/term.ts";
import {
  bareKeyOf,
  branchLeaves,
  childSlot,
  DYNAMIC_STEP,
  ELEMENT_STEP,
  reachable,
  scaledOperand,
  selfComparisons,
  slotsDenoted,
  withoutAssumptions,
} from "../../ir/walk.ts";
import { isConstantName } from "../values/names.ts";
import { gapsAround, type Hint, Hints, samplesWithin, use } from "./hints.ts";
import { EXAMPLE_LOCALES, exampleOfJoin, examplesOfPattern, fromTime, textsThatLocalesOrderApart } from "./samples.ts";

const sample = (value: Primitive): Hint => ({ type: "sample", value });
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

const LIBRARY_HINTS: ReadonlyMap<string, readonly Hint[]> = new Map([
  ["Date.zoned", [use("parsed-date"), use("zoned-time")]],
  ["Date.local", [use("parsed-date"), use("local-time")]],
  ["isEmpty", [use("sized"), sample("")]],
  ["version.key", [kind("string"), use("version")]],
  ["version.valid", [kind("string"), use("version"), use("maybe-version")]],
]);

const outsideGuards = ({ op, args }: Term): readonly Term[] =>
  op === "cond" && args.some((arg) => isAbort(arg, "throw")) ? args.slice(1) : args;

/** Reads what a term does with each of its inputs. */
export function gatherHints(root: Term): Hints {
  const hints = new Hints();
  const terms = new Set([root]);
  const expected = root.flags & HAS_THROW ? new Set(reachable(root, outsideGuards).map((term) => term.key)) : undefined;
  for (const term of terms) {
    for (const arg of term.args) terms.add(arg);
    // NaN that is tested for only to be rejected is no reason to expect it elsewhere.
    if (expected && /is(NaN|Finite)$/.test(term.name) && !expected.has(term.key)) continue;
    if (term.op === "cond") fromCondition(hints, term);
    else if (term.op === "not") fromTruthTest(hints, term, argOf(term, 0));
    else if (term.op === "negate") fromArithmetic(hints, term);
    else if (term.op === "binary") fromOperator(hints, term);
    else if (term.op === "builtin") fromBuiltin(hints, term);
    else if (term.op === "get") fromRead(hints, term);
    else if (term.op === "opaque" && (term.detail.isMethod ?? false)) fromMethodCall(hints, term);
    else if (term.detail.role === "rank") for (const arg of term.args) hints.give(arg, use("ranked"));
    else if (term.op === "assume" && PEER_KINDS.includes(term.name as Kind))
      hints.give(argOf(term, 0), kind(term.name as Kind));
    else if (term.op === "is" && term.detail.label === "instanceof Date")
      for (const hint of [kind("date"), use("typeof")]) hints.give(argOf(term, 0), hint);
  }
  for (const { term, isDeliberate } of selfComparisons(root)) {
    if (isDeliberate && EQUALITY.has(term.name)) hints.give(argOf(term, 0), use("nan"));
  }
  fromLocales(
    hints,
    [...terms].filter(({ op, name }) => op === "builtin" && name === "collate"),
  );
  // Only now is it known which lookups in literal tables the code expects to fail.
  for (const term of terms) {
    const isSearch =
      term.args[0]?.op === "list" &&
      term.args.length > 1 &&
      (term.name === "seq.includes" || (term.name === "seq.indexOf" && hints.testsMissing(term)));
    if (isSearch || (term.op === "absent" && hints.testsMissing(term)))
      hints.give(argOf(term, isSearch ? 1 : 0), use("open"));
  }
  fromRankTables(hints, [...terms]);
  fromEquatedKeys(hints, [...terms]);
  hints.hasLoop = (root.flags & HAS_CUT) !== 0;
  return hints;
}

function fromRankTables(hints: Hints, terms: readonly Term[]): void {
  for (const term of terms) {
    const [first, second] = term.args;
    const isLookUp = /entry|index/.test(term.detail.role ?? "") && !asksMembership(term);
    const isInList = term.name === "seq.indexOf" && first?.op === "list";
    const ranked = isLookUp ? term : isInList ? second : term.op === "absent" ? first : undefined;
    if (ranked) hints.give(ranked, use("ranked-by-table"));
  }
}

/** `a.kind !== b.kind ? rank[a.kind] - rank[b.kind] : …` counts on each kind having a rank of its own. */
function fromEquatedKeys(hints: Hints, terms: readonly Term[]): void {
  for (const term of terms) {
    const [table, key] = term.args;
    const isLookUp = (term.op === "get" || term.detail.role === "entry") && table?.sides === NEITHER;
    if (!isLookUp || !key || !isOneSided(key)) continue;
    const equatesKey = ({ op, name, sides, args }: Term): boolean =>
      op === "binary" && sides === BOTH && EQUALITY.has(name) && args.every((it) => bareKeyOf(it) === bareKeyOf(key));
    const leadsToLookUp = ({ op, args: [test, ...branches] }: Term): boolean =>
      op === "cond" &&
      test !== undefined &&
      reachable(test).some(equatesKey) &&
      branches.some((branch) => reachable(branch).includes(term));
    if (terms.some(equatesKey) && terms.some(leadsToLookUp)) hints.lookUpsByEquatedKey.push(term);
  }
}

/** A key helper that walks `while (node)` tests for the end of its walk, and says nothing of the item it starts from. */
function fromTruthTest(hints: Hints, { at: { frame } }: Term, subject: Term): void {
  const isInKeyHelper = frame !== undefined && sidesOf(frame.inputs) !== BOTH;
  hints.give(subject, use(isInKeyHelper && isOnly(subject.shape, "object") ? "chained" : "truthy"));
}

function fromCondition(hints: Hints, term: Term): void {
  const [test, yes, no] = partsOfCond(term);
  if (!isOnly(test.shape, "boolean") || test.op === "cond" || slotsDenoted(test).length > 0)
    fromTruthTest(hints, term, test);
  // `x && x.name` is no choice between two values of one kind.
  if (!isOneSided(term) || no.key === test.key) return;
  for (const [fallback, value] of [
    [yes, no],
    [no, yes],
  ] as const) {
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

function fromMethodCall(hints: Hints, term: Term): void {
  for (const slot of slotsDenoted(argOf(term, 0))) hints.record(slot, use("called"));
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
  if (term.name === "length") hints.give(holder, use("sized"));
  const isIndexed = term.name === ELEMENT_STEP || typeof key.value === "number";
  const holderKind = isIndexed ? "list" : term.name === "length" ? undefined : "object";
  if (holderKind) for (const slot of slotsDenoted(holder)) hints.record(slot, kind(holderKind));
  if (typeof key.value === "number" && !term.detail.inLoop) hints.give(holder, { type: "part", value: key.value });
  if (term.name === DYNAMIC_STEP && key.sides === NEITHER)
    for (const hint of [kind("string"), use("key")]) hints.give(key, hint);
}

function fromOperator(hints: Hints, term: Term): void {
  const [left, right] = [argOf(term, 0), argOf(term, 1)];
  if (term.detail.isQuiet) return;
  if (term.sides === BOTH && left.name === "length" && right.name === "length") hints.expectsUnevenLengths = true;
  if (!EQUALITY.has(term.name) && !RELATIONAL.has(term.name)) {
    fromArithmetic(hints, term);
    return;
  }
  for (const [subject, peer] of [
    [left, right],
    [right, left],
  ] as const) {
    sharePeerKind(hints, subject, peer);
    fromTime(hints, subject, peer);
    if (RELATIONAL.has(term.name) && subject.sides !== NEITHER) fromTolerance(hints, subject, peer);
    if (EQUALITY.has(term.name)) fromEquality(hints, term, subject, peer);
    else if (typeof peer.value === "number" || typeof peer.value === "bigint") {
      const isLess = term.name.startsWith("<") === (subject === left);
      hints.give(subject, { type: "bound", value: Number(peer.value), below: isLess !== term.name.endsWith("=") });
    } else hints.give(subject, peer.op === "const" ? sample(peer.value) : use("related"));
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
  if (key) for (const hint of found) hints.give(key, hint);
}

function fromEquality(hints: Hints, term: Term, subject: Term, peer: Term): void {
  const { value } = peer;
  if (areMirrors(subject, peer)) hints.give(subject, use("equated"));
  else if (peer.op !== "const") {
    const slots = peer.sides === NEITHER && subject.sides !== NEITHER ? slotsDenoted(peer) : [];
    if (slots.length > 0) hints.give(subject, use("matched"));
    if (slots.length > 0 && isConstantName(peer.detail.label ?? "")) hints.give(subject, use("enumerated"));
    hints.tokens.push(...slots.filter((slot) => !hints.tokens.includes(slot)));
  } else if (subject.op === "builtin" && subject.name === "typeof") {
    if (value === "undefined") hints.give(argOf(subject, 0), use("undefined"));
    else if (TYPE_NAMES.has(value))
      for (const hint of [kind(value as Kind), use("typeof")]) hints.give(argOf(subject, 0), hint);
  } else if (value !== null && value !== undefined) hints.give(subject, { type: "sample", value, isMatch: true });
  else if (term.detail.chained || (isHelperTest(term, subject) && !mayBe(subject.shape, "any")))
    hints.give(subject, use("chained"));
  else hints.give(subject, use(term.name === "==" ? "nullish" : value === null ? "null" : "undefined"));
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
      hints.give(arg, use(name === "-" && term.sides === BOTH ? "subtracted" : "parsed"));
    if (arg.sides === NEITHER && (name === "*" || term.op === "negate")) hints.give(arg, use("factor"));
    if (typeof constant !== "number") continue;
    if (name === "%" && constant === 1) hints.give(arg, gap(FRACTION));
    else if (name === "%" || name === "&") hints.give(arg, sample(constant));
    if (BITWISE.has(name) && arg.sides === BOTH)
      for (const hint of [gap(TRUNCATED_AWAY), WRAPPING_GAP]) hints.give(arg, hint);
  }
}

function fromBuiltin(hints: Hints, term: Term): void {
  const { name, args } = term;
  const [first, second] = args;
  if (!first) return;
  if (name === "typeof") hints.testedForType.add(withoutAssumptions(first).key);
  else if (name.startsWith("Math.")) fromMath(hints, term);
  else if (name.startsWith("text.") || name.startsWith("seq.")) fromSequence(hints, term, first, second);
  else if (name.startsWith("pattern.") && second)
    for (const hint of [kind("string"), ...textsMatching(first)]) hints.give(second, hint);
  else if (name.startsWith("list.")) hints.give(first, kind("list"));
  else if (LIBRARY_HINTS.has(name)) for (const hint of LIBRARY_HINTS.get(name) ?? []) hints.give(first, hint);
  else if (name === "date.startOf" || name === "date.endOf") {
    const unit = String(second?.value);
    const length = UNIT_LENGTHS.get(unit) ?? MONTH * (UNIT_MONTHS.get(unit) ?? 1);
    for (const hint of [kind("date"), gap(length * TRUNCATED_AWAY)]) hints.give(first, hint);
  } else if (name.startsWith("date.") && name !== "date.monthsSince")
    for (const hint of [kind("date"), ...(name === "date.getTime" ? [] : [use("calendar")])]) hints.give(first, hint);
  else if (name === "BigInt.asIntN" && second)
    hints.give(second, { ...WRAPPING_GAP, value: 0.75 * 2 ** (Number(first.value) - 1) });
  else if (name === SPREAD) hints.give(first, kind("list"));
  else if (name === "String" && mayBe(first.shape, "number"))
    for (const value of [10, "1a"]) hints.give(first, sample(value));
  else if (name === "collate") fromCollation(hints, term);
  else if (name === "Date" || name === "Date.parse") hints.give(first, use("parsed-date"));
  else if (/^(Number|parseInt|parseFloat|BigInt)$/.test(name)) {
    hints.give(first, use("parsed"));
    if (name === "Number") hints.give(first, use("converted"));
    if (name === "parseInt" && first.sides === BOTH) hints.give(first, gap(TRUNCATED_AWAY));
  } else if (name === "number.toFixed") hints.give(first, gap(ROUNDED_AWAY / 10 ** Number(second?.value ?? 0)));
  else if (/is(NaN|Finite)$/.test(name)) {
    for (const test of ["nan", ...(name.endsWith("Finite") ? ["infinite" as const] : [])] as const)
      hints.give(first, use(test));
    if (!name.startsWith("Number.")) hints.give(first, use("parsed"));
  } else if (name.endsWith("Integer")) hints.give(first, sample(0.5));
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
    else if (/abs|sign/.test(name) && isOneSided(arg)) hints.give(arg, use("negative"));
    else if (/min|max/.test(name) && isOneSided(arg)) {
      for (const { value } of args)
        if (typeof value === "number") hints.give(arg, { type: "bound", value, below: value > 0 });
    }
  }
}

function fromCollation(hints: Hints, term: Term): void {
  const options = String(argOf(term, 2).value);
  for (const text of term.args.slice(0, 2)) {
    for (const hint of [kind("string"), use("collated")]) hints.give(text, hint);
    if (/"sensitivity":"(base|accent)"/.test(options)) hints.give(text, use("case"));
    if (options.includes('"numeric":true'))
      for (const hint of [sample("2"), sample("10"), use("collated-as-number")]) hints.give(text, hint);
    if (options.includes('"ignorePunctuation":true')) hints.give(text, sample("a."));
  }
}

/** Text that sorts one way in one of the comparator's locales, and the other way in another. */
function fromLocales(hints: Hints, collations: readonly Term[]): void {
  const given = collations.flatMap((it) => branchLeaves(argOf(it, 3)));
  if (given.every(({ op, value }) => op === "const" && value === given[0]?.value)) return;
  const locales = given.flatMap((locale) => {
    if (locale.op === "const") return String(locale.value ?? DEFAULT_LOCALE);
    for (const hint of [kind("string"), use("locale")]) hints.give(locale, hint);
    return locale.shape.variants.flatMap((it) =>
      it.kind === "literal" ? String(it.value ?? DEFAULT_LOCALE) : EXAMPLE_LOCALES,
    );
  });
  const texts = textsThatLocalesOrderApart([...new Set(locales)]);
  for (const { args } of collations)
    for (const text of args.slice(0, 2)) for (const it of texts) hints.give(text, sample(it));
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
    const elements = isSearch && argument.op === "const" ? slotsDenoted(receiver) : [];
    for (const slot of elements) hints.record(childSlot(slot, ELEMENT_STEP), sample(argument?.value));
    return;
  }
  // Text and lists both have `slice`, so it says nothing of which an untyped value is.
  if (method === "slice" && mayBe(receiver.shape, "any")) {
    hints.give(receiver, use("sized"));
    return;
  }
  const text = typeof argument?.value === "string" ? argument.value : undefined;
  const found = [kind("string")];
  const joined = argument && /With|includes|ndexOf/.test(method) ? exampleOfJoin(argument) : undefined;
  if (joined !== undefined) found.push(sample(method === "endsWith" ? `b${joined}` : `${joined}b`));
  if (method.endsWith("Case")) found.push(use("case"), ...(argument ? [sample("I"), sample("i")] : []));
  else if (method.startsWith("trim")) found.push(sample(" a"));
  else if (argument?.op === "pattern") found.push(...textsMatching(argument));
  else if (text === undefined) found.push(use(argument && argument.op !== "const" ? "nested" : "sized"));
  else if (method === "split") found.push({ type: "separator", value: text });
  else
    found.push(use("affixed"), ...["a", "b"].map((rest) => sample(method === "endsWith" ? rest + text : text + rest)));
  for (const hint of found) hints.give(receiver, hint);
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
