// Words an assumption about data as a condition, in the names that the code uses.
import { type AssumptionId, ASSUMPTIONS } from "../evidence/assumptions.ts";
import type { Reliance } from "../evidence/policy.ts";
import { slotsDenoted } from "../ir/slots.ts";
import { argOf, isOneSided, sidelessKey, type Term } from "../ir/term.ts";
import { bareKeyOf, reachable, withoutAssumptions } from "../ir/walk.ts";
import { nameOf, shown } from "./names.ts";
import { lineOf } from "./needs.ts";

type Wording = (part: Term, name: string) => string | undefined;

/** The field that a value is worked out from, or else the value as it is written. */
function nameIn(part: Term): string {
  const input = reachable(part).find((term) => isOneSided(term) && term.op !== "cond" && slotsDenoted(term).length > 0);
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
    const isComplete = part.name !== "gap" && key.shape.variants.every(({ kind }) => kind === "literal");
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
  const { says } = ASSUMPTIONS[id];
  if (!wording || parts.length === 0) return [says.charAt(0).toLowerCase() + says.slice(1, -1)];
  // To say that `a.owner.name` is there says as much of `a.owner`.
  const holders = new Set(parts.flatMap(({ op, args }) => (op === "get" && args[0] ? bareKeyOf(args[0]) : [])));
  const isPassedThrough = (part: Term): boolean => part.op !== "assume" && holders.has(sidelessKey(part));
  const once = parts.filter((part, index) => parts.findIndex((it) => sidelessKey(it) === sidelessKey(part)) === index);
  return once.flatMap((part) => (isPassedThrough(part) ? [] : (wording(part, nameIn(part)) ?? [])));
}
