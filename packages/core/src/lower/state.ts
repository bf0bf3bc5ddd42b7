// The state of one lowering: its variables, the node being lowered, and what that costs.
import type ts from "typescript";
import type { Evidence } from "../evidence/evidence.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Entered } from "../flow/callers.ts";
import type { Host, TypeScript } from "../host.ts";
import { ANY, type Shape, withoutMissing } from "../ir/shape.ts";
import { CAPTURED_SLOT } from "../ir/slots.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import { argOf, branchesOf, type Detail, type Frame, type Note, type Origin, type Term } from "../ir/term.ts";
import { withoutAssumptions } from "../ir/walk.ts";
import { LIMITS, Unsupported } from "../limits.ts";
import { getOrAdd } from "../memo.ts";
import { isInProgram } from "../syntax/bindings.ts";
import type { Export } from "./models/known-libraries.ts";
import type { Patch } from "./patched-source.ts";

export interface Binding {
  readonly initial: Term;
  readonly frame?: Frame | undefined;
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

/** What a walk over a comparator's source has met so far. */
export class Progress {
  /** The parameters of functions around the comparator that it has read. */
  readonly parametersRead = new Set<ts.Node>();
  /** Every function whose body was read, and every stored chain of builders. */
  readonly inlined = new Set<ts.Node>();
  /** Fields and captured variables that the comparator has written, by the key of the term that reads them. */
  readonly overlays = new Map<number, Binding>();
  readonly captured = new Map<ts.Symbol, Term>();
  /** What each captured value is in a library that has a model, by its key. */
  readonly exports = new Map<number, Export | undefined>();
  /** Calls that were not worth following, and are not tried again. */
  readonly deadEnds = new Set<string>();
  readonly ids = new Map<unknown, string>();
  /** `setup` is the code that makes the comparator, which runs once before the sort. */
  phase: "setup" | "compare" = "setup";
  entry: ts.Node | undefined;
  patch: Patch | undefined;
  notes: Note[] = [];
  /** The conditions that the code has branched on. */
  tests: Term[] = [];
  frame: Frame | undefined;
  assigned: Assigned = new Map();
  sortedArray: Term | undefined;
  steps = 0;
  stepLimit: number = LIMITS.loweringSteps;
  nesting = 0;
}

export interface Lowering extends Progress {
  readonly host: Host;
  readonly ts: TypeScript;
  readonly terms: TermBuilder;
  readonly shapes: ShapeReader;
  readonly evidence: Evidence;
  /** The call of the helper around the site, whose arguments stand for its parameters. */
  readonly within: Entered | undefined;
  // Syntax nests, so each part of the walk goes back to these. They are called from here to keep imports one way.
  readonly lowerExpression: (node: ts.Expression, scope: Scope | undefined) => Term;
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

export const heldValue = (assigned: Assigned, binding: Binding): Term => assigned.get(binding) ?? binding.initial;

export function assign(ctx: Lowering, binding: Binding, value: Term): void {
  ctx.assigned = new Map(ctx.assigned).set(binding, value);
}

/** What a read of `location` gives, after any write by the comparator itself. */
export function afterWrites(ctx: Lowering, location: Term): Term {
  const overlay = ctx.overlays.get(location.key);
  return overlay ? (ctx.assigned.get(overlay) ?? location) : location;
}

/** The variable that stands for a field or a captured value, once the comparator writes to it. */
export function overlayOf(ctx: Lowering, location: Term): Binding {
  return getOrAdd(ctx.overlays, location.key, () => ({ initial: location }));
}

/** A library's formula is no code of the user's: it costs nothing, and its terms belong to the call that it models. */
export const isFormula = ({ host, terms }: Lowering, node: ts.Node): boolean =>
  terms.at.isModel === true && !isInProgram(host, node);

/** Runs `lower` with `node` as the origin of new terms, charging the budgets. */
export function visiting<Result>(ctx: Lowering, node: ts.Node, lower: () => Result): Result {
  if (isFormula(ctx, node)) return lower();
  if (++ctx.steps > ctx.stepLimit) throw new Unsupported("past the limit on lowering steps");
  if (ctx.nesting >= LIMITS.nesting) throw new Unsupported("past the limit on nesting");
  ctx.nesting++;
  try {
    return ctx.terms.creditedTo({ node, frame: ctx.frame }, lower);
  } finally {
    ctx.nesting--;
  }
}

type Mode = Partial<Pick<Lowering, "phase" | "frame" | "stepLimit">>;

/** Runs `lower` in another phase or call, or on a smaller budget. */
export function inMode<Result>(ctx: Lowering, mode: Mode, lower: () => Result): Result {
  const { phase, frame, stepLimit } = ctx;
  Object.assign(ctx, mode);
  try {
    return lower();
  } finally {
    Object.assign(ctx, { phase, frame, stepLimit });
  }
}

/** Code that cannot be followed gives an unknown term. */
export function orUnknown(ctx: Lowering, lower: () => Term): Term {
  try {
    return lower();
  } catch (error) {
    if (error instanceof Unsupported) return ctx.terms.unknown(error.message);
    throw error;
  }
}

/** A number for a symbol, node or term that is stable within this lowering. */
export function idOf(ctx: Lowering, thing: unknown): string {
  return getOrAdd(ctx.ids, thing, () => String(ctx.ids.size));
}

export function outerValue(ctx: Lowering, identity: unknown, label: string, shape: Shape, detail?: Detail): Term {
  return ctx.terms.make("outer", CAPTURED_SLOT + idOf(ctx, identity), [], shape, { label, ...detail });
}

/** A repair or a formula is parsed on its own, so the checker knows nothing of its nodes. */
export function isChecked(ctx: Lowering, node: ts.Node): boolean {
  return !isFormula(ctx, node) && (!ctx.patch || node.getSourceFile() !== ctx.patch.file);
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

/** The captured value that a node gave, in the present call of code that ran before the sort. */
export function capturedResult(ctx: Lowering, node: ts.Node): Term {
  return outerValue(ctx, `${idOf(ctx, node)} ${idOf(ctx, ctx.frame)}`, labelOf(node), resultAt(ctx, node));
}

/** Whether a value is an operand, or is stored in one. */
export function belongsToItem(term: Term): boolean {
  const value = withoutAssumptions(term);
  if (value.op === "cond") return branchesOf(value).every(belongsToItem);
  return value.op === "item" || (value.op === "get" && belongsToItem(argOf(value, 0)));
}

/** `delete` or `Object.assign`. */
export function changeObject(ctx: Lowering, target: Term): Term {
  if (!belongsToItem(target)) throw new Unsupported("an object is changed in place");
  ctx.notes.push({ kind: "item-write", at: ctx.terms.at });
  return target;
}
