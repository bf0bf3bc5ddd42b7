import type ts from "typescript";
import type { Host, TypeScript } from "../host.ts";
import type { TermBuilder } from "../ir/build.ts";
import type { Shape } from "../ir/shape.ts";
import { CAPTURED_SLOT } from "../ir/slots.ts";
import type { Frame, Origin, Term } from "../ir/term.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import type { Patch } from "./patch.ts";
import type { Assigned, Binding } from "./scope.ts";
import type { ShapeReader } from "./shapes.ts";

/** Something the comparator does that its result does not show. */
export type Note =
  | { readonly kind: "item-write" | "array-write" | "locale-options" | "catch"; readonly at: Origin }
  | { readonly kind: "cache-write"; readonly at: Origin; readonly value: Term }
  | { readonly kind: "captured-write"; readonly at: Origin; readonly old: Term; readonly value: Term };

/** The state of one walk over a comparator's source. */
export interface Lowering {
  readonly host: Host;
  readonly ts: TypeScript;
  readonly terms: TermBuilder;
  readonly shapes: ShapeReader;
  /** Every function whose body was read. */
  readonly inlined: Set<ts.Node>;
  /** Fields and captured variables that the comparator has written, by the key of the term that reads them. */
  readonly overlays: Map<number, Binding>;
  readonly captured: Map<ts.Node | ts.Symbol, Term>;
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
}

/** Runs `lower` with `node` as the origin of new terms, charging the budgets. */
export function visiting<Result>(ctx: Lowering, node: ts.Node, lower: () => Result): Result {
  if (++ctx.steps > ctx.stepLimit) throw new Unsupported("past the limit on lowering steps");
  if (ctx.nesting >= LIMITS.nesting) throw new Unsupported("past the limit on nesting");
  const outside = ctx.terms.at;
  ctx.terms.at = { node, frame: ctx.frame };
  ctx.nesting++;
  try {
    return lower();
  } finally {
    ctx.nesting--;
    ctx.terms.at = outside;
  }
}

/** A number for a symbol, node or term that is stable within this lowering. */
export function idOf(ctx: Lowering, thing: unknown): string {
  let id = ctx.ids.get(thing);
  if (id === undefined) ctx.ids.set(thing, (id = String(ctx.ids.size)));
  return id;
}

export function outerValue(ctx: Lowering, identity: unknown, label: string, shape: Shape): Term {
  return ctx.terms.make("outer", CAPTURED_SLOT + idOf(ctx, identity), [], shape, { label });
}

/** Text from a repair is parsed on its own, so the checker knows nothing of its nodes. */
export function isChecked(ctx: Lowering, node: ts.Node): boolean {
  return !ctx.patch || node.getSourceFile() !== ctx.patch.file;
}

const LABEL_LENGTH = 40;

export function labelOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > LABEL_LENGTH ? `${text.slice(0, LABEL_LENGTH)}…` : text;
}
