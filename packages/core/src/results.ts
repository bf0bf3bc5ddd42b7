// The rule names, and the form of findings, repairs and verdicts.
/** For comparators that break what their consumer relies on. */
export const CONTRACT_RULES = [
  "valid-result",
  "no-impure-comparator",
  "no-hash-tiebreaker",
  "no-unsafe-subtraction",
  "no-unsafe-constants",
  "no-mismatched-operands",
  "valid-sorted-keys",
  "require-zero-on-ties",
  "valid-ordering",
  "consistent-with-equals",
  "require-comparator",
  "no-exact-result-check",
] as const;

/** For orders that are lawful, but not what was meant. */
export const INTENT_RULES = ["valid-sort-key", "no-dead-key", "no-discarded-sort", "no-mutating-sort"] as const;

/** In order of precedence: a fault goes to the first rule that fits. */
export const RULE_NAMES = [...CONTRACT_RULES, ...INTENT_RULES] as const;

export type RuleName = (typeof RULE_NAMES)[number];

export const isIntentRule = (rule: string): boolean => INTENT_RULES.some((name) => name === rule);

/** Offsets into the source file's text, in UTF-16 code units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Range {
  readonly text: string;
}

export interface Suggestion {
  /** One sentence that says what the repair chooses. */
  readonly description: string;
  readonly edits: readonly TextEdit[];
}

export interface Repairs {
  /** The one reading of the repair; safe to apply unseen. */
  readonly fix?: readonly TextEdit[];
  readonly suggestions: readonly Suggestion[];
}

export type Law = "reflexive" | "antisymmetric" | "transitive" | "transitive-ties";

export interface NamedValue {
  readonly name: string;
  /** A JavaScript expression. An object lists only the fields that the comparator read. */
  readonly source: string;
}

/** What `Array.sort` on V8 (Node, Chrome) makes of one list. Both hold the names of a witness's items. */
export interface SortRun {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface Witness {
  /** Absent when the fault is not a broken law: an unusable result, a throw, a clash with `equals`. */
  readonly law?: Law;
  /** One to three items, named a, b and c. With one item, the comparator is given it twice. */
  readonly items: readonly NamedValue[];
  /** Captured values, and the answers of functions without a visible body, that the fault needs. */
  readonly given: readonly NamedValue[];
  /** The calls that show the fault, such as `compare(a, b)`, with what each gives. */
  readonly calls: readonly { readonly call: string; readonly result: string }[];
  /** For an array sort that misorders the items: two starting orders that come out differently, the worse first. */
  readonly sorts?: readonly [SortRun, SortRun];
}

export interface Finding extends Range {
  readonly rule: RuleName;
  /** A key of `MESSAGES[rule]`. */
  readonly messageId: string;
  readonly data: Readonly<Record<string, string>>;
  /** The template, filled in. */
  readonly message: string;
  /** A lawful comparator, reported only under the rule's `{ flag: "always" }` option. */
  readonly onlyIfAlways: boolean;
  readonly witness?: Witness;
  /** Worked out on the first call, since each repair is analysed again. Edits apply to the finding's file. */
  readonly repairs: () => Repairs;
}

export type Verdict = "proved" | "bounded" | "broken" | "unknown";

export interface InventoryEntry extends Range {
  /** Who calls the comparator, such as `Array.sort`. */
  readonly consumer: string;
  readonly verdict: Verdict;
  /** Why the verdict is unknown, or the rule that a broken comparator falls under. */
  readonly reason?: string;
  /** The ids of the assumptions that the verdict rests on. */
  readonly assumptions: readonly string[];
  /** The one among them that ruled out items which would have shown a fault. */
  readonly setAsideBy?: string;
  /** Set when the analysis itself failed on this comparator. */
  readonly internalError?: Error;
}
