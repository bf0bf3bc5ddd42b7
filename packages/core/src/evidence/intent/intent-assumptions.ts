// What is taken on trust about an order that looks unintended.
import type { Policy } from "../policy.ts";

export const INTENT_ASSUMPTIONS = {
  "same-width": {
    says: "Ids, codes, levels, years and timestamps have equal numbers of digits, or need no particular order, as text.",
    onlyIfCertain: true,
  },
  "joined-keys": {
    says: "Text that joins a number with other fields is there to give a fixed order, and no particular one.",
    onlyIfCertain: true,
  },
  "short-versions": { says: "No part of a version that is compared as text reaches 10.", onlyIfCertain: true },
  "all-listed": { says: "A list that gives the order through `indexOf` names every value.", onlyIfCertain: true },
  "selectors-copy": { says: "A selector whose body is not followed gives a list of its own.", onlyIfCertain: true },
} as const;

export const trusts = (policy: Policy, id: keyof typeof INTENT_ASSUMPTIONS): boolean =>
  !(policy.isPotential && INTENT_ASSUMPTIONS[id].onlyIfCertain);
