// Lowers the read of a field, element, getter or method.
import type ts from "typescript";
import { asMade } from "../../evidence/types/input-shapes.ts";
import { declarationsNamed } from "../../flow/mentions.ts";
import { vueMethod } from "../../flow/vue-methods.ts";
import {
  ANY,
  elementOf,
  isMixed,
  isOnly,
  kindOf,
  mayBe,
  NUMBER,
  type Shape,
  unionOf,
  withoutMissing,
} from "../../ir/shape.ts";
import { childSlot, DYNAMIC_STEP, ELEMENT_STEP, type Slot, slotsDenoted } from "../../ir/slots.ts";
import { argOf, branchesOf, type Detail, isStatic, LOCAL_OBJECT, NEITHER, type Term } from "../../ir/term.ts";
import { flatMap } from "../../memo.ts";
import { baseOf } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { globalMember } from "../builtins/global-functions.ts";
import { isHashCodeName } from "../calls/function-names.ts";
import { bindReceiver } from "../calls/inlining.ts";
import { opaqueCall } from "../calls/opaque.ts";
import { memberOf } from "../models/known-libraries.ts";
import { readLibraryMember } from "../models/library-calls.ts";
import { afterWrites, isChecked, labelOf, type Lowering, outerValue, realNode } from "../state.ts";
import { choose } from "../statements/flow.ts";
import { resolveMember, soleValue } from "./captured.ts";
import { entriesOf, lookUp } from "./literal-tables.ts";

/** Whether a conditional chooses between literals or functions, which have to be resolved now. */
export function choosesStatic(term: Term, depth = 0): boolean {
  return depth < 8 && branchesOf(term).some((branch) => isStatic(branch) || choosesStatic(branch, depth + 1));
}

export function onEachBranch(ctx: Lowering, cond: Term, use: (value: Term) => Term): Term {
  const branch = (index: number) => (): Term => use(argOf(cond, index));
  return choose(ctx, argOf(cond, 0), branch(1), branch(2));
}

/** The one declared member of this name, if all the object types that `holder` may have agree on it; or a Vue method. */
export function memberSymbol(ctx: Lowering, holder: Term, name: string, node?: ts.Node): ts.Symbol | undefined {
  const declared = declaredMember(ctx, holder, name);
  if (declared || !node || holder.op !== "outer") return declared;
  const method = vueMethod(ctx.host, ctx.ts.isCallExpression(node) ? node.expression : node, realNode(ctx, node));
  return method?.name === name ? method : undefined;
}

function declaredMember(ctx: Lowering, holder: Term, name: string): ts.Symbol | undefined {
  const [first, ...others] = withoutMissing(holder.shape).variants.map(({ kind, type }) =>
    kind === "object" && type ? ctx.shapes.member(type, name) : undefined,
  );
  return others.every((other) => other?.valueDeclaration === first?.valueDeclaration) ? first : undefined;
}

export function superMember(ctx: Lowering, receiver: Term, name: string, node: ts.Node): Term {
  const { ts } = ctx;
  const base = baseOf(ts, ts.findAncestor(realNode(ctx, node), ts.isClassLike));
  const symbol = base && ctx.shapes.member(typeAt(ctx.host.checker, base), name);
  const resolved = symbol && resolveMember(ctx, receiver, symbol);
  const shape = symbol ? ctx.shapes.ofSymbol(symbol) : ANY;
  return resolved ?? bindReceiver(ctx, outerValue(ctx, symbol ?? node, `super.${name}`, shape), receiver);
}

export function readMember(ctx: Lowering, holder: Term, key: Term, node?: ts.Node): Term {
  const { terms } = ctx;
  if (holder.op === "abort") return holder;
  if (holder.op === "absent" && holder.sides === NEITHER) return terms.abort("throw");
  if (choosesStatic(holder)) return onEachBranch(ctx, holder, (branch) => readMember(ctx, branch, key, node));
  if (key.op === "cond" && key.sides === NEITHER && branchesOf(key).every((branch) => branch.op === "const")) {
    return onEachBranch(ctx, key, (branch) => readMember(ctx, holder, branch, node));
  }
  if (holder.op === "global") return globalMember(ctx, holder, key);
  const own = typeof key.value === "string" ? holder.detail.member?.(key.value) : undefined;
  if (own) return own;
  if (lacksMethod(ctx, holder, key)) return terms.constant(undefined);
  if (holder.op === "function") return terms.unknown("a property of a function is read");
  if (holder.op === "record" && holder.name === LOCAL_OBJECT) return terms.unknown("a field is chosen at run time");
  if (holder.op === "record") {
    return holder.name === "map" ? terms.constant(entriesOf(holder).length) : lookUp(ctx, holder, key);
  }
  if (holder.op === "list" && key.op === "const") {
    if (key.value === "length" || key.value === "size") return terms.constant(holder.args.length);
    return holder.args[Number(key.value)] ?? terms.make("absent", "", [key], ANY);
  }
  if (typeof key.value !== "string") return afterWrites(ctx, readField(ctx, holder, key, node));
  const value =
    readLibraryMember(ctx, holder, key.value, node) ??
    readNamed(ctx, holder, key.value, node) ??
    afterWrites(ctx, readField(ctx, holder, key, node));
  const exported = ctx.exports.get(holder.key);
  if (exported && value.op !== "const") ctx.exports.set(value.key, memberOf(exported, key.value));
  return value;
}

const OBJECT_METHOD = /^(?:equals|isEqual|compareTo|hashCode)$/;

/** A helper for values of any type asks for `equals` and the like, which text and numbers do not have. */
export function lacksMethod({ host: { checker }, shapes }: Lowering, { shape }: Term, { value: name }: Term): boolean {
  if (typeof name !== "string" || !OBJECT_METHOD.test(name)) return false;
  const { variants } = withoutMissing(shape);
  const isPrimitive = variants.every((variant) => ["string", "number", "boolean", "bigint"].includes(kindOf(variant)));
  const isAdded = (type: ts.Type): boolean => shapes.member(checker.getApparentType(type), name) !== undefined;
  return variants.length > 0 && isPrimitive && ![checker.getStringType(), checker.getNumberType()].some(isAdded);
}

function readNamed(ctx: Lowering, holder: Term, name: string, node: ts.Node | undefined): Term | undefined {
  if (name === "constructor" || name === "__proto__") {
    const isOneType = holder.shape.variants.length === 1 && isOnly(holder.shape, "object");
    return isOneType ? outerValue(ctx, name, name, ANY) : ctx.terms.unknown("the order depends on prototypes");
  }
  if (isHashCodeName(name) && holder.sides !== NEITHER && !isOnly(fieldShape(holder.shape, name) ?? ANY, "object")) {
    const call = { id: "hashCode", label: name, args: [holder], isMethod: true, role: "hash" } as const;
    return opaqueCall(ctx, { ...call, result: () => NUMBER });
  }
  const symbol = memberSymbol(ctx, holder, name, node);
  if (holder.sides !== NEITHER && isGetter(ctx, holder, name, symbol)) {
    const result = (): Shape => fieldShape(holder.shape, name) ?? ANY;
    return opaqueCall(ctx, { id: `get ${name}`, label: name, args: [holder], isMethod: true, isGetter: true, result });
  }
  const resolved = symbol && resolveMember(ctx, holder, symbol);
  if (resolved || !symbol || holder.sides !== NEITHER) return resolved;
  const isEnumMember = Boolean(symbol.flags & ctx.ts.SymbolFlags.EnumMember);
  return (
    soleValue(ctx, symbol) ?? (isEnumMember ? outerValue(ctx, symbol, node ? labelOf(node) : name, NUMBER) : undefined)
  );
}

/** A getter whose body is out of reach may be worked out from other fields, like any method. */
function isGetter({ ts, terms }: Lowering, holder: Term, name: string, symbol: ts.Symbol | undefined): boolean {
  if (symbol)
    return symbol.declarations?.some((it) => ts.isGetAccessor(it) && !it.body) === true && /^(is|has)[A-Z]/.test(name);
  return (
    mayBe(holder.shape, "any") && declarationsNamed(ts, terms.at.node.getSourceFile(), name).some(ts.isGetAccessor)
  );
}

function fieldShape(holder: Shape, name: string): Shape | undefined {
  const fields = flatMap(holder.variants, (variant) => {
    const kind = kindOf(variant);
    if (kind === "list" || kind === "string") {
      if (name === "length" || name === "size") return [NUMBER];
      return /^\d+$/.test(name) ? [elementOf({ variants: [variant] }, Number(name))] : [];
    }
    const field = variant.kind === "object" ? (variant.field(name) ?? variant.entry()) : undefined;
    return field ? [field] : [];
  });
  return fields.length > 0 ? unionOf(fields) : undefined;
}

function dynamicShape(holder: Shape, key: Term): Shape {
  if (isOnly(holder, "list") || isOnly(holder, "string")) return elementOf(holder);
  const named = key.shape.variants.map((it) =>
    it.kind === "literal" ? fieldShape(holder, String(it.value)) : undefined,
  );
  const entries = holder.variants.map((variant) => (variant.kind === "object" ? variant.entry() : undefined));
  const known = [named, entries].find((shapes) => shapes.length > 0 && shapes.every((shape) => shape !== undefined));
  return known ? unionOf(known.flatMap((shape) => shape ?? [])) : ANY;
}

/** A plain read of stored data. */
export function readField(ctx: Lowering, holder: Term, key: Term, node?: ts.Node): Term {
  const { ts, terms } = ctx;
  const written = node && ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const isIndex = typeof key.value === "number";
  const inLoop = written !== undefined && !ts.isNumericLiteral(written) && isOnly(key.shape, "number");
  const label = node && holder.sides === NEITHER ? labelOf(node) : "";
  const [slot, otherSlot] = holder.sides === NEITHER ? [] : slotsDenoted(holder);
  const slotOf = (step: string): Slot | undefined =>
    slot === undefined || otherSlot !== undefined ? undefined : childSlot(slot, step);
  const make = (step: string, declared: Shape, { undeclared = false, isPositional = false }: Detail = {}): Term => {
    const shape = asMade(declared, slotOf(step), ctx.evidence);
    return terms.make("get", step, [holder, key], shape, { inLoop, label, undeclared, isPositional });
  };
  if (key.op !== "const") {
    const isCounted = isOnly(key.shape, "number") && holder.sides !== NEITHER;
    const isElement = mayBe(holder.shape, "list") || isOnly(holder.shape, "string") || isCounted;
    return make(isElement ? ELEMENT_STEP : DYNAMIC_STEP, dynamicShape(holder.shape, key), { undeclared: true });
  }
  const name = String(key.value);
  const isArray = holder.shape.variants.some((variant) => variant.kind === "list" && variant.length === undefined);
  const isSetSize = name === "size" && isOnly(holder.shape, "list");
  const step = isIndex && (isArray || inLoop) ? ELEMENT_STEP : isSetSize ? "length" : name.replaceAll(".", "·");
  const declared = fieldShape(holder.shape, name);
  // `[item, index]` is typed as an array of either, but each position holds one kind, which only its use shows.
  const isPositional =
    isIndex &&
    isArray &&
    !inLoop &&
    declared !== undefined &&
    (isMixed(declared) || asMade(declared, slotOf(name), ctx.evidence) !== declared);
  if (isPositional) return make(name, ANY, { isPositional });
  if (declared) return make(step, declared);
  // The checker may know more here, after a guard or a cast.
  const isTyped =
    node !== undefined && isChecked(ctx, node) && !mayBe(holder.shape, "any") && !ts.isOptionalChain(node);
  return make(step, isTyped ? ctx.shapes.ofNode(node) : ANY, { undeclared: true });
}

/** The element of a list that a loop or callback visits. */
export function elementAt(ctx: Lowering, list: Term, index: number): Term {
  const key = ctx.terms.constant(index);
  if (list.op === "list") return readMember(ctx, list, key);
  const isTuple = list.shape.variants.some((variant) => variant.kind === "list" && variant.length !== undefined);
  const step = isTuple ? String(index) : ELEMENT_STEP;
  return ctx.terms.make("get", step, [list, key], elementOf(list.shape, index), { inLoop: true, undeclared: true });
}
