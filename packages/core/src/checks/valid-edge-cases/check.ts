// Restates a fault that needs a value which may not occur, so that its message is true either way.
import type { Need } from "../../evidence/witnesses/grounds.ts";
import { weighsBoth } from "../../ir/operators.ts";
import { slotsDenoted } from "../../ir/slots.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { condsOf, type Trace } from "../../ir/traces.ts";
import { reachable } from "../../ir/walk.ts";
import { clauseOf, type Condition, conditionOf } from "../../report/conditions.ts";
import type { Fault } from "../../report/rule.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

function isTestedFor(witness: Trace, { subject }: Need): boolean {
  if ("op" in subject) return true;
  const asksOneItem = (test: Term): boolean =>
    reachable(test, (part) => (weighsBoth(part) ? [] : part.args)).some((part) =>
      slotsDenoted(part).includes(subject.slot),
    );
  const parts = [...condsOf(witness), ...witness.runs.flatMap(({ leaf }) => reachable(leaf))];
  return parts.some((term) => term.op === "cond" && !argOf(term, 0).detail.isQuiet && asksOneItem(argOf(term, 0)));
}

/** What to do if the value never occurs. Each of these ends the report. */
function wayOut(witness: Trace, need: Need): string {
  const { oddity, subject } = need;
  if (oddity === "near") return "a plain comparison gives the same order";
  if (oddity === "shared") return "test the ranks instead of the keys, which gives the same order";
  if (oddity === "mixed" || (oddity === "unlisted" && !("op" in subject) && !subject.term)) return "narrow the type";
  if (oddity !== "uneven" && isTestedFor(witness, need)) return "remove the test";
  return oddity === "missing" ? "narrow the type" : "throw on such items";
}

/** After a condition on one value, that value need not be named again. */
function withPronoun(message: string, [{ subject }, other]: readonly [Condition, ...Condition[]]): string {
  const name = subject === "an item" ? "value" : subject;
  const opening = [`A missing ${name} `, `An invalid ${name} is NaN, which `].find((it) => message.startsWith(it));
  return opening && !other ? `it ${message.slice(opening.length)}` : message.charAt(0).toLowerCase() + message.slice(1);
}

function restated(cause: Fault, message: string): OwnFault | undefined {
  const { grounds, trace, needs = [] } = cause;
  const [first, ...others] = needs.filter(({ maker }) => !maker);
  if (grounds !== "admitted" || !trace || !first) return undefined;
  const conditions = [conditionOf(trace, first), ...others.map((need) => conditionOf(trace, need))] as const;
  const consequence = withPronoun(message, conditions).slice(0, -1);
  const unless =
    others.length === 0 && conditions[0].predicate.startsWith("can be") ? "it cannot be" : "that cannot happen";
  const isAdviceLong =
    consequence.slice(consequence.lastIndexOf(". ")).includes(",") || ["near", "shared"].includes(first.oddity);
  const otherwise = isAdviceLong
    ? `. If ${unless}, ${wayOut(trace, first)}`
    : `, or ${wayOut(trace, first)} if ${unless}`;
  const data = { condition: clauseOf(conditions), consequence, otherwise };
  return { ...cause, messageId: "conditional", data };
}

export const check: Check<OwnFault> = { restated };
