// What a rule declares about itself, the faults that it reports, and how their messages are filled in.
import type { Need } from "../evidence/witnesses/grounds.ts";
import type { Origin, Term } from "../ir/term.ts";
import type { Trace } from "../ir/traces.ts";
import type { Grounds, Witness } from "../results.ts";
import type { Site } from "../sites/site.ts";

export interface Rule {
  readonly name: string;
  /** One line for lists of rules. */
  readonly description: string;
  /** Its level in `recommended`. */
  readonly level: "error" | "warn" | "off";
  /** False for a rule about orders that are consistent, but not what was meant. */
  readonly breaksContract: boolean;
  readonly hasAutofix?: true;
  /** The description of its `flag` option, if it has that. */
  readonly flagOption?: string;
  /** What a viewer of SARIF shows. */
  readonly help: { readonly title: string; readonly symptom: string; readonly remedy: string };
  /** Each gives the cause, the items and what goes wrong, then what to do. */
  readonly messages: Readonly<Record<string, string>>;
}

/** `use` names the sort that breaks a shared helper. */
export const CAUSE_AND_HARM = "{{cause}}: {{harm}}. {{advice}}{{use}}";

export function fillIn(template: string, data: Readonly<Record<string, string>>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_placeholder, name: string) => {
    const value = data[name];
    if (value === undefined) throw new Error(`No value for {{${name}}}`);
    return value;
  });
}

/** Any message may go on to name the line that makes an odd value. */
export const templatesOf = ({ messages }: Rule): Record<string, string> =>
  Object.fromEntries(Object.entries(messages).map(([id, template]) => [id, `${template}{{madeBy}}`]));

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

/** A fault as its check gives it. The rule is added by the code that asked. */
export type Found = Omit<Fault, "rule">;

/** The same, with one of this rule's messages. */
export type FaultOf<Own extends Rule> = Found & { readonly messageId: keyof Own["messages"] };

/** A sound form, which is reported only under `{ flag: "always" }`. */
export const isStyle = ({ messageId }: Fault): boolean => messageId === "always";

export const groundsFor = ({ grounds }: Fault): Grounds => grounds ?? "ordinary";
