// Words what a fault needs of the data, and what a verdict assumes of it, in the names that the code uses.
import type ts from "typescript";
import { type AssumptionId, ASSUMPTIONS } from "../evidence/assumptions.ts";
import type { Reliance } from "../evidence/evidence.ts";
import type { Need } from "../evidence/witnesses/grounds.ts";
import type { Cell, Oddity } from "../ir/scenes.ts";
import { isOfLiterals, type Kind } from "../ir/shape.ts";
import { HELD_STEP, ITEM_SLOT, lastStep, parentSlot, readsInput, type Slot } from "../ir/slots.ts";
import { argOf, isOneSided, sidelessKey, type Term } from "../ir/term.ts";
import { groupsOf, kindsIn, readsOf, type Trace } from "../ir/traces.ts";
import { bareKeyOf, reachable, withoutAssumptions } from "../ir/walk.ts";
import { distinct } from "../memo.ts";
import { nameOf, quoted, shown } from "./names.ts";
import type { Fault } from "./rule.ts";

const KIND_WORDS: Partial<Record<Kind, string>> = { string: "text", object: "an object" };

/** What must be able to happen, as in "`eta`" "can be missing". */
export interface Condition {
  readonly subject: string;
  readonly predicate: string;
}

/** The length of a list, and the time in a library's date, go by the name of what holds them. */
const slotNamed = ({ slot, key }: Cell): Slot =>
  key === "length" || lastStep(slot) === HELD_STEP ? parentSlot(slot) : slot;

function subjectOf(witness: Trace, cell: Cell): string {
  const [slot, label] = [slotNamed(cell), cell.term?.detail.label];
  if (slot === ITEM_SLOT) return "an item";
  if (slot.includes(".") && /^[\p{ID_Start}$_#]/u.test(lastStep(slot))) return `\`${lastStep(slot)}\``;
  // The last read is the one that uses the value, and not a test for it.
  return nameOf(readsOf(witness, slot).at(-1)) ?? (label ? `\`${label}\`` : "a value");
}

/** `rank`, for the entry that `rank[a.kind]` or `rank.get(a.kind)` reads. */
const tableOf = ({ domain }: Cell): string => nameOf(domain.lookUp?.args[0]) ?? "the table";

function keysOf({ domain }: Cell): string {
  const key = domain.lookUp?.args[1];
  const name = key && withoutAssumptions(key).op !== "item" ? nameOf(key) : undefined;
  return name ? `two values of ${name}` : "two different items";
}

function predicateOf(witness: Trace, oddity: Oddity, cell: Cell): string {
  const { slot, role, pick } = cell;
  const isItem = slotNamed(cell) === ITEM_SLOT;
  switch (oddity) {
    case "missing":
    case "empty":
    case "infinite":
      return `can be ${oddity}`;
    case "zero":
      return "can be 0";
    case "invalid":
      return `can be ${pick.variant.kind === "date" ? "an invalid date" : "NaN"}`;
    case "unparsable":
      return "can be text that does not parse";
    case "unlisted":
      return role.endsWith("index") ? "can be -1" : "can be a value that is not listed";
    case "unhandled":
      return "can be a value that has no number";
    case "shared":
      return `can share a rank in ${tableOf(cell)}`;
    case "mixed": {
      const group = groupsOf(witness).find((it) => it.slot === slot);
      const [one = "", other = ""] = (group ? kindsIn(group) : []).map((kind) => KIND_WORDS[kind] ?? `a ${kind}`);
      return isItem ? `can be ${one} and another ${other}` : `can be ${one} in one item and ${other} in another`;
    }
    case "near":
      return isItem ? "can be close to another" : "can be close in two items";
    case "uneven":
      return isItem ? "can be shorter than another" : "can differ in length";
  }
}

export function conditionOf(witness: Trace, { subject, oddity }: Need): Condition {
  if ("op" in subject)
    return { subject: quoted(subject.at.node) ?? "a look-up or match", predicate: "can find nothing" };
  const name = oddity === "shared" ? keysOf(subject) : subjectOf(witness, subject);
  return { subject: name, predicate: predicateOf(witness, oddity, subject) };
}

/** One clause, which names each subject once. */
export function clauseOf(conditions: readonly Condition[]): string {
  const clauses = distinct(conditions.map(({ subject }) => subject)).map((subject) => {
    const predicates = conditions.filter((it) => it.subject === subject).map(({ predicate }) => predicate);
    return `${subject} ${distinct(predicates).join(" and ")}`;
  });
  return clauses.join(" and ");
}

/** "line 3", or "line 3 of rows.ts" if that is not the file of `from`. */
export function lineOf(node: ts.Node, from: ts.Node): string {
  const file = node.getSourceFile();
  const line = `line ${String(file.getLineAndCharacterOfPosition(node.getStart()).line + 1)}`;
  return file === from.getSourceFile() ? line : `${line} of ${file.fileName.slice(file.fileName.lastIndexOf("/") + 1)}`;
}

/** For a fault whose odd values are all made in sight: a sentence for each, to follow the message at `node`. */
export function makersClause({ grounds, needs = [], trace }: Fault, node: ts.Node): string {
  if (grounds !== "made" || !trace) return "";
  const sentences = needs.flatMap((need) =>
    need.maker ? ` The code on ${lineOf(need.maker, node)} shows that ${clauseOf([conditionOf(trace, need)])}.` : [],
  );
  return sentences.join("");
}

type Wording = (part: Term, name: string) => string | undefined;

/** The field that a value is worked out from, or else the value as it is written. */
function nameIn(part: Term): string {
  const input = reachable(part).find((term) => isOneSided(term) && readsInput(term));
  return input && withoutAssumptions(input).op === "item" ? "item" : (nameOf(input) ?? nameOf(part) ?? "key");
}

const isPresent: Wording = (_part, name) => `no ${name} is missing`;
const isDistinct: Wording = (_part, name) =>
  name === "item" ? "no two items are equal" : `no two items share their ${name}`;

function parses(part: Term, name: string): string | undefined {
  if (part.op !== "binary") return `every ${name} parses as a ${part.name.startsWith("Date") ? "date" : "number"}`;
  const divisor = argOf(part, 1);
  if (divisor.op === "const") return divisor.value ? undefined : "no divisor is 0";
  return `${nameOf(divisor) ?? "the divisor"} is never 0`;
}

function findsEntry(part: Term): string | undefined {
  if (part.op === "absent") {
    const key = argOf(part, 0);
    const isComplete = part.name !== "gap" && isOfLiterals(key.shape);
    return isComplete ? undefined : `the table has an entry for every ${nameIn(key)}`;
  }
  return part.op === "cond" || part.op === "assume" ? undefined : `${shown(part.at.node)} always finds something`;
}

/** `null` marks an assumption about the code or the engine, or the one on NaN and infinities that `proved` allows. */
const WORDINGS: Partial<Record<AssumptionId, Wording | null>> = {
  "finite-numbers": null,
  "fixed-captures": null,
  "stable-keys": null,
  "declared-methods": null,
  "lawful-collation": null,
  "library-models": null,
  "exact-arithmetic": null,
  "lawful-calls": ({ detail }) => `\`${detail.label ?? ""}\` is itself a consistent order`,
  "untyped-as-used": (_part, name) => `every ${name} is present and of one kind`,
  "present-without-null-checks": isPresent,
  "optional-is-present": isPresent,
  "optional-chain-is-habit": isPresent,
  "filters-remove-missing": (_part, name) => `the filter lets no missing ${name} through`,
  "one-kind-per-sort": (_part, name) => `every ${name} is of one kind`,
  "throws-mark-bad-items": ({ at }) => `no item reaches the \`throw\` on ${lineOf(at.node, at.node)}`,
  "look-ups-succeed": findsEntry,
  "true-assertions": (part, name) =>
    part.name === "present" ? isPresent(part, name) : `every ${name} is the ${part.name} that it is cast to`,
  "parsing-succeeds": parses,
  "unique-ids": isDistinct,
  "unique-names": isDistinct,
};

export function conditionsOf({ id, parts }: Reliance): string[] {
  const wording = WORDINGS[id];
  if (wording === null) return [];
  const says = ASSUMPTIONS[id];
  if (!wording || parts.length === 0) return [says.charAt(0).toLowerCase() + says.slice(1, -1)];
  // To say that `a.owner.name` is there says as much of `a.owner`.
  const holders = new Set(parts.flatMap(({ op, args }) => (op === "get" && args[0] ? bareKeyOf(args[0]) : [])));
  const isPassedThrough = (part: Term): boolean => part.op !== "assume" && holders.has(sidelessKey(part));
  const once = parts.filter((part, index) => parts.findIndex((it) => sidelessKey(it) === sidelessKey(part)) === index);
  return once.flatMap((part) => (isPassedThrough(part) ? [] : (wording(part, nameIn(part)) ?? [])));
}
