// Everything that the analysis takes on trust about data, each in one sentence for users.
import type { TypeScript } from "../host.ts";
import { isBuiltin, isIndex } from "../ir/operators.ts";
import { isMixed, mayBe, type Variant } from "../ir/shape.ts";
import { ELEMENT_STEP } from "../ir/slots.ts";
import { isAbort, NEITHER, type Term } from "../ir/term.ts";
import { isParse } from "./comparator/hints.ts";

const KEPT = {
  "finite-numbers":
    "A stored number is not NaN or infinite, and a stored date is valid, unless the comparator tests for that.",
  "untyped-as-used":
    "A value with no type is of the one kind that its use suggests, and is present unless the code shows otherwise.",
  "present-without-null-checks": "Without `strictNullChecks`, a value is present unless the code shows otherwise.",
  "one-kind-per-sort":
    "A type parameter, a column or a parameter typed `string | number` is of one kind throughout a sort.",
  "fixed-captures":
    "What the comparator takes from outside, such as a direction or a table, does not change during a sort.",
  "stable-keys": "A function on one item whose body is not followed always gives that item the same answer.",
  "lawful-calls":
    "A function on both items whose body is not followed, and which returns a number, gives a consistent order.",
  "declared-methods": "An item's method is the one that its type declares, and not an override that is out of sight.",
  "lawful-collation":
    "`localeCompare` and `Intl.Collator` give a consistent order, and without options tie only identical text.",
  "library-models": "A date, number or helper library does what its model says, with its default settings and in UTC.",
  "throws-mark-bad-items": "Items for which the comparator reaches a `throw` do not occur.",
  "look-ups-succeed": "A look-up in a table or list finds something, unless the comparator tests for that.",
  "exact-arithmetic": "Rounding error in floating-point arithmetic does not decide an order.",
  "related-values": "Values that may depend on each other, such as `isEmpty()` and `size`, do not vary on their own.",
  "truth-test-for-empty":
    'A test of truth on text or a number is there for `""` or 0, where a missing value would fail elsewhere.',
  "written-rows": "No two items share a field in which all the rows that are written out differ.",
};

/** These hold only under `report: "certain"`. `"potential"` also tries the data that they rule out. */
export const DROPPED_BY_POTENTIAL = {
  "true-assertions": "A `!` or a cast is right, unless the code shows otherwise.",
  "parsing-succeeds": "Parsing and division give a finite number, unless the comparator tests for that.",
  "optional-is-present": "Without `strictNullChecks`, a field marked `?` is set, unless the comparator tests for it.",
  "optional-chain-is-habit":
    "A `?.` is a habit, and no sign of a missing value, where a type or fallback rules one out, or where every step from a parameter on has one.",
  "reads-do-not-throw":
    "An object that is read with no test is there, if the checker, a table or plain JavaScript takes it to be.",
  "filters-remove-missing": "A `filter` or `every` that looks at a field lets through no item that lacks it.",
  "unique-ids": "No two items share an `id` or `uuid`, or an id that is the last of several keys.",
  "unique-names":
    "No two items share a slug, path, URL, version or mail address, or the field that their list is keyed or searched by.",
  "pinned-once": 'Only one item has the name that is sent to one end, as in `a.name === "Default"`.',
  "equal-primitives": "In a sort it does not matter which of two equal numbers or strings comes first.",
  "alternative-fields":
    "Two optional fields of one item may be alternatives, so no misorder rests on both being missing.",
  "tag-tells-type": "A `kind`, `type` or `tag` field says which type the value beside it has.",
  "disjoint-intervals": "Intervals do not overlap, unless the comparator orders those that do by another key.",
  "nonzero-factors": "Where two items' fields are cross-multiplied, as for ratios, neither is 0.",
  "no-leading-zeros": 'No two texts differ only in leading zeros, like "2" and "02", which numeric collation ties.',
  "small-bigints": "A bigint that is converted with `Number` is below 2^53.",
  "shared-fields": "A field that both sides of a comparison take from one item is the same for all items.",
  "compared-fields-identify":
    "Where the keys of a sorted set have no `equals` and no id, the fields that are compared tell them apart.",
  "mixed-lists-are-text": "A list of `number | string` that is sorted with no comparator holds text.",
  "same-width-times":
    "Timestamps, years and weekdays each have the same number of digits, so they sort rightly as text.",
  "test-shuffles": "A test, mock or seed that shuffles its data with a random comparator needs no fair shuffle.",
  "test-items-differ": "The items that a test sorts were chosen so that none tie.",
  "any-fixed-order":
    "Lists that are sorted only to be compared with each other, or to make a key, need no particular order.",
  "same-width":
    "Ids, codes, levels, years and timestamps have equal numbers of digits, or need no particular order, as text.",
  "short-versions": "No part of a version that is compared as text reaches 10.",
  "plain-text":
    "Text that is sorted by code unit, or without `numeric`, is not for people, or has one case and no numbers.",
  "keys-stay-local": "Text that is only named as a key, hash or signature does not leave its process.",
  "zero-means-missing": "A number that gets a large default when it is falsy is never 0.",
  "single-letters": "Items that are themselves compared by their first character have only one.",
  "pages-come-sorted": "A list that is sorted after it is cut to a page needs no order across pages.",
  "untyped-lists-are-text":
    "A list with no type that is sorted with no comparator holds text, although it is named for numbers.",
  "untyped-items-have-text":
    "Items with no type may be text, or have a `toString` of their own, although their fields are read.",
  "tests-check-input":
    "A test that drops the result of the project's own sort helper checks that the helper leaves its input alone.",
  "own-sort-methods":
    "A value with no type whose `sort` is given a function of one item is a library's list, and no array.",
  "subtracted-are-numbers": "A field with no type that is subtracted holds numbers, although it is named for text.",
  "shown-columns-sort-apart":
    "A field that is made as display text is not among those that a column chosen at run time can name.",
  "twins-are-meant": "Two columns or modes that have the same comparator are meant to.",
  "all-listed": "A list that gives the order through `indexOf` names every value.",
  "unshared-order":
    "Nothing depends on the order of a component's props or state, or of a selector's or a getter's result, unless the code shows it.",
};

export const ASSUMPTIONS = { ...KEPT, ...DROPPED_BY_POTENTIAL };

export type AssumptionId = keyof typeof ASSUMPTIONS;

/** What an assumption's test may look at, beside the part of the comparator. */
export interface Surroundings {
  readonly ts: TypeScript;
  /** A type without `null` or `undefined` can be believed. */
  readonly tracksMissing: boolean;
}

const isItemData = ({ op, sides, name, detail }: Term): boolean =>
  sides !== NEITHER &&
  (op === "item" || (op === "get" && name !== "length") || (op === "opaque" && detail.role !== "rank"));

const mayNotBeFinite = (variant: Variant): boolean =>
  variant.kind === "date" || variant.kind === "any" || (variant.kind === "number" && !variant.isWhole);

const isLookUp = (term: Term): boolean =>
  term.op === "absent" ||
  term.shape.mayBeAbsent === true ||
  (term.op === "get" && term.name === ELEMENT_STEP && !term.detail.inLoop) ||
  isIndex(term);

/**
 * Whether a comparator with this part rests on an assumption. One that is not listed is about a value or a set of
 * items, and is noted where it rules one out: search for its id.
 */
export const APPLIES_TO: Partial<Record<AssumptionId, (part: Term, surroundings: Surroundings) => boolean>> = {
  "finite-numbers": (part) => isItemData(part) && part.shape.variants.some(mayNotBeFinite),
  "untyped-as-used": (part) => isItemData(part) && mayBe(part.shape, "any"),
  "present-without-null-checks": (part, { tracksMissing }) =>
    !tracksMissing && isItemData(part) && !mayBe(part.shape, "any"),
  "one-kind-per-sort": (part) => isItemData(part) && part.shape.uniform === true && isMixed(part.shape),
  "fixed-captures": ({ op }) => op === "outer",
  "stable-keys": ({ op, detail }) => op === "opaque" && detail.role !== "rank",
  "lawful-calls": ({ op }) => op === "order",
  "declared-methods": ({ at: { frame } }, { ts }) =>
    frame !== undefined && ts.isClassElement(frame.callee) && (frame.inputs[0]?.sides ?? NEITHER) !== NEITHER,
  "lawful-collation": (part) => isBuiltin(part, "collate"),
  "throws-mark-bad-items": (part) => isAbort(part, "throw"),
  "look-ups-succeed": isLookUp,
  "true-assertions": ({ op, name }) => op === "assume" && name !== "narrowed",
  "parsing-succeeds": (part) =>
    part.sides !== NEITHER && (isParse(part) || (part.op === "binary" && part.name === "/")),
};
