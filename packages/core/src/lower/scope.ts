import type ts from "typescript";
import type { Frame, Term } from "../ir/term.ts";
import type { Lowering } from "./context.ts";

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
