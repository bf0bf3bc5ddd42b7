// What is kept while a comparator's source is walked.
import type ts from "typescript";
import type { Evidence } from "../evidence/evidence.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Entered } from "../flow/callers.ts";
import type { Host, TypeScript } from "../host.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import type { Frame, Note, Origin, Term } from "../ir/term.ts";
import type { Export } from "./models/known-libraries.ts";
import type { Patch } from "./patched-source.ts";

export interface Binding {
  readonly initial: Term;
  readonly frame: Frame | undefined;
  /** Holds a value made on the spot, which nothing else refers to, so changing it in place is an assignment. */
  readonly ownsValue?: boolean;
  /** A variable of the code that made the comparator, which keeps its value from one comparison to the next. */
  readonly outlivesCall?: boolean;
}

/** The variables that have been assigned since their declaration. Replaced, never changed, so branches can share it. */
export type Assigned = ReadonlyMap<Binding, Term>;

export interface Scope {
  readonly names: Map<string, Binding>;
  readonly parent: Scope | undefined;
  /** Set on the outermost scope of a function. */
  readonly owner?: ts.Node;
  readonly receiver?: Term | undefined;
}

/**
 * Statements lower to a graph of tests that ends in exits. Exits that go on to the same code share it, so
 * the graph grows with the source and not with the number of paths.
 */
export type Flow = Fork | Exit;

interface Fork {
  readonly kind: "fork";
  readonly test: Term;
  readonly at: Origin;
  readonly yes: Flow;
  readonly no: Flow;
}

export interface Exit {
  readonly kind: "next" | "return" | "break" | "continue";
  readonly label: string | undefined;
  readonly value: Term | undefined;
  readonly assigned: Assigned;
  resumed: Flow | undefined;
}

/** The state of one walk over a comparator's source. */
export interface Lowering {
  readonly host: Host;
  readonly ts: TypeScript;
  readonly terms: TermBuilder;
  readonly shapes: ShapeReader;
  readonly evidence: Evidence;
  /** The call of the helper around the site, whose arguments stand for its parameters. */
  readonly within: Entered | undefined;
  /** The parameters of functions around the comparator that it has read. */
  readonly parametersRead: Set<ts.Node>;
  /** Every function whose body was read, and every stored chain of builders. */
  readonly inlined: Set<ts.Node>;
  /** Fields and captured variables that the comparator has written, by the key of the term that reads them. */
  readonly overlays: Map<number, Binding>;
  readonly captured: Map<ts.Node | ts.Symbol, Term>;
  /** What each captured value is in a library that has a model, by its key. */
  readonly exports: Map<number, Export | undefined>;
  /** Calls that were not worth following, and are not tried again. */
  readonly deadEnds: Set<string>;
  readonly ids: Map<unknown, string>;
  /** `setup` is the code that makes the comparator, which runs once before the sort. */
  phase: "setup" | "compare";
  entry: ts.Node | undefined;
  patch: Patch | undefined;
  notes: Note[];
  frame: Frame | undefined;
  assigned: Assigned;
  sortedArray: Term | undefined;
  steps: number;
  stepLimit: number;
  nesting: number;
  // Syntax nests, so each part of the walk goes back to these. They are called from here to keep imports one way.
  readonly lowerExpression: (node: ts.Expression, scope: Scope | undefined) => Term;
  readonly lowerStatement: (node: ts.Statement, scope: Scope) => Flow;
  readonly lowerStatements: (nodes: readonly ts.Statement[], scope: Scope) => Flow;
  readonly readMember: (holder: Term, key: Term) => Term;
  readonly callValue: (callee: Term, args: readonly Term[], node?: ts.Node, receiver?: Term) => Term;
  readonly callMember: (receiver: Term, key: Term, args: readonly Term[]) => Term;
}
