// Finds an order by parts of a date that cannot be meant as one.
import { slotsUsed } from "../../ir/slots.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { keyName } from "../../report/names.ts";
import type { KeyInUse } from "./display-keys.ts";
import type { OwnFault } from "./rule.ts";

function partRead(key: Term): string | undefined {
  return key.op === "builtin" ? /^date\.get(?:UTC)?(\w+)$/.exec(key.name)?.[1] : undefined;
}

function wrongPart(
  part: string,
  date: string,
  before: readonly unknown[],
  after: readonly unknown[],
): Record<string, string> | undefined {
  const isAlone = before.length === 0 && after.every((other) => other === part);
  if (part === "Milliseconds" && isAlone)
    return { cause: `Only the milliseconds of ${date} are compared`, later: "10:00:01.100", earlier: "10:00:00.900" };
  if (part === "Seconds" && isAlone)
    return { cause: `Only the seconds of ${date} are compared`, later: "10:01:05", earlier: "10:00:30" };
  if (part === "Day" && before.includes("Month") && ![...before, ...after].includes("Date"))
    return {
      cause: `After the month comes the weekday of ${date}, not its day`,
      later: "Monday the 6th",
      earlier: "Friday the 3rd",
    };
  if (part === "Date" && before.length === 0 && after.includes("Month"))
    return { cause: `The day of ${date} is compared before its month`, later: "1 February", earlier: "31 January" };
  if (part === "Month" && before.length === 0 && after.includes("FullYear"))
    return { cause: `The month of ${date} is compared before its year`, later: "January 2025", earlier: "May 2024" };
  return undefined;
}

/** `keys` are all those of one order, the weightiest first. */
export function datePartIn(keys: readonly KeyInUse[]): OwnFault | undefined {
  for (const [index, { key, at, weighing }] of keys.entries()) {
    const part = partRead(key);
    if (part === undefined) continue;
    const date = withoutAssumptions(argOf(key, 0));
    const slots = slotsUsed(date);
    const partsIn = (others: readonly KeyInUse[]): unknown[] =>
      others
        .filter((other) => other.key.key !== key.key && [...slotsUsed(other.key)].some((slot) => slots.has(slot)))
        .map((other) => partRead(other.key));
    const data = wrongPart(part, keyName(date), partsIn(keys.slice(0, index)), partsIn(keys.slice(index + 1)));
    const stands = part === "Seconds" || part === "Milliseconds" ? { stands: { key, value: date } } : {};
    if (data) return { rule: "valid-sort-key", messageId: "datePart", data, at, term: weighing?.comparison, ...stands };
  }
  return undefined;
}
