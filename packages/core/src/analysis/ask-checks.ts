// Puts one question to the checks, in their order of precedence.
import type { Check } from "../checks/check.ts";
import { CHECKS, RULE_NAMES, ruleCalled } from "../checks/index.ts";
import { firstOf } from "../memo.ts";
import { type Fault, fillIn, type Found, groundsFor } from "../report/rule.ts";
import { GROUNDS } from "../results.ts";

export const firstAnswer = (ask: (check: Check) => Found | undefined): Fault | undefined =>
  firstOf(RULE_NAMES, (rule) => {
    const found = ask(CHECKS[rule]);
    return found && { ...found, rule };
  });

export function allAnswers(ask: (check: Check) => Found | readonly Found[] | undefined): Fault[] {
  return RULE_NAMES.flatMap((rule) => [ask(CHECKS[rule]) ?? []].flat().map((found) => ({ ...found, rule })));
}

export const checkOf = ({ rule }: Fault): Check => CHECKS[ruleCalled(rule).name];

const precedenceOf = ({ rule }: Fault): number => RULE_NAMES.indexOf(ruleCalled(rule).name);

/** The strongest grounds first, then the rule that comes first. */
export const byStrength = (one: Fault, other: Fault): number =>
  GROUNDS.indexOf(groundsFor(one)) - GROUNDS.indexOf(groundsFor(other)) || precedenceOf(one) - precedenceOf(other);

export const messageOf = ({ rule, messageId, data }: Fault): string =>
  fillIn(ruleCalled(rule).messages[messageId] ?? "", { ...data, use: "" });

/** The fault under the rule and message that users see. */
export function asReported(fault: Fault): Fault {
  const message = messageOf(fault);
  return firstAnswer((check) => check.restated?.(fault, message)) ?? fault;
}
