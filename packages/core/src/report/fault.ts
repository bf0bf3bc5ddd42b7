// A fault, with its cause and its place.
import type { Need } from "../evidence/witnesses/grounds.ts";
import type { Trace } from "../ir/scenes/runs.ts";
import type { Origin, Term } from "../ir/term.ts";
import type { Grounds, Witness } from "../results.ts";
import type { Site } from "../sites/site.ts";
import type { Rule } from "./rule.ts";

export interface Fault {
  readonly rule: string;
  /** One of the rule's messages, and the values for its gaps. */
  readonly messageId: string;
  readonly data: Readonly<Record<string, string>>;
  readonly at: Origin;
  /** The expression at fault. */
  readonly term?: Term | undefined;
  readonly witness?: Witness | undefined;
  /** The calls behind the witness, step by step. */
  readonly trace?: Trace | undefined;
  /** A check sets this if it knows better than the witness does. With neither, the fault needs no values at all. */
  readonly grounds?: Grounds;
  /** What the witness needs beyond everyday values. */
  readonly needs?: readonly Need[];
  /** For a clash with `equals`: what it reads and the comparator does not, as paths such as `pos.x`. */
  readonly fields?: readonly string[];
  /** The site, where the check learned more about it than the search for sites did. */
  readonly site?: Site;
}

/** A fault with one of this rule's messages. */
export type FaultOf<Own extends Rule> = Fault & {
  readonly rule: Own["name"];
  readonly messageId: keyof Own["messages"];
};

export const groundsFor = ({ grounds }: Fault): Grounds => grounds ?? "ordinary";
