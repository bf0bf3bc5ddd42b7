// Says what a fault needs of the data, in the names that the code uses.
import type ts from "typescript";
import type { Need } from "../evidence/witnesses/grounds.ts";
import type { Oddity } from "../ir/scenes/picks.ts";
import { groupsOf, type Trace } from "../ir/scenes/runs.ts";
import type { Cell } from "../ir/scenes/subject.ts";
import { type Kind, kindOf } from "../ir/shape.ts";
import { HELD_STEP, ITEM_SLOT, lastStep, parentSlot, type Slot, slotsDenoted } from "../ir/slots.ts";
import { asksMembership } from "../ir/term.ts";
import { distinct } from "../lists.ts";
import type { Fault } from "./fault.ts";
import { nameOf, quoted } from "./names.ts";
import { termsOf } from "./spellings.ts";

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
  const read = termsOf(witness).findLast(
    (it) => it.op !== "cond" && !asksMembership(it) && slotsDenoted(it).includes(slot),
  );
  return nameOf(read) ?? (label ? `\`${label}\`` : "a value");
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
    case "mixed": {
      const cells = groupsOf(witness).find((group) => group.slot === slot)?.cells ?? [];
      const kinds = distinct(cells.map((it) => kindOf(it.pick.variant))).filter((kind) => kind !== "missing");
      const [one = "", other = ""] = kinds.map((kind) => KIND_WORDS[kind] ?? `a ${kind}`);
      return isItem ? `can be ${one} and another ${other}` : `can be ${one} in one item and ${other} in another`;
    }
    case "near":
      return isItem ? "can be close to another" : "can be close in two items";
    case "uneven":
      return isItem ? "can be shorter than another" : "can differ in length";
  }
}

export function conditionOf(witness: Trace, { subject, oddity }: Need): Condition {
  return "op" in subject
    ? { subject: quoted(subject.at.node) ?? "a look-up or match", predicate: "can find nothing" }
    : { subject: subjectOf(witness, subject), predicate: predicateOf(witness, oddity, subject) };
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
