// The form of repairs, example items and verdicts.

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
  /** One sentence that says what `fix` does. */
  readonly fixDescription?: string;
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

/**
 * What a fault needs, the strongest first: everyday values or none; a value that code in sight makes; one that only a
 * type or a test admits; equal keys, whose order alone suffers; or a guess.
 */
export const GROUNDS = ["ordinary", "made", "admitted", "tie", "guessed"] as const;

export type Grounds = (typeof GROUNDS)[number];

/** `assumed`: no fault was found, provided that the data meets some conditions. */
export type Verdict = "proved" | "assumed" | "bounded" | "broken" | "unknown";
