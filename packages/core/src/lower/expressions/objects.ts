// Makes the objects that hold or work out an order, with their fields and methods as values.
import type ts from "typescript";
import { isChangeInPlace, isReassignment } from "../../flow/writes.ts";
import { ANY } from "../../ir/shape.ts";
import { BOTH, type Detail, LOCAL_OBJECT, NEITHER, sidesOf, type Term } from "../../ir/term.ts";
import { reachable } from "../../ir/walk.ts";
import { hasBody, isAssignment, isMemberAccess, isWritten, lastName } from "../../syntax/nodes.ts";
import { bindReceiver, closure } from "../calls/inlining.ts";
import {
  type Binding,
  idOf,
  labelOf,
  type Lowering,
  outerValue,
  realNode,
  resultAt,
  type Scope,
  valueOf,
} from "../state.ts";
import {
  type ClassValue,
  constructorOf,
  declarationsOfMember,
  type Layer,
  layersOf,
  lineageOf,
  onlySetsFields,
  writesToField,
} from "./classes.ts";
import { settledValue } from "./settled.ts";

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

interface Instance {
  readonly self: Term;
  readonly layers: readonly Layer[];
  /** The `new` that made it. */
  readonly node: ts.Node;
  /** One comparison made it, so every write to it is followed. */
  readonly isLocal: boolean;
}

/** A method, a getter's result, or a field's value. Unless the instance is local, the field must be set only once. */
function memberOf(ctx: Lowering, { self, layers, node: made, isLocal }: Instance, name: string): Term | undefined {
  const { ts } = ctx;
  const declared = declarationsOfMember(ctx, layers, name);
  const writes = writesToField(ctx, layers, made, name);
  const layerOf = (node: ts.Node): Layer | undefined =>
    layers.find((layer) => constructorOf(ctx, layer)?.body === node.parent.parent);
  const [assignment, other] = writes
    .filter((write) => isReassignment(write) && !ts.isIdentifier(write.reference))
    .flatMap(({ node }) => (isLocal && !layerOf(node) ? [] : node));
  const closed = ts.ModifierFlags.Readonly | ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isClosed =
    isLocal || name.startsWith("#") || declared.some(({ node }) => ts.getCombinedModifierFlags(node) & closed);
  const asField = (value: Term | undefined): Term | undefined => {
    if (value?.op === "list" || value?.op === "record")
      return value.args.length === 0 || writes.some(isChangeInPlace) ? undefined : value;
    return value?.op === "function" && !value.detail.member ? bindReceiver(ctx, value, self) : value;
  };
  const initialized = (expression: ts.Expression, scope: Scope): Term | undefined => {
    const value = isLocal ? ctx.lowerExpression(expression, scope) : settledValue(ctx, expression, scope, () => ANY);
    // Code out of sight may fill a public field that starts with a placeholder.
    return value?.op === "const" && !ts.isIdentifier(expression) && !isClosed ? undefined : asField(value);
  };

  if (assignment) {
    const layer = layerOf(assignment);
    const isPlain = isAssignment(ts, assignment) && assignment.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return layer && isPlain && !other ? initialized(assignment.right, layer.locals) : undefined;
  }
  for (const { node, layer } of declared) {
    if (ts.isParameter(node)) return asField(layer.locals.names.get(name)?.initial);
    if (ts.isPropertyDeclaration(node) && node.initializer)
      return initialized(node.initializer, { names: new Map(), parent: layer.scope, receiver: self });
    if (!hasBody(ts, node)) continue;
    const method = closure(ctx, node, layer.scope);
    return ts.isGetAccessor(node) ? method.detail.invoke?.(self, []) : bindReceiver(ctx, method, self);
  }
  return undefined;
}

/** A comparator object is a captured value, so what is not known of it is read from its type. */
function sharedInstance(ctx: Lowering, lineage: readonly ClassValue[], inputs: readonly Term[], node: ts.Node): Term {
  // Two objects that a comparison makes alike answer alike. Those made before it may each have been changed since.
  const { phase } = ctx;
  const identity = `new ${phase === "setup" ? idOf(ctx, node) : ""} ${inputs.map(({ key }) => key).join()}`;
  const { name, shape, detail } = outerValue(ctx, identity, labelOf(node), resultAt(ctx, node));
  const made = realNode(ctx, node);
  const layers: Layer[] = [];
  const open = new Set<string>();
  const member = (key: string): Term | undefined => {
    if (open.has(key)) return undefined;
    open.add(key);
    try {
      return memberOf(ctx, { self, layers, node: made, isLocal: false }, key);
    } finally {
      open.delete(key);
    }
  };
  const self = ctx.terms.make("outer", name, [], shape, { ...detail, member });
  ctx.phase = "setup";
  try {
    layers.push(...layersOf(ctx, lineage, self, inputs.slice(1)));
  } finally {
    ctx.phase = phase;
  }
  return self;
}

const localFields = new WeakMap<Detail, (name: string) => Binding>();

/** The variable that stands for a field of an object that this comparison made. */
export const localField = (holder: Term, key: Term): Binding | undefined =>
  typeof key.value === "string" ? localFields.get(holder.detail)?.(key.value) : undefined;

/** An object that adds up one comparison, as in `new CompareToBuilder().append(a.x, b.x)`. */
function localInstance(ctx: Lowering, lineage: readonly ClassValue[], args: readonly Term[], node: ts.Node): Term {
  const { ts, terms } = ctx;
  const layers: Layer[] = [];
  const fields = new Map<string, Binding>();
  const read = (name: string): Term =>
    memberOf(ctx, { self, layers, node: realNode(ctx, node), isLocal: true }, name) ??
    terms.unknown("a field of a local object is not known");
  const field = (name: string): Binding => {
    const binding = fields.get(name) ?? { initial: read(name), frame: undefined };
    fields.set(name, binding);
    return binding;
  };
  const member = (name: string): Term =>
    declarationsOfMember(ctx, layers, name).some((it) => hasBody(ts, it.node))
      ? read(name)
      : valueOf(ctx.assigned, field(name));
  const self = terms.make("record", LOCAL_OBJECT, [terms.constant(idOf(ctx, fields)), ...args], ANY, { member });
  localFields.set(self.detail, field);
  layers.push(...layersOf(ctx, lineage, self, args));
  // A field's first value may read another, which a method may change later.
  for (const layer of layers) {
    const assigned = (constructorOf(ctx, layer)?.body?.statements ?? []).flatMap((it) =>
      ts.isExpressionStatement(it) && isAssignment(ts, it.expression) ? it.expression.left : [],
    );
    const declared = layer.node.members.filter(ts.isPropertyDeclaration).map(({ name }) => name);
    for (const name of [...declared, ...assigned]) field(lastName(ts, name) ?? "");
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
  const setsField = (code: ts.Node): boolean =>
    (isMemberAccess(ts, code) && code.expression.kind === ts.SyntaxKind.ThisKeyword && isWritten(ts, code)) ||
    ts.forEachChild(code, setsField) === true;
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
