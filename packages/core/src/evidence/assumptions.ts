// Everything that the analysis takes on trust about data, in one table.
import type { TypeScript } from "../host.ts";
import { isMixed, mayBe, type Variant } from "../ir/shape.ts";
import { isAbort, NEITHER, type Term } from "../ir/term.ts";
import { ELEMENT_STEP } from "../ir/walk.ts";
import { isParse } from "./comparator/hints.ts";

/** What an assumption's test may look at, beside the part of the comparator. */
export interface Surroundings {
  readonly ts: TypeScript;
  /** A type without `null` or `undefined` can be believed. */
  readonly tracksMissing: boolean;
}

export interface Assumption {
  /** One sentence for users. */
  readonly says: string;
  /** It holds only under `report: "certain"`. `"potential"` also tries the data that it rules out. */
  readonly onlyIfCertain?: true;
  /**
   * Whether a comparator with this part rests on it. An entry with no such test is about a value or a set of items,
   * and is noted where it rules one out: search this folder for its id.
   */
  readonly appliesTo?: (part: Term, surroundings: Surroundings) => boolean;
}

const isItemData = ({ op, sides, name, detail }: Term): boolean =>
  sides !== NEITHER &&
  (op === "item" || (op === "get" && name !== "length") || (op === "opaque" && detail.role !== "rank"));

const mayNotBeFinite = (variant: Variant): boolean =>
  variant.kind === "date" || variant.kind === "any" || (variant.kind === "number" && !variant.isWhole);

const isLookUp = ({ op, shape, detail, name }: Term): boolean =>
  op === "absent" ||
  shape.mayBeAbsent === true ||
  (op === "get" && name === ELEMENT_STEP && !detail.inLoop) ||
  name === "seq.indexOf" ||
  (detail.role?.endsWith("index") ?? false);

const TABLE = {
  "finite-numbers": {
    says: "A stored number is not NaN or infinite, and a stored date is valid, unless the comparator tests for that.",
    appliesTo: (part) => isItemData(part) && part.shape.variants.some(mayNotBeFinite),
  },
  "untyped-as-used": {
    says: "A value with no type is of the one kind that its use suggests, and is present unless the code shows otherwise.",
    appliesTo: (part) => isItemData(part) && mayBe(part.shape, "any"),
  },
  "present-without-null-checks": {
    says: "Without `strictNullChecks`, a value is present unless the code shows otherwise.",
    appliesTo: (part, { tracksMissing }) => !tracksMissing && isItemData(part) && !mayBe(part.shape, "any"),
  },
  "one-kind-per-sort": {
    says: "A type parameter, a column or a parameter typed `string | number` is of one kind throughout a sort.",
    appliesTo: (part) => isItemData(part) && part.shape.uniform === true && isMixed(part.shape),
  },
  "fixed-captures": {
    says: "What the comparator takes from outside, such as a direction or a table, does not change during a sort.",
    appliesTo: ({ op }) => op === "outer",
  },
  "stable-keys": {
    says: "A function on one item whose body is not followed always gives that item the same answer.",
    appliesTo: ({ op, detail }) => op === "opaque" && detail.role !== "rank",
  },
  "lawful-calls": {
    says: "A function on both items whose body is not followed, and which returns a number, gives a consistent order.",
    appliesTo: ({ op }) => op === "order",
  },
  "declared-methods": {
    says: "An item's method is the one that its type declares, and not an override that is out of sight.",
    appliesTo: ({ at: { frame } }, { ts }) =>
      frame !== undefined && ts.isClassElement(frame.callee) && (frame.inputs[0]?.sides ?? NEITHER) !== NEITHER,
  },
  "lawful-collation": {
    says: "`localeCompare` and `Intl.Collator` give a consistent order, and without options tie only identical text.",
    appliesTo: ({ op, name }) => op === "builtin" && name === "collate",
  },
  "library-models": {
    says: "A date, number or helper library does what its model says, with its default settings and in UTC.",
  },
  "throws-mark-bad-items": {
    says: "Items for which the comparator reaches a `throw` do not occur.",
    appliesTo: (part) => isAbort(part, "throw"),
  },
  "look-ups-succeed": {
    says: "A look-up in a table or list finds something, unless the comparator tests for that.",
    appliesTo: isLookUp,
  },
  "exact-arithmetic": { says: "Rounding error in floating-point arithmetic does not decide an order." },
  "related-values": {
    says: "Values that may depend on each other, such as `isEmpty()` and `size`, do not vary on their own.",
  },
  "truth-test-for-empty": {
    says: 'A test of truth on text or a number is there for `""` or 0, where a missing value would fail elsewhere.',
  },
  "written-rows": { says: "No two items share a field in which all the rows that are written out differ." },
  "true-assertions": {
    says: "A `!` or a cast is right, unless the code shows otherwise.",
    onlyIfCertain: true,
    appliesTo: ({ op, name }) => op === "assume" && name !== "narrowed",
  },
  "parsing-succeeds": {
    says: "Parsing and division give a finite number, unless the comparator tests for that.",
    onlyIfCertain: true,
    appliesTo: (part) => part.sides !== NEITHER && (isParse(part) || (part.op === "binary" && part.name === "/")),
  },
  "optional-is-present": {
    says: "Without `strictNullChecks`, a field marked `?` is set, unless the comparator tests for it.",
    onlyIfCertain: true,
  },
  "optional-chain-is-habit": {
    says: "A `?.` is a habit, and no sign of a missing value, where a type or fallback rules one out, or where every step from a parameter on has one.",
    onlyIfCertain: true,
  },
  "reads-do-not-throw": {
    says: "An object that is read with no test is there, if the checker, a table or plain JavaScript takes it to be.",
    onlyIfCertain: true,
  },
  "filters-remove-missing": {
    says: "A `filter` or `every` that looks at a field lets through no item that lacks it.",
    onlyIfCertain: true,
  },
  "unique-ids": {
    says: "No two items share an `id` or `uuid`, or an id that is the last of several keys.",
    onlyIfCertain: true,
  },
  "unique-names": {
    says: "No two items share a slug, path, URL, version or mail address, or the field that their list is keyed or searched by.",
    onlyIfCertain: true,
  },
  "pinned-once": {
    says: 'Only one item has the name that is sent to one end, as in `a.name === "Default"`.',
    onlyIfCertain: true,
  },
  "equal-primitives": {
    says: "In a sort it does not matter which of two equal numbers or strings comes first.",
    onlyIfCertain: true,
  },
  "flag-tells-presence": {
    says: "A flag beside an optional field may say whether the field is set.",
    onlyIfCertain: true,
  },
  "alternative-fields": {
    says: "Two optional fields of one item may be alternatives, so no misorder rests on both being missing.",
    onlyIfCertain: true,
  },
  "tag-tells-type": {
    says: "A `kind`, `type` or `tag` field says which type the value beside it has.",
    onlyIfCertain: true,
  },
  "disjoint-intervals": {
    says: "Intervals do not overlap, unless the comparator orders those that do by another key.",
    onlyIfCertain: true,
  },
  "nonzero-factors": {
    says: "Where two items' fields are cross-multiplied, as for ratios, neither is 0.",
    onlyIfCertain: true,
  },
  "no-leading-zeros": {
    says: 'No two texts differ only in leading zeros, like "2" and "02", which numeric collation ties.',
    onlyIfCertain: true,
  },
  "small-bigints": { says: "A bigint that is converted with `Number` is below 2^53.", onlyIfCertain: true },
  "shared-fields": {
    says: "A field that both sides of a comparison take from one item is the same for all items.",
    onlyIfCertain: true,
  },
  "compared-fields-identify": {
    says: "Where the keys of a sorted set have no `equals` and no id, the fields that are compared tell them apart.",
    onlyIfCertain: true,
  },
  "mixed-lists-are-text": {
    says: "A list of `number | string` that is sorted with no comparator holds text.",
    onlyIfCertain: true,
  },
  "same-width-times": {
    says: "Timestamps, years and weekdays each have the same number of digits, so they sort rightly as text.",
    onlyIfCertain: true,
  },
  "test-shuffles": {
    says: "A test, mock or seed that shuffles its data with a random comparator needs no fair shuffle.",
    onlyIfCertain: true,
  },
  "test-items-differ": { says: "The items that a test sorts were chosen so that none tie.", onlyIfCertain: true },
  "any-fixed-order": {
    says: "Lists that are sorted only to be compared with each other, or to make a key, need no particular order.",
    onlyIfCertain: true,
  },
  "same-width": {
    says: "Ids, codes, levels, years and timestamps have equal numbers of digits, or need no particular order, as text.",
    onlyIfCertain: true,
  },
  "short-versions": { says: "No part of a version that is compared as text reaches 10.", onlyIfCertain: true },
  "plain-text": {
    says: "Text that is sorted by code unit, or without `numeric`, is not for people, or has one case and no numbers.",
    onlyIfCertain: true,
  },
  "keys-stay-local": {
    says: "Text that is only named as a key, hash or signature does not leave its process.",
    onlyIfCertain: true,
  },
  "zero-means-missing": {
    says: "A number that gets a large default when it is falsy is never 0.",
    onlyIfCertain: true,
  },
  "single-letters": {
    says: "Items, or fields named as a letter or code, that are compared by their first character have only one.",
    onlyIfCertain: true,
  },
  "pages-come-sorted": {
    says: "A list that is sorted after it is cut to a page needs no order across pages.",
    onlyIfCertain: true,
  },
  "untyped-lists-are-text": {
    says: "A list with no type that is sorted with no comparator holds text, although it is named for numbers.",
    onlyIfCertain: true,
  },
  "untyped-items-have-text": {
    says: "Items with no type may be text, or have a `toString` of their own, although their fields are read.",
    onlyIfCertain: true,
  },
  "tests-check-input": {
    says: "A test that drops the result of the project's own sort helper checks that the helper leaves its input alone.",
    onlyIfCertain: true,
  },
  "own-sort-methods": {
    says: "A value with no type whose `sort` is given a function of one item is a library's list, and no array.",
    onlyIfCertain: true,
  },
  "subtracted-are-numbers": {
    says: "A field with no type that is subtracted holds numbers, although it is named for text.",
    onlyIfCertain: true,
  },
  "shown-columns-sort-apart": {
    says: "A field that is made as display text is not among those that a column chosen at run time can name.",
    onlyIfCertain: true,
  },
  "twins-are-meant": { says: "Two columns or modes that have the same comparator are meant to.", onlyIfCertain: true },
  "keys-rise-together": {
    says: "A list that is sorted by one position or time, such as `start`, is in order of another too, such as `end`.",
    onlyIfCertain: true,
  },
  "all-listed": { says: "A list that gives the order through `indexOf` names every value.", onlyIfCertain: true },
  "unshared-order": {
    says: "Nothing depends on the order of a component's props or state, or of a selector's or a getter's result, unless the code shows it.",
    onlyIfCertain: true,
  },
} as const satisfies Record<string, Assumption>;

export type AssumptionId = keyof typeof TABLE;

export const ASSUMPTIONS: Readonly<Record<AssumptionId, Assumption>> = TABLE;
