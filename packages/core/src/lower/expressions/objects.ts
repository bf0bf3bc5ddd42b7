// Makes the objects that hold or work out an order, with their fields and methods as values.
import type ts from "typescript";
import { isChangeInPlace, isReassignment, type Write, writesToField } from "../../flow/writes.ts";
import { ANY } from "../../ir/shape.ts";
import { BOTH, type Detail, LOCAL_OBJECT, NEITHER, sidesOf, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { getOrAdd } from "../../memo.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { type FunctionWithBody, hasBody, hasModifier, isOwnField, isWritten, lastName } from "../../syntax/nodes.ts";
import { bindReceiver, closure } from "../calls/inlining.ts";
import {
  type Binding,
  findBinding,
  heldValue,
  idOf,
  inMode,
  labelOf,
  type Lowering,
  outerValue,
  realNode,
  resultAt,
  type Scope,
} from "../state.ts";
import { type ClassValue, type Definition, definitionsOf, lineageOf, onlySetsFields } from "./classes.ts";
import { isStale, settledValue } from "./settled.ts";

/** Whether a value is or contains a function, or an object whose members are known. */
export const holdsCode = (value: Term): boolean =>
  reachable(value).some(({ op, detail }) => op === "function" || detail.member !== undefined);

/** A function with further members, as after `Object.assign(compare, { reversed })`. */
export function withMembers(ctx: Lowering, fn: Term, members: readonly [key: Term, value: Term][]): Term {
  const member = (name: string): Term | undefined => {
    const value = members.findLast(([key]) => key.value === name)?.[1];
    return value?.op === "function" ? bindReceiver(ctx, value, extended) : fn.detail.member?.(name);
  };
  const extended: Term = { ...fn, detail: { ...fn.detail, member } };
  return extended;
}

/** A function that is kept in a field is called on the object. */
export const boundTo = (ctx: Lowering, holder: Term, value: Term): Term =>
  value.op === "function" && !value.detail.member ? bindReceiver(ctx, value, holder) : value;

/** A method of an object, or the result of a getter. */
export function boundMember(ctx: Lowering, holder: Term, code: FunctionWithBody, scope: Scope | undefined): Term {
  const method = closure(ctx, code, scope);
  return ctx.ts.isGetAccessor(code) ? ctx.callValue(method, [], undefined, holder) : bindReceiver(ctx, method, holder);
}

function writesOf(ctx: Lowering, lineage: readonly ClassValue[], made: ts.Node, field: string): Write[] {
  const classes = lineage.map(({ node }) => node);
  return writesToField(ctx.ts, realNode(ctx, made), classes, field);
}

/** A comparator object is a captured value, so what is not known of it is read from its type. */
function sharedInstance(ctx: Lowering, lineage: readonly ClassValue[], inputs: readonly Term[], node: ts.Node): Term {
  const { ts } = ctx;
  let definitions: Definition[] = [];
  const open = new Set<string>();
  const member = (name: string): Term | undefined => {
    const own = open.has(name) ? [] : definitions.filter((it) => it.name === name);
    // A field hides a method, whichever class declares them.
    const last = own.findLast((it) => it.value && !hasBody(ts, it.node)) ?? own.findLast((it) => it.value);
    if (!last?.value) return undefined;
    const writes = writesOf(ctx, lineage, node, name);
    const isSetElsewhere = (it: Write): boolean =>
      isReassignment(it) && !ts.isIdentifier(it.reference) && it.node !== last.node;
    if (writes.some(isSetElsewhere)) return undefined;
    if (!ts.isExpression(last.value)) return boundMember(ctx, self, last.value, last.scope);
    // Its own initializer may read it.
    open.add(name);
    const value = ts.isParameter(last.node)
      ? findBinding(last.scope, name)?.initial
      : settledValue(ctx, last.value, last.scope, undefined, () => ANY);
    open.delete(name);
    // Code out of sight may fill a public field that starts with a placeholder.
    const isClosed =
      name.startsWith("#") || own.some((it) => hasModifier(ts, it.node, "Readonly", "Private", "Protected"));
    const isPlaceholder = value?.op === "const" && !ts.isIdentifier(last.value) && !isClosed;
    return value && !isPlaceholder && !isStale(value, () => writes.some(isChangeInPlace))
      ? boundTo(ctx, self, value)
      : undefined;
  };
  // Two objects that a comparison makes alike answer alike. Those made before it may each have been changed since.
  const identity = `new ${ctx.phase === "setup" ? idOf(ctx, node) : ""} ${inputs.map(({ key }) => key).join()}`;
  const self = outerValue(ctx, identity, labelOf(node), resultAt(ctx, node), { member });
  definitions = inMode(ctx, { phase: "setup" }, () => definitionsOf(ctx, lineage, self, inputs.slice(1)));
  return self;
}

const localFields = new WeakMap<Detail, (name: string) => Binding>();

/** The variable that stands for a field of an object that this comparison made. */
export const localField = (holder: Term, key: Term): Binding | undefined =>
  typeof key.value === "string" ? localFields.get(holder.detail)?.(key.value) : undefined;

/** An object that adds up one comparison, as in `new CompareToBuilder().append(a.x, b.x)`. */
function localInstance(ctx: Lowering, lineage: readonly ClassValue[], args: readonly Term[], node: ts.Node): Term {
  const { ts, terms } = ctx;
  const fields = new Map<string, Binding>();
  const unset = terms.unknown("a field of a local object is not known");
  let definitions: Definition[] = [];
  const member = (name: string): Term => {
    const field = fields.get(name);
    if (field) return heldValue(ctx.assigned, field);
    const method = definitions.findLast((it) => it.name === name);
    return method && hasBody(ts, method.node) ? boundMember(ctx, self, method.node, method.scope) : unset;
  };
  const self = terms.make("record", LOCAL_OBJECT, [terms.constant(idOf(ctx, fields)), ...args], ANY, { member });
  localFields.set(self.detail, (name) => getOrAdd(fields, name, () => ({ initial: unset })));
  definitions = definitionsOf(ctx, lineage, self, args);
  for (const { name, value, scope } of definitions) {
    if (!value || !ts.isExpression(value)) continue;
    const first = ctx.lowerExpression(value, scope);
    const isKnown = !isStale(first, () => writesOf(ctx, lineage, node, name).some(isChangeInPlace));
    fields.set(name, { initial: isKnown ? boundTo(ctx, self, first) : unset });
  }
  return self;
}

/** `new` of a visible class that has an order, is given a function, or adds up a comparison. */
export function instantiate(ctx: Lowering, constructor: Term, args: readonly Term[], node: ts.Node): Term | undefined {
  const { ts } = ctx;
  const sides = sidesOf(args);
  // An object that is made from one item is a key.
  const lineage = sides === NEITHER || sides === BOTH ? lineageOf(ctx, constructor) : [];
  const members = lineage.flatMap((it) => [...it.node.members]);
  const setsField = (code: ts.Node): boolean => hasNode(ts, code, (it) => isOwnField(ts, it) && isWritten(ts, it));
  if (lineage.length === 0) return undefined;
  if (ctx.phase === "compare" && (sides === BOTH || members.filter(ts.isMethodDeclaration).some(setsField))) {
    if (lineage.every((it) => onlySetsFields(ctx, it))) return localInstance(ctx, lineage, args, node);
    return sides === BOTH ? undefined : ctx.terms.unknown("a constructor is not followed");
  }
  const hasOrder = members.some(({ name }) => /^(?:compare|cmp)$/.test(lastName(ts, name) ?? ""));
  return sides === NEITHER && (hasOrder || args.some(holdsCode))
    ? sharedInstance(ctx, lineage, [constructor, ...args], node)
    : undefined;
}
