// Puts one question to the checks, in their order of precedence.
import type { Check } from "../checks/check.ts";
import { CHECKS, RULE_NAMES, ruleCalled } from "../checks/index.ts";
import type { Fault } from "../report/fault.ts";

const inOrder = (): Check[] => RULE_NAMES.map((name) => CHECKS[name]);

export function firstAnswer(ask: (check: Check) => Fault | undefined): Fault | undefined {
  for (const check of inOrder()) {
    const fault = ask(check);
    if (fault) return fault;
  }
  return undefined;
}

export function allAnswers(ask: (check: Check) => Fault | readonly Fault[] | undefined): Fault[] {
  return inOrder().flatMap((check) => ask(check) ?? []);
}

export const checkOf = ({ rule }: Fault): Check => CHECKS[ruleCalled(rule).name];

export const precedenceOf = ({ rule }: Fault): number => RULE_NAMES.indexOf(ruleCalled(rule).name);
