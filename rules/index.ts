// The plugin: its rules and configs.
import type { RuleName } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { name, version } from "../package.json";
import consistentWithEquals from "./consistent-with-equals.ts";
import noDeadKey from "./no-dead-key.ts";
import noDiscardedSort from "./no-discarded-sort.ts";
import noExactResultCheck from "./no-exact-result-check.ts";
import noHashTiebreaker from "./no-hash-tiebreaker.ts";
import noImpureComparator from "./no-impure-comparator.ts";
import noMismatchedOperands from "./no-mismatched-operands.ts";
import noMutatingSort from "./no-mutating-sort.ts";
import noUnsafeConstants from "./no-unsafe-constants.ts";
import noUnsafeSubtraction from "./no-unsafe-subtraction.ts";
import requireComparator from "./require-comparator.ts";
import requireZeroOnTies from "./require-zero-on-ties.ts";
import { createConfig, createLegacyConfig } from "./support/create-config.ts";
import { NAMESPACE } from "./support/settings.ts";
import validOrdering from "./valid-ordering.ts";
import validResult from "./valid-result.ts";
import validSortKey from "./valid-sort-key.ts";
import validSortedKeys from "./valid-sorted-keys.ts";

const rules: Record<RuleName, TSESLint.AnyRuleModule> = {
  "consistent-with-equals": consistentWithEquals,
  "no-dead-key": noDeadKey,
  "no-discarded-sort": noDiscardedSort,
  "no-exact-result-check": noExactResultCheck,
  "no-hash-tiebreaker": noHashTiebreaker,
  "no-impure-comparator": noImpureComparator,
  "no-mismatched-operands": noMismatchedOperands,
  "no-mutating-sort": noMutatingSort,
  "no-unsafe-constants": noUnsafeConstants,
  "no-unsafe-subtraction": noUnsafeSubtraction,
  "require-comparator": requireComparator,
  "require-zero-on-ties": requireZeroOnTies,
  "valid-ordering": validOrdering,
  "valid-result": validResult,
  "valid-sort-key": validSortKey,
  "valid-sorted-keys": validSortedKeys,
};

const plugin = { meta: { name, version, namespace: NAMESPACE }, rules };

const configs = {
  recommended: createConfig("recommended", plugin),
  strict: createConfig("strict", plugin),
  all: createConfig("all", plugin),
  "recommended-legacy": createLegacyConfig("recommended"),
  "strict-legacy": createLegacyConfig("strict"),
  "all-legacy": createLegacyConfig("all"),
};

// Not a copy: ESLint refuses two different objects under one plugin name.
export default Object.assign(plugin, { configs });
