// What a viewer of SARIF shows for each rule.
import type { RuleName } from "@comparator-contract/core";

export interface Description {
  readonly title: string;
  readonly symptom: string;
  readonly remedy: string;
}

export const RULE_DESCRIPTIONS: Readonly<Record<RuleName, Description>> = {
  "valid-result": {
    title: "Comparator returns an unusable result",
    symptom: "The comparator returns something that its caller cannot use, such as a boolean, so items are misordered.",
    remedy: "Return a negative number, zero or a positive number.",
  },
  "no-impure-comparator": {
    title: "Comparator is random or has side effects",
    symptom: "The comparator can give two answers for one pair of items, so the order is biased or unpredictable.",
    remedy: "Work out random values and times before the sort. To shuffle, use a real shuffle.",
  },
  "no-hash-tiebreaker": {
    title: "Ties are broken by a hash or by identity",
    symptom: "Hash codes collide and identities vary, so the order is not repeatable and distinct items can tie.",
    remedy: "Break ties with a field that tells the items apart.",
  },
  "no-unsafe-subtraction": {
    title: "Comparison by an unsafe difference",
    symptom: "The difference can be NaN, wrap around or be rounded, so its sign does not give the order.",
    remedy: "Compare with < and >, and sort missing values to one end.",
  },
  "no-unsafe-constants": {
    title: "Comparator is never negative, or never positive",
    symptom: "The comparator can move items in only one direction, so the list can stay unsorted.",
    remedy: "Return -1 and 1 for the two orders, and 0 for a tie.",
  },
  "no-mismatched-operands": {
    title: "Comparator reads different things from its two items",
    symptom: "The two sides of a comparison are not the same key of each item, so the answers contradict each other.",
    remedy: "Read the same key, in the same way, from both items.",
  },
  "valid-sorted-keys": {
    title: "Keys of a sorted collection can be lost",
    symptom: "Distinct keys tie, or a key changes after it is added, so entries are dropped or cannot be found.",
    remedy: "Compare every field that tells keys apart, and remove a key before changing it.",
  },
  "require-zero-on-ties": {
    title: "Comparator does not return 0 for a tie",
    symptom: "Equal items are each said to come first, so their order depends on the engine, and lookups can miss.",
    remedy: "Return 0 when neither item comes first.",
  },
  "valid-ordering": {
    title: "Comparator contradicts itself",
    symptom: "The comparator's answers do not add up to one order, so the result depends on the starting order.",
    remedy: "Work out a key from each item alone, and compare the keys.",
  },
  "consistent-with-equals": {
    title: "Comparator disagrees with equals",
    symptom: "Items tie although they are not equal, or the reverse, so sorted and hashed collections disagree.",
    remedy: "Compare the same fields in both methods.",
  },
  "require-comparator": {
    title: "The default order is wrong for these items",
    symptom: "With no comparator the items get an order that does not suit them: sort() puts 10 before 9.",
    remedy: "Pass a comparator.",
  },
  "no-exact-result-check": {
    title: "Comparator's result is tested against exactly 1 or -1",
    symptom: "A comparator promises only the sign of its result, so the test misses the other values.",
    remedy: "Test for < 0 or > 0.",
  },
  "valid-sort-key": {
    title: "Sort key is in a different order from its value",
    symptom: "The key, such as a date as display text, does not sort in the order of the value that it stands for.",
    remedy: "Sort by the value itself.",
  },
  "no-dead-key": {
    title: "Sort key or direction has no effect",
    symptom: "A key or a direction is written in the comparator, but can never change the order.",
    remedy: "Make it count, or remove it.",
  },
  "no-discarded-sort": {
    title: "Sorted result is thrown away",
    symptom: "The sorted list is never used, or the next step loses its order.",
    remedy: "Use the result, or sort after the step that loses the order.",
  },
  "no-mutating-sort": {
    title: "React props or state are sorted in place",
    symptom: "Sorting in place changes data that React takes to be unchanged, so views go stale or reorder.",
    remedy: "Sort a copy.",
  },
};

export const COMMENT_DESCRIPTION: Description = {
  title: "ESLint comment has no effect",
  symptom: "A comment that disables, enables or configures a comparator-contract rule changes nothing.",
  remedy: "Remove the comment, or merge it with the earlier one.",
};
