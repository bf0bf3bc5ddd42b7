// Whether the types show that a key is never missing, NaN or of mixed kinds.
import { isOfOneKind } from "../../evidence/types/input-shapes.ts";
import { isMissingPick, type Pick } from "../../ir/scenes.ts";
import { BOOLEAN, isMixed, isOnly, type Kind, kindOf, mayBe, NUMBER, STRING } from "../../ir/shape.ts";
import {
  argOf,
  BOTH,
  FIRST,
  HAS_UNKNOWN,
  isOneSided,
  NEITHER,
  partsOfCond,
  sidelessKey,
  type Term,
} from "../../ir/term.ts";
import { reachable, rewrite, type Slot, slotsDenoted, slotsUsed, withoutAssumptions } from "../../ir/walk.ts";
import { distinct, flatMap } from "../../memo.ts";
import type { Search } from "../search.ts";

const MAX_VISITS = 2_000;
/** Whether a key is always of one kind that has an order, and never missing, NaN or infinite. */
export function isTotalKey(search: Search, key: Term, kinds: readonly Kind[], guarded: ReadonlySet<Slot>): boolean {
  const possible = kindsOf(search, key);
  const isOneKind = possible.length === 1 || isOfOneKind(key.shape, search.evidence);
  return isOneKind && possible.every((kind) => kinds.includes(kind)) && isSafe(search, key, guarded, false);
}

/** Whether a test on one operand has an answer for every item. */
export function isSafeTest(search: Search, test: Term, guarded: ReadonlySet<Slot>): boolean {
  return isSafe(search, test, guarded, true);
}

export function kindsOf(search: Search, key: Term): readonly Kind[] {
  if (!mayBe(key.shape, "any")) return distinct(key.shape.variants.map(kindOf).filter((kind) => kind !== "missing"));
  const value = withoutAssumptions(key);
  const kindsIn = (parts: readonly Term[]): readonly Kind[] =>
    distinct(flatMap(parts, (part) => kindsOf(search, part)));
  if (value.op === "cond") return kindsIn(value.args.slice(1));
  if (value.op === "absent") return [];
  if (value.op === "binary") return kindsIn(value.args);
  const slots = slotsDenoted(value);
  return slots.length > 0
    ? distinct(flatMap(slots, (slot) => search.domains.uniformKinds(slot, value.shape)))
    : ["any"];
}

export function oddPicksOf({ domains, oddPicks }: Search, term: Term): readonly Pick[] {
  const known = oddPicks.get(sidelessKey(term));
  if (known?.shape === term.shape) return known.picks;
  const picks = flatMap(slotsDenoted(term), (slot) => {
    const request = domains.requestFor(term, slot, term.shape, term.sides === NEITHER);
    const kinds = domains.uniformKinds(slot, term.shape);
    return kinds.length > 0 ? flatMap(kinds, (kind) => domains.oddPicks(request, kind)) : domains.oddPicks(request);
  });
  oddPicks.set(sidelessKey(term), { shape: term.shape, picks });
  return picks;
}

/** The terms that are known to be present in each branch of a conditional. */
function presentUnder(test: Term): [yes: Term[], no: Term[]] {
  const [tested, constant] = test.args;
  const isMissingTest =
    test.op === "binary" && test.name === "==" && constant?.op === "const" && constant.value == null;
  return isMissingTest && tested ? [[], [tested]] : [[test], []];
}

function isSafe(search: Search, key: Term, guarded: ReadonlySet<Slot>, isTested: boolean): boolean {
  const { hints, expected } = search;
  let visits = 0;
  /** `lenient`: the value is only tested, so it may be missing. */
  const check = (term: Term, present: ReadonlySet<number>, lenient: boolean): boolean => {
    if (++visits > MAX_VISITS) return false;
    const mayLack = lenient || present.has(term.key);
    const all = (args: readonly Term[], isLenient = false): boolean =>
      args.every((arg) => check(arg, present, isLenient));
    switch (term.op) {
      case "const":
        return term.value == null ? mayLack : typeof term.value !== "number" || Number.isFinite(term.value);
      case "cond": {
        const [test, yes, no] = partsOfCond(term);
        const known = presentUnder(test).map((terms) => new Set([...present, ...terms.map((it) => it.key)]));
        return (
          check(test, present, true) &&
          [yes, no].every((branch, index) => check(branch, known[index] ?? present, mayLack))
        );
      }
      case "assume": {
        const value = argOf(term, 0);
        if (isMixed(value.shape) && !isMixed(term.shape) && expected.wrongKind(term)) return false;
        return check(value, present, mayLack || !expected.wrongClaim(term));
      }
      case "absent":
        return mayLack || !expected.failedLookUp(term);
      case "abort":
        return term.name === "throw";
      case "item":
      case "outer":
      case "opaque":
      case "get": {
        const isOdd = (pick: Pick): boolean =>
          !isMissingPick(pick) || (!mayLack && !slotsDenoted(term).every((slot) => guarded.has(slot)));
        const mayRunOut =
          term.op === "get" &&
          !mayLack &&
          ((hints.testsMissing(term) && slotsDenoted(term).length === 0) ||
            term.detail.inLoop === true ||
            (argOf(term, 0).op === "assume" &&
              argOf(term, 0).shape.variants.length > 1 &&
              expected.failedLookUp(term)));
        return !mayRunOut && !oddPicksOf(search, term).some(isOdd) && all(term.args, term.op === "opaque");
      }
      case "not":
      case "is":
        return all(term.args, true);
      case "binary":
      case "builtin": {
        if (expected.anyInvalidResult(term)) return false;
        return all(term.args, ["==", "===", "typeof", "String", "isEmpty"].includes(term.name));
      }
      default:
        return term.op !== "volatile" && all(term.args);
    }
  };
  return check(key, new Set(), isTested);
}

const KEY_SHAPES = [
  ["boolean", BOOLEAN],
  ["number", NUMBER],
  ["string", STRING],
] as const;

/**
 * The stage with each key that is worked out from one operand replaced by a free input. Those take more combinations
 * than the real keys can, in far fewer items, so if this is lawful then so is the way the stage combines its keys.
 */
export function withFreeKeys({ terms, operands }: Search, stage: Term): Term {
  const keys = reachable(stage, (term) => (term.sides === BOTH ? term.args : [])).filter(isOneSided);
  const readAsTheyAre = new Set(keys.flatMap((key) => (key.op === "cond" ? [] : slotsDenoted(key))));
  return rewrite(terms, stage, (term) => {
    if (term.sides === BOTH) return undefined;
    const shape = KEY_SHAPES.find(([kind]) => isOnly(term.shape, kind))?.[1];
    const isComputed = isOneSided(term) && term.op !== "get" && term.op !== "item" && term.op !== "opaque";
    if (!shape || !isComputed || term.flags & HAS_UNKNOWN) return term;
    // This one takes no items beyond those that are needed anyway.
    const slots = [...slotsUsed(term, true)];
    if (slots.length > 0 && slots.every((slot) => readAsTheyAre.has(slot))) return term;
    const item = operands[term.sides === FIRST ? 0 : 1];
    return terms.make("opaque", `#key${String(sidelessKey(term))}:`, [item], shape, { role: "rank" });
  });
}
