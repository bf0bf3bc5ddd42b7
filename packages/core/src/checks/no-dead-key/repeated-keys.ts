// Finds a comparison that only pairs which already tie on its key, or share one Date, can reach.
import { asKeyComparison, type KeyComparison, keyComparisonsIn, partsAboveKeys, wayOf } from "../../ir/keys.ts";
import { comparedKey, isEquality } from "../../ir/operators.ts";
import { isOnly } from "../../ir/shape.ts";
import { slotsUsed } from "../../ir/slots.ts";
import {
  areMirrors,
  argOf,
  BOTH,
  callsTo,
  type Frame,
  isConst,
  type Origin,
  partsOfCond,
  sidelessKey,
  type Term,
} from "../../ir/term.ts";
import { asChain, unscaled } from "../../ir/walk.ts";
import { LIMITS } from "../../limits.ts";
import { keyName, shown } from "../../report/names.ts";
import type { OwnFault } from "./rule.ts";

/** What a test that the pair has passed rules out. */
interface Fact {
  readonly key: number;
  /** The way to compare that it speaks of, if not of all. Text that subtracts to NaN may still collate. */
  readonly way?: string;
  readonly rulesOut: number;
  readonly test: Term;
}

const [LESS, GREATER] = [1, 2];
const EITHER = LESS | GREATER;
const ITEM_KEY = 0;
const MAX_FACTS = 64;

/** Adds what the outcome of a test shows. The latest fact comes first. */
function learn(test: Term, holds: boolean, facts: readonly Fact[]): readonly Fact[] {
  if (facts.length >= MAX_FACTS) return facts;
  const [left, right] = test.args;
  if (isEquality(test) && left && right) {
    if (holds && test.name === "===" && areMirrors(left, right))
      return [{ key: sidelessKey(left), rulesOut: EITHER, test }, ...facts];
    return holds && isConst(right, 0) ? learn(left, false, facts) : facts;
  }
  if (holds) return facts;
  // A chain of keys ties only if each of them does.
  const chain = test.op === "cond" && argOf(test, 0).sides === BOTH ? asChain(test) : undefined;
  if (chain) return learn(chain.then, false, learn(chain.first, false, facts));
  const comparison = asKeyComparison(unscaled(test));
  if (!comparison || comparison.term.name.endsWith("=")) return facts;
  const { key, by, term, isForward } = comparison;
  const rulesOut = by !== "inequality" ? EITHER : (term.name === "<") === isForward ? LESS : GREATER;
  return [{ key: sidelessKey(key), way: wayOf(comparison), rulesOut, test: term }, ...facts];
}

/** The test after which this comparison can only tie. */
function settledBy(comparison: KeyComparison, facts: readonly Fact[]): Term | undefined {
  let ruledOut = 0;
  for (const { key, way, rulesOut, test } of facts) {
    const isOnKey = key === sidelessKey(comparison.key);
    if (way === undefined ? isOnKey || key === ITEM_KEY : isOnKey && way === wayOf(comparison)) ruledOut |= rulesOut;
    if (ruledOut === EITHER) return test;
  }
  return undefined;
}

/** Where an origin shows in the code of one frame: there, or as the call that leads to it. */
const seenFrom = (origin: Origin, frame: Frame | undefined): Origin | undefined =>
  callsTo(origin).find((it) => it.frame === frame);

export function repeatedKeyIn(root: Term): OwnFault | undefined {
  const dead = new Map<Term, { comparison: KeyComparison; test: Term }>();
  const live = new Set<Term>();
  let steps = 0;
  const visit = (term: Term, facts: readonly Fact[]): void => {
    if (term.sides !== BOTH || ++steps > LIMITS.flowSteps) return;
    const comparison = asKeyComparison(term);
    if (comparison) {
      // `a >= b ? 0 : NaN` at the end of a ladder tells a tie from values that have no order.
      const test = term.name.endsWith("=") ? undefined : settledBy(comparison, facts);
      if (test) dead.set(term, { comparison, test });
      else live.add(term);
    } else if (term.op === "cond") {
      const [test, yes, no] = partsOfCond(term);
      visit(test, facts);
      if (yes !== test) visit(yes, learn(test, true, facts));
      visit(no, learn(test, false, facts));
    } else if (term.op === "order") live.add(term);
    else for (const arg of term.args) visit(arg, facts);
  };
  if (root.op !== "cond" && keyComparisonsIn(root).length < 2) return undefined;
  visit(root, []);
  if (steps > LIMITS.flowSteps) return undefined;

  for (const [term, { comparison, test }] of dead) {
    // A shared helper may repeat a key for one caller and be needed by the next, so only a whole call can be dead.
    const at = callsTo(term.at).find(({ frame }) => seenFrom(test.at, frame));
    if (!at?.frame || seenFrom(test.at, at.frame)?.node === at.node) continue;
    if ([...live].some((other) => callsTo(other.at).some(({ node }) => node === at.node))) continue;
    const data = { comparison: shown(at.node), key: keyName(comparison.key), test: shown(test.at.node) };
    const isSameItem = test.name === "===" && argOf(test, 0).op === "item" && comparison.key.op !== "item";
    return { messageId: isSameItem ? "sameItem" : "repeated", data, at, term };
  }
  return undefined;
}

export function dateIdentityIn(root: Term): OwnFault | undefined {
  for (const term of partsAboveKeys(root)) {
    if (term.op !== "cond") continue;
    const [test, same, different] = partsOfCond(term);
    const date = isEquality(test) && !test.at.isModel ? comparedKey(test) : undefined;
    if (!date || !isOnly(date.shape, "date")) continue;
    const ofDate = slotsUsed(date);
    const hasOtherKey = (branch: Term): boolean =>
      keyComparisonsIn(branch).some(({ key }) => [...slotsUsed(key)].some((slot) => !ofDate.has(slot)));
    // A test of identity may be a short cut, with the same tiebreak behind the comparison of the times.
    if (!hasOtherKey(same) || hasOtherKey(different)) continue;
    return { messageId: "sameDate", data: { test: shown(test.at.node) }, at: test.at, term };
  }
  return undefined;
}
