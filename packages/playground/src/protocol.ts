// The plain data that passes between the page, the worker and the build.
import type {
  Grounds,
  NamedValue,
  PresetName,
  Range,
  RuleName,
  SortKey,
  TextEdit,
  Verdict,
} from "@comparator-contract/core";
import type { Picture } from "./picture.ts";

/** In characters. Longer code is neither analysed nor put in a link. */
export const MAX_CODE_LENGTH = 100_000;

export const LANGUAGES = ["ts", "js"] as const;
export const PRESET_NAMES = ["recommended", "strict", "all"] as const satisfies readonly PresetName[];

export interface Input {
  readonly code: string;
  readonly language: (typeof LANGUAGES)[number];
  readonly preset: PresetName;
}

export interface RuleExample {
  readonly rule: RuleName;
  readonly summary: string;
  readonly code: string;
  /** `recommended` leaves the rule off. */
  readonly needsStrict: boolean;
}

export interface Fault extends Range {
  readonly kind: "fault";
  readonly severity: "error" | "warning";
  readonly rule: RuleName;
  readonly message: string;
  /** Absent where the order is right, and only its form is reported. */
  readonly grounds: Grounds | undefined;
  /** The comparator around it, or else its own range. A cursor in there selects it. */
  readonly within: Range;
}

/** A comparator about which nothing is reported. */
export interface Silence extends Range {
  readonly kind: "silence";
  readonly verdict: Exclude<Verdict, "broken">;
  readonly reason: string | undefined;
  /** What the data must be like, as clauses in the code's own names. */
  readonly conditions: readonly string[];
}

export type Result = Fault | Silence;

export interface Report {
  /** As in ESLint, code that does not parse has no results. */
  readonly syntaxError?: Range & { readonly message: string; readonly parsesAsTypeScript: boolean };
  /** The code has no sort, and its one function of two parameters was taken as the comparator. */
  readonly isLone?: boolean;
  /** Faults first, and each kind in source order. */
  readonly results: readonly Result[];
}

export interface Repair {
  readonly description: string;
  /** It needs no choice, so `--fix` applies it. */
  readonly isAutomatic: boolean;
  readonly edits: readonly TextEdit[];
}

export interface Card extends NamedValue {
  /** One line for each field of an object, or else the source. */
  readonly lines: readonly string[];
  /** The same, without the field's name if all the items have just that one. */
  readonly briefly: readonly string[];
}

export interface CardPicture extends Picture {
  readonly items: readonly Card[];
}

/** The slower facts about one result, which are worked out only for the one on show. */
export interface Detail {
  readonly picture?: CardPicture | undefined;
  readonly repairs: readonly Repair[];
  readonly keys: readonly SortKey[];
}

/** With `result`, an index into the input's `Report.results`, it asks for a `Detail`. Without, for the report. */
export interface Question {
  readonly input: Input;
  readonly result?: number;
}

export type Reply = { readonly ready: true } | { readonly answer: Report | Detail } | { readonly failure: string };
