// Declares, reads and assigns the variables of inlined code.
import type { Term } from "../ir/term.ts";
import type { Assigned, Binding, Lowering, Scope } from "./state.ts";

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
