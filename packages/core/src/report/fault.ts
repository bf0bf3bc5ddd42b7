// A fault, with its cause and its place.
import type { Trace } from "../ir/scenes/runs.ts";
import type { Origin, Term } from "../ir/term.ts";
import type { RuleName, Witness } from "../results.ts";
import type { MESSAGES } from "./messages.ts";

/** A rule, and one of its messages. */
export type Cause = {
  [Rule in RuleName]: { readonly rule: Rule; readonly messageId: keyof (typeof MESSAGES)[Rule] };
}[RuleName];

export type Fault = Cause & {
  readonly data: Readonly<Record<string, string>>;
  readonly at: Origin;
  /** The expression at fault. */
  readonly term?: Term | undefined;
  readonly witness?: Witness | undefined;
  /** The calls behind the witness, step by step. */
  readonly trace?: Trace | undefined;
  /** For a clash with `equals`: what it reads and the comparator does not, as paths such as `pos.x`. */
  readonly fields?: readonly string[];
};
