// Finds randomness, clock reads and writes in a comparator.
import type ts from "typescript";
import { isKeptPerItem } from "../../evidence/comparator/model-doubts.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { isInTest } from "../../evidence/values/names.ts";
import { isOnly } from "../../ir/shape.ts";
import { knownTruth, type TermBuilder } from "../../ir/term-builder.ts";
import { argOf, BOTH, HAS_VOLATILE, NEITHER, type Origin, type Reading, sidesOf, type Term } from "../../ir/term.ts";
import { asTieTest, hasPart, reachable, withoutGuards } from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { getOrAdd } from "../../memo.ts";
import { outside } from "../../report/blame.ts";
import { pairsWhere } from "../../search/explore/breaches.ts";
import { explore, type Table } from "../../search/explore/explore.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import type { Check } from "../check.ts";
import { clockReads, shuffles } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

const MADE_UP_DATA = /[./](seeds?|mocks?|stories)\.[cm]?[jt]sx?$|\/(mocks|__mocks__|seeds|seeders)\//;

function isShuffleOfTestData(comparator: ts.Node, result: Term, { policy }: Evidence): boolean {
  const isTestData = isInTest(comparator) || MADE_UP_DATA.test(comparator.getSourceFile().fileName);
  return isTestData && result.sides === NEITHER && policy.setsAside("test-shuffles");
}

/** In `parse(text, "d MMM yyyy", new Date())` the clock only fills in what the text leaves out, the same all day. */
function referenceDatesIn(root: Term): Term[] {
  return reachable(root).flatMap(({ op, detail, args }) => {
    const [pattern, reference] = args.slice(-2);
    const isParse = op === "opaque" && /(^|\.)parse$/.test(detail.label ?? "") && args.length > 2;
    return isParse && reference && pattern && isOnly(pattern.shape, "string") ? reference : [];
  });
}

/** The parts of a term, less the keys after one that never ties, such as `x < y ? -1 : 1`. */
function liveParts(root: Term): Term[] {
  const known = new Map<number, boolean>();
  const mayTie = (term: Term): boolean => {
    if (term.op !== "cond") return knownTruth(term) !== true;
    const { result, onTie, otherwise } = asTieTest(term);
    return getOrAdd(
      known,
      term.key,
      () => (otherwise.key !== result.key && mayTie(otherwise)) || (mayTie(onTie) && mayTie(result)),
    );
  };
  return reachable(root, (term) => {
    if (term.op !== "cond") return term.args;
    const { result, otherwise } = asTieTest(term);
    return mayTie(result) ? term.args : [result, otherwise];
  });
}

/** A term that is true for the pairs on which `root` reads `part`. */
function reaches(terms: TermBuilder, root: Term, part: Term): Term {
  const known = new Map<number, Term>();
  const visit = (term: Term): Term => {
    if (term.op === "volatile" || !(term.flags & HAS_VOLATILE))
      return terms.constant(term.op === "volatile" && term.name === part.name);
    const ways = (): Term[] =>
      term.op === "cond"
        ? [visit(argOf(term, 0)), terms.cond(argOf(term, 0), visit(argOf(term, 1)), visit(argOf(term, 2)))]
        : term.args.map(visit);
    const reached = known.get(term.key) ?? ways().reduce((any, way) => terms.or(any, way), terms.constant(false));
    known.set(term.key, reached);
    return reached;
  };
  return visit(root);
}

/** As with `date = new Date()` on a parameter that is always given. */
function isNeverTrue(search: Search, term: Term): boolean {
  let isRead = false;
  const inspect = (table: Table): boolean => (isRead ||= pairsWhere(table, (it) => it === true, 1).length > 0);
  const { hasResults, unknown } = explore(search, { term, inspect });
  return hasResults && unknown === undefined && !(isRead as boolean);
}

function impurityAt(
  lowered: LoweredSite,
  { comparator, knownBy }: ComparatorSite,
  reading: Reading,
): OwnFault | undefined {
  const fault = impurityIn(reading);
  // `compareAndSwap` and the like write to their arguments on purpose.
  if (fault?.messageId === "itemWrite" && knownBy === "name") return undefined;
  if (fault?.messageId === "random" && isShuffleOfTestData(comparator, reading.result, lowered.evidence))
    return undefined;
  if (fault?.messageId !== "clock" || !fault.term) return fault;
  const test = reaches(lowered.terms, reading.result, fault.term);
  if (test.op === "const") return test.value ? fault : undefined;
  // A fallback shows that the value goes missing, whatever an earlier filter has looked at.
  const search = new Search(lowered, test, { ...lowered.evidence, wasFiltered: () => false });
  // The items on which the clock is read say how sure the fault is.
  return isNeverTrue(search, test) ? undefined : { ...fault, trace: findPair(search, { test }) };
}

/** A key helper in another file is general code, unlike a callback; the fault is in using it to sort. */
function inComparatorFile(origin: Origin): Origin {
  return outside(
    origin,
    (frame) =>
      frame.name !== undefined &&
      sidesOf(frame.inputs) !== BOTH &&
      frame.callee.getSourceFile() !== frame.caller?.node.getSourceFile(),
  );
}

/** A clock or a random number that can differ from one call to the next. */
function freshVolatileIn(used: Term, notes: Reading["notes"]): Term | undefined {
  const cached = notes.flatMap((note) =>
    note.kind === "cache-write" || note.kind === "captured-write" ? [note.value] : [],
  );
  const steady = [...cached, ...referenceDatesIn(used)];
  return liveParts(used).find((term) => term.op === "volatile" && !steady.some((value) => hasPart(value, term)));
}

function impurityIn({ result, notes }: Reading): OwnFault | undefined {
  const used = withoutGuards(result);
  const volatile = used.flags & HAS_VOLATILE ? freshVolatileIn(used, notes) : undefined;
  if (volatile)
    return {
      messageId: volatile.name === "clock" ? "clock" : "random",
      data: {},
      at: inComparatorFile(volatile.at),
      term: volatile,
    };
  for (const note of notes) {
    const at = inComparatorFile(note.at);
    if (note.kind === "item-write") return { messageId: "itemWrite", data: {}, at };
    if (note.kind === "pattern-state") return { messageId: "patternState", data: {}, at };
    if (note.kind === "array-write") return { messageId: "arrayWrite", data: {}, at };
    const accumulates =
      note.kind === "captured-write" &&
      note.value.op !== "cond" &&
      note.value.key !== note.old.key &&
      hasPart(note.value, note.old);
    if (accumulates && hasPart(used, note.old) && !isKeptPerItem(note.old, notes))
      return { messageId: "counter", data: {}, at };
  }
  return undefined;
}

export const check: Check<OwnFault> = {
  inCode: ({ lowered, site, reading }) => impurityAt(lowered, site, reading),
  generators: { random: [shuffles], clock: [clockReads] },
};
