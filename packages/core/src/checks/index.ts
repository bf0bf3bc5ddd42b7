// The one list of rules. The plugin, the command, SARIF and the presets all take theirs from it.
import type { Rule } from "../report/rule.ts";
import type { Check } from "./check.ts";
import { check as consistentWithEquals } from "./consistent-with-equals/check.ts";
import { RULE as CONSISTENT_WITH_EQUALS } from "./consistent-with-equals/rule.ts";
import { check as noDeadKey } from "./no-dead-key/check.ts";
import { RULE as NO_DEAD_KEY } from "./no-dead-key/rule.ts";
import { check as noDiscardedSort } from "./no-discarded-sort/check.ts";
import { RULE as NO_DISCARDED_SORT } from "./no-discarded-sort/rule.ts";
import { check as noExactResultCheck } from "./no-exact-result-check/check.ts";
import { RULE as NO_EXACT_RESULT_CHECK } from "./no-exact-result-check/rule.ts";
import { check as noHashTiebreaker } from "./no-hash-tiebreaker/check.ts";
import { RULE as NO_HASH_TIEBREAKER } from "./no-hash-tiebreaker/rule.ts";
import { check as noImpureComparator } from "./no-impure-comparator/check.ts";
import { RULE as NO_IMPURE_COMPARATOR } from "./no-impure-comparator/rule.ts";
import { check as noMismatchedOperands } from "./no-mismatched-operands/check.ts";
import { RULE as NO_MISMATCHED_OPERANDS } from "./no-mismatched-operands/rule.ts";
import { check as noMutatingSort } from "./no-mutating-sort/check.ts";
import { RULE as NO_MUTATING_SORT } from "./no-mutating-sort/rule.ts";
import { check as noUnsafeConstants } from "./no-unsafe-constants/check.ts";
import { RULE as NO_UNSAFE_CONSTANTS } from "./no-unsafe-constants/rule.ts";
import { check as noUnsafeSubtraction } from "./no-unsafe-subtraction/check.ts";
import { RULE as NO_UNSAFE_SUBTRACTION } from "./no-unsafe-subtraction/rule.ts";
import { check as requireComparator } from "./require-comparator/check.ts";
import { RULE as REQUIRE_COMPARATOR } from "./require-comparator/rule.ts";
import { check as requireZeroOnTies } from "./require-zero-on-ties/check.ts";
import { RULE as REQUIRE_ZERO_ON_TIES } from "./require-zero-on-ties/rule.ts";
import { check as validEdgeCases } from "./valid-edge-cases/check.ts";
import { RULE as VALID_EDGE_CASES } from "./valid-edge-cases/rule.ts";
import { check as validOrdering } from "./valid-ordering/check.ts";
import { RULE as VALID_ORDERING } from "./valid-ordering/rule.ts";
import { check as validResult } from "./valid-result/check.ts";
import { RULE as VALID_RESULT } from "./valid-result/rule.ts";
import { check as validSortKey } from "./valid-sort-key/check.ts";
import { RULE as VALID_SORT_KEY } from "./valid-sort-key/rule.ts";
import { check as validSortedKeys } from "./valid-sorted-keys/check.ts";
import { RULE as VALID_SORTED_KEYS } from "./valid-sorted-keys/rule.ts";
import { check as validTextOrder } from "./valid-text-order/check.ts";
import { RULE as VALID_TEXT_ORDER } from "./valid-text-order/rule.ts";
import { check as validSortedInput } from "./valid-sorted-input/check.ts";
import { RULE as VALID_SORTED_INPUT } from "./valid-sorted-input/rule.ts";
import { check as validDirection } from "./valid-direction/check.ts";
import { RULE as VALID_DIRECTION } from "./valid-direction/rule.ts";

/** In order of precedence: a fault goes to the first rule that fits. */
const LISTED = [
  VALID_RESULT,
  NO_IMPURE_COMPARATOR,
  NO_HASH_TIEBREAKER,
  NO_UNSAFE_SUBTRACTION,
  NO_UNSAFE_CONSTANTS,
  NO_MISMATCHED_OPERANDS,
  VALID_SORTED_KEYS,
  REQUIRE_ZERO_ON_TIES,
  VALID_ORDERING,
  CONSISTENT_WITH_EQUALS,
  VALID_EDGE_CASES,
  REQUIRE_COMPARATOR,
  NO_EXACT_RESULT_CHECK,
  VALID_SORT_KEY,
  NO_DEAD_KEY,
  NO_DISCARDED_SORT,
  NO_MUTATING_SORT,
  VALID_TEXT_ORDER,
  VALID_SORTED_INPUT,
  VALID_DIRECTION,
] as const;

export type RuleName = (typeof LISTED)[number]["name"];

export const RULES: readonly (Rule & { readonly name: RuleName })[] = LISTED;

export const RULE_NAMES: readonly RuleName[] = RULES.map(({ name }) => name);

export function ruleCalled(name: string): (typeof RULES)[number] {
  const rule = RULES.find((known) => known.name === name);
  if (!rule) throw new Error(`There is no rule "${name}".`);
  return rule;
}

/** Kept apart from the rules, so that a bundle which only declares them leaves the engine out. */
export const CHECKS: Readonly<Record<RuleName, Check>> = {
  "valid-result": validResult,
  "no-impure-comparator": noImpureComparator,
  "no-hash-tiebreaker": noHashTiebreaker,
  "no-unsafe-subtraction": noUnsafeSubtraction,
  "no-unsafe-constants": noUnsafeConstants,
  "no-mismatched-operands": noMismatchedOperands,
  "valid-sorted-keys": validSortedKeys,
  "require-zero-on-ties": requireZeroOnTies,
  "valid-ordering": validOrdering,
  "consistent-with-equals": consistentWithEquals,
  "valid-edge-cases": validEdgeCases,
  "require-comparator": requireComparator,
  "no-exact-result-check": noExactResultCheck,
  "valid-sort-key": validSortKey,
  "no-dead-key": noDeadKey,
  "no-discarded-sort": noDiscardedSort,
  "no-mutating-sort": noMutatingSort,
  "valid-text-order": validTextOrder,
  "valid-sorted-input": validSortedInput,
  "valid-direction": validDirection,
};
