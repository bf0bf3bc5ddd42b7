// Which inputs tell one item from another.
import type { Trace } from "../../ir/scenes/runs.ts";
import type { Cell, Outcome } from "../../ir/scenes/subject.ts";
import { ITEM_SLOT, lastStep, type Slot, slotsUsed } from "../../ir/slots.ts";
import { argOf } from "../../ir/term.ts";
import type { AssumptionId } from "../assumptions.ts";
import type { Evidence, Uniqueness } from "../evidence.ts";
import { isIdName } from "../values/field-names.ts";

/** An identifying field, or the getter for one. */
export function identifies(cell: Omit<Cell, "pick" | "domain">, uniqueness: Uniqueness): AssumptionId | boolean {
  const { term } = cell;
  if (cell.role !== "answer" || !term) return cell.role !== "identity" && uniqueness(cell.slot);
  if (term.args.length !== 1 || term.args[0]?.op !== "item") return false;
  const field = term.detail.label?.replace(/^get(.)/, (_all, initial: string) => initial.toLowerCase());
  return uniqueness(`${ITEM_SLOT}.${field ?? ""}`);
}

/** Whoever breaks ties on `shape.id` or `commandId` knows it to be unique, although it is not the item's own `id`. */
export function endsOnIdentifier({ runs, items }: Trace): boolean {
  const tests = (runs[0]?.path ?? []).map(({ cond }) =>
    [...slotsUsed(argOf(cond, 0))].filter((slot) => slot.startsWith(ITEM_SLOT)),
  );
  const isIdentifier = (slot: Slot): boolean => isIdName(lastStep(slot));
  const isLastKey = tests.at(-1)?.some(isIdentifier) ?? false;
  return items.length > 1 && isLastKey && tests.some((slots) => slots.length > 0 && !slots.some(isIdentifier));
}

/** An item with an identifying input never meets an equal copy. `withCopy` is what the comparator would give for one. */
export function noteUniqueness(
  { uniqueness, policy }: Evidence,
  identifiers: readonly Cell[],
  withCopy: Outcome,
): void {
  const reasons = identifiers.map((cell) => identifies(cell, uniqueness));
  const [reason] = reasons;
  if (typeof reason !== "string" || reasons.includes(true)) return;
  if (typeof withCopy === "number" && Math.abs(withCopy) > 0) policy.setsAside(reason, identifiers[0]?.slot);
  else policy.reliesOn(reason, identifiers[0]?.slot);
}
