// Finds a key that is the same for every item: a field that is not there, a method that is not called, a whole object.
import { isReadAsObject } from "../../evidence/comparator/untyped-objects.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { keyComparisonsIn } from "../../ir/key-comparisons.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, NEITHER, type Origin, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { atUse } from "../../report/blame.ts";
import { type Blank, blankRead, isPlainObject } from "./blank-reads.ts";
import type { OwnFault } from "./rule.ts";

const rule = "no-dead-key";

const REASONS: Readonly<Record<Exclude<Blank, "not called">, string>> = {
  "not on text": "it is read from a string",
  "not on a number": "it is read from a number",
  "not on a date": "it is read from a Date",
  "not on a pair": "it is read from an array of two values",
  "never set": "the code that makes the items never sets it",
};

/** The fault in one key, reported at `at` or else where the key is read. */
export function blankKeyFault(key: Term, evidence: Evidence, at?: Origin, root = key): OwnFault | undefined {
  if (isPlainObject(key, evidence) || isReadAsObject(root, key, true)) {
    const value = key.op === "get" ? `Each \`${key.name}\`` : "Each item";
    return { rule, messageId: "wholeObject", data: { value }, at: at ?? key.at, term: key };
  }
  const blankOf = (term: Term): Blank | undefined =>
    term.op === "get" && term.sides !== NEITHER ? blankRead(term, evidence) : undefined;
  const parts = reachable(key, (term) => (term.sides === NEITHER || blankOf(term) ? [] : term.args));
  // `row.name ?? row` is written for items of either kind.
  const read = parts.some(({ op }) => op === "item") ? undefined : parts.find(blankOf);
  const blank = read && blankOf(read);
  if (!blank) return undefined;
  const field = `\`${String(argOf(read, 1).value)}\``;
  const located = { rule, at: at ?? read.at, term: read } as const;
  return blank === "not called"
    ? { ...located, messageId: "notCalled", data: { field } }
    : { ...located, messageId: "noSuchField", data: { field, reason: REASONS[blank] } };
}

/** `isForOneCall`: the sort is in a helper, and `evidence` tells of one caller's list. */
export function blankKeyIn(root: Term, evidence: Evidence, isForOneCall: boolean): OwnFault | undefined {
  const faults = keyComparisonsIn(root).map(({ key }) => blankKeyFault(key, evidence, undefined, root));
  const fault = faults.find(Boolean);
  if (!fault?.term) return undefined;
  const holder = fault.messageId === "wholeObject" ? fault.term : argOf(fault.term, 0);
  if (fault.messageId === "notCalled" || slotsDenoted(holder).length === 0) return fault;
  // Code that serves other lists too may have keys that only they need.
  const at = atUse(fault.at);
  const isShared = isForOneCall || at !== fault.at;
  return isShared && !faults.every(Boolean) ? undefined : { ...fault, at };
}
