// The state of one lowering: its variables, the node being lowered, and what that costs.
import type ts from "typescript";
import type { Evidence } from "../evidence/evidence.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Entered } from "../flow/callers.ts";
import type { Host, TypeScript } from "../host.ts";
import { ANY, type Shape, withoutMissing } from "../ir/shape.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import { argOf, type Frame, type Note, type Origin, type Term } from "../ir/term.ts";
import { CAPTURED_SLOT, withoutAssumptions } from "../ir/walk.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { getOrAdd } from "../memo.ts";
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

export const blockScope = (parent: Scope | undefined): Scope => ({ names: new Map(), parent });

export function findScope(from: Scope | undefined, matches: (scope: Scope) => boolean): Scope | undefined {
  let scope = from;
  while (scope && !matches(scope)) scope = scope.parent;
  return scope;
}

export function findBinding(scope: Scope | undefined, name: string): Binding | undefined {
  return findScope(scope, (candidate) => candidate.names.has(name))?.names.get(name);
}

export function declare(ctx: Lowering, scope: Scope, name: string, initial: Term, ownsValue = false): void {
  scope.names.set(name, { initial, frame: ctx.frame, ownsValue });
}

export const valueOf = (assigned: Assigned, binding: Binding): Term => assigned.get(binding) ?? binding.initial;

export function assign(ctx: Lowering, binding: Binding, value: Term): void {
  ctx.assigned = new Map(ctx.assigned).set(binding, value);
}

/** What a read of `location` gives, after any write by the comparator itself. */
export function afterWrites(ctx: Lowering, location: Term): Term {
  const overlay = ctx.overlays.get(location.key);
  return overlay ? (ctx.assigned.get(overlay) ?? location) : location;
}

export function overwrite(ctx: Lowering, location: Term, value: Term): void {
  const overlay = ctx.overlays.get(location.key) ?? { initial: location, frame: undefined };
  ctx.overlays.set(location.key, overlay);
  assign(ctx, overlay, value);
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
  return getOrAdd(ctx.ids, thing, () => String(ctx.ids.size));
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

/** The node at which to ask the checker about names. */
export function realNode(ctx: Lowering, node: ts.Node): ts.Node {
  return isChecked(ctx, node) ? node : (ctx.patch?.original ?? node);
}

export function resultAt(ctx: Lowering, node: ts.Node | undefined): Shape {
  if (!node || !isChecked(ctx, node)) return ANY;
  const shape = ctx.shapes.ofNode(node);
  return ctx.ts.isOptionalChain(node) ? withoutMissing(shape) : shape;
}

/** Whether a value is an operand, or is stored in one. */
export function belongsToItem(term: Term): boolean {
  const value = withoutAssumptions(term);
  if (value.op === "cond") return value.args.slice(1).every(belongsToItem);
  return value.op === "item" || (value.op === "get" && belongsToItem(argOf(value, 0)));
}

/** `delete` or `Object.assign`. */
export function changeObject(ctx: Lowering, target: Term): Term {
  if (!belongsToItem(target)) throw new Unsupported("an object is changed in place");
  ctx.notes.push({ kind: "item-write", at: ctx.terms.at });
  return target;
}
