// Turns the comparator at one site into a term.
import type ts from "typescript";
import type { Consumer } from "../consumers.ts";
import type { Evidence } from "../evidence/evidence.ts";
import { gatherEvidence } from "../evidence/gather-evidence.ts";
import { itemShape } from "../evidence/types/input-shapes.ts";
import { shapesOf } from "../evidence/types/shape-reader.ts";
import type { Entered } from "../flow/callers.ts";
import type { Host } from "../host.ts";
import { ANY, type Primitive, type Shape } from "../ir/shape.ts";
import { capturedSlots } from "../ir/slots.ts";
import { TermBuilder } from "../ir/term-builder.ts";
import { atNode, FIRST, framesAround, type Reading, SECOND, type Term } from "../ir/term.ts";
import { capturedBranches, reachable, rewrite, swapOperands } from "../ir/walk.ts";
import { Unsupported } from "../limits.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { mentions } from "../syntax/bindings.ts";
import { guardsBefore } from "../syntax/expressions.ts";
import { hasBody, lastName, parametersOf } from "../syntax/nodes.ts";
import { methodSignatures, typeAt } from "../syntax/types.ts";
import { callMember, callOverride, callValue } from "./calls/calls.ts";
import { closure } from "./calls/inlining.ts";
import { hasSubclasses } from "./calls/subclasses.ts";
import { type Equality, lowerEquality } from "./equality.ts";
import { lowerExpression } from "./expressions/expressions.ts";
import { readMember } from "./expressions/members.ts";
import { holdsCode } from "./expressions/objects.ts";
import type { Patch } from "./patched-source.ts";
import { type Lowering, orUnknown, outerValue, Progress } from "./state.ts";
import { lowerStatements } from "./statements/statements.ts";

export interface Variation {
  readonly patch?: Patch;
  /** A value for the argument in which a table passes its direction. */
  readonly direction?: Primitive;
}

const NOT_FOLLOWED: ReadonlySet<Term["op"]> = new Set(["opaque", "function", "record", "global"]);

const isFollowed = (test: Term): boolean => test.flags === 0 && !reachable(test).some(({ op }) => NOT_FOLLOWED.has(op));

/** A comparator site and its operands. All its readings share one builder, so their terms can be compared. */
export class LoweredSite {
  readonly host: Host;
  readonly terms: TermBuilder;
  readonly operands: readonly [Term, Term];
  readonly evidence: Evidence;
  readonly #site: ComparatorSite;
  readonly #ctx: Lowering;

  constructor(host: Host, site: ComparatorSite) {
    this.host = host;
    this.#site = site;
    this.evidence = gatherEvidence(host, site);
    this.terms = new TermBuilder(atNode(site.comparator));
    this.#ctx = startLowering(host, this.terms, this.evidence, site.within);
    const first = itemShape(site, this.evidence, this.#ctx.shapes, () => this.#parameterShape(0));
    const second = site.consumer.protocol === "two-types" ? this.#parameterShape(1) : first;
    this.operands = [this.terms.item(FIRST, first), this.terms.item(SECOND, second)];
  }

  /** The function that the consumer calls, if its body was found. */
  get entry(): ts.Node | undefined {
    return this.#ctx.entry;
  }

  /** Every function whose body has been read. */
  get inlined(): ReadonlySet<ts.Node> {
    return this.#ctx.inlined;
  }

  get parametersRead(): ReadonlySet<ts.Node> {
    return this.#ctx.parametersRead;
  }

  read({ patch, direction }: Variation = {}): Reading {
    const ctx = this.#ctx;
    const { comparator, method, receiverIsOperand, sortedArray } = this.#site;
    return this.#fresh(patch, () => {
      const { ts } = ctx;
      const isDeclaration = ts.isFunctionDeclaration(comparator) || ts.isMethodDeclaration(comparator);
      if (isDeclaration && !hasBody(ts, comparator)) throw new Unsupported("the comparator has no visible body");
      const fn = hasBody(ts, comparator)
        ? closure(ctx, comparator, undefined)
        : lowerExpression(ctx, comparator, undefined);
      if (method && !holdsCode(fn) && fn.shape.variants.some(({ type }) => hasSubclasses(this.host, type)))
        throw new Unsupported("the comparator's class is not known");
      // Only a comparator that names the array can write to it.
      const name = lastName(ts, sortedArray);
      if (sortedArray && name && mentions(ts, comparator, name))
        ctx.sortedArray = lowerExpression(ctx, sortedArray, undefined);
      ctx.phase = "compare";
      const [first, second] = this.operands;
      if (receiverIsOperand) {
        // An item of a subclass runs its own method in place of this one.
        if (hasBody(ts, comparator)) ctx.entry ??= comparator;
        return (
          callOverride(ctx, first, fn.detail.label ?? "", [second]) ?? callValue(ctx, fn, [second], undefined, first)
        );
      }
      const args = [first, second, ...this.#extraArguments(direction)];
      return this.#withoutLeftOut(
        method ? ctx.callMember(fn, this.terms.constant(method), args) : callValue(ctx, fn, args),
      );
    });
  }

  #withoutLeftOut(result: Term): Term {
    const { leftOut } = this.#site;
    if (!leftOut) return result;
    const isLeftOut = ({ at }: Term): boolean => framesAround(at).some(({ callee }) => leftOut.includes(callee));
    const branches = capturedBranches(result);
    const kept = (branch: Term): Term => (isLeftOut(branch) ? this.terms.abort("throw") : branch);
    return rewrite(this.terms, result, (term) => (branches.includes(term) ? kept(term) : undefined));
  }

  /** What the code before the sort says of the inputs of `result`, as far as it can be followed. */
  preconditions(result: Term): Term[] {
    return [...this.#filterTests(), ...this.#guardTests(result)].filter(isFollowed);
  }

  #filterTests(): Term[] {
    const ctx = this.#ctx;
    const passes = (filter: ts.Expression, item: Term): Term => {
      const predicate = lowerExpression(ctx, filter, undefined);
      ctx.phase = "compare";
      return callValue(ctx, predicate, [item, this.terms.unknown("an index"), this.terms.unknown("an array")]);
    };
    const { filters = [] } = this.evidence.items();
    return filters.flatMap((it) => this.operands.map((item) => this.#fresh(undefined, () => passes(it, item)).result));
  }

  /** A guard on anything but the comparator's own captured values would only clutter the witness. */
  #guardTests(result: Term): Term[] {
    const ctx = this.#ctx;
    const { handover, knownBy } = this.#site;
    const captured = capturedSlots(result);
    if (!handover || knownBy !== "use" || captured.size === 0) return [];
    return guardsBefore(ctx.ts, handover).flatMap(({ test, holds }) => {
      const term = this.#fresh(undefined, () => lowerExpression(ctx, test, undefined)).result;
      const slots = [...capturedSlots(term)];
      return slots.length > 0 && slots.every((slot) => captured.has(slot)) ? (holds ? term : this.terms.not(term)) : [];
    });
  }

  /** How the items define equality, if they do. */
  equality(patch?: Patch): Equality | undefined {
    const found: { equality?: Equality | undefined } = {};
    const { result } = this.#fresh(patch, () => {
      const { equals, consumer } = this.#site;
      const given = equals && lowerExpression(this.#ctx, equals, undefined);
      this.#ctx.phase = "compare";
      if (given) {
        const test = callValue(this.#ctx, given, this.operands);
        const isRead = isFollowed(test) && !reachable(test).some(({ op }) => op === "relation" || op === "order");
        found.equality = isRead ? { test, name: "equals", source: "equals(a, b)", isField: false } : undefined;
      } else found.equality = lowerEquality(this.#ctx, this.operands, consumer.kind === "collection");
      return found.equality?.test ?? this.terms.constant(undefined);
    });
    return result.op === "abort" ? undefined : found.equality;
  }

  #fresh(patch: Patch | undefined, lower: () => Term): Reading {
    const ctx = this.#ctx;
    ctx.patch = patch;
    ctx.phase = "setup";
    ctx.notes = [];
    ctx.tests = [];
    ctx.assigned = new Map();
    ctx.steps = 0;
    this.terms.built = 0;
    const result = orUnknown(ctx, lower);
    if (result.op === "abort") this.terms.built = 0;
    return { result, notes: ctx.notes };
  }

  #parameters(): readonly ts.Symbol[] {
    const { checker } = this.#ctx.host;
    const { comparator, method } = this.#site;
    const type = checker.getNonNullableType(typeAt(checker, comparator));
    if (method) return methodSignatures(this.host, type, method).at(-1)?.parameters ?? [];
    return type.getCallSignatures().at(-1)?.parameters ?? [];
  }

  #parameterShape(index: number): Shape {
    const parameter = this.#parameters()[index];
    const declaration = parameter?.valueDeclaration;
    const isRest = declaration && this.#ctx.ts.isParameter(declaration) && declaration.dotDotDotToken;
    return parameter && !isRest ? this.#ctx.shapes.ofSymbol(parameter) : ANY;
  }

  /** Tables, and callers that are not known, may pass more than the two operands. */
  #extraArguments(direction: Primitive): Term[] {
    const ctx = this.#ctx;
    const { consumer, comparator } = this.#site;
    const isPlainPair = hasBody(ctx.ts, comparator) && comparator.parameters.length <= 2;
    if ((consumer.kind !== "table" && consumer.kind !== "unknown") || isPlainPair) return [];
    return this.#parameters()
      .map((parameter, index) => {
        if (direction !== undefined && index === consumer.direction?.argument) return this.terms.constant(direction);
        return outerValue(ctx, parameter, parameter.getName(), this.#parameterShape(index), { isParameter: true });
      })
      .slice(2);
  }
}

/** The sign that the consumer ends up with. */
export function threeWayFor({ terms, operands }: LoweredSite, result: Term, consumer: Consumer): Term {
  const [before, tie, after] = [terms.constant(-1), terms.constant(0), terms.constant(1)];
  const isLessThan = consumer.protocol === "less-than";
  const sign = isLessThan ? terms.cond(result, before, terms.cond(swapOperands(terms, result), after, tie)) : result;
  return consumer.skipsIdentical ? terms.cond(terms.binary("===", ...operands), tie, sign) : sign;
}

export function startLowering(
  host: Host,
  terms: TermBuilder,
  evidence: Evidence,
  within: Entered | undefined,
): Lowering {
  const shapes = shapesOf(host);
  const ctx: Lowering = Object.assign(new Progress(), { host, ts: host.ts, terms, shapes, evidence, within }, {
    lowerExpression: (node, scope) => lowerExpression(ctx, node, scope),
    lowerStatements: (nodes, scope) => lowerStatements(ctx, nodes, scope),
    readMember: (holder, key) => readMember(ctx, holder, key),
    callValue: (callee, args, node, receiver) => callValue(ctx, callee, args, node, receiver),
    callMember: (receiver, key, args) => callMember(ctx, receiver, key, args),
  } satisfies Partial<Lowering>);
  return ctx;
}

/** Further arguments are lowered as the same for all pairs, which rows are not, so no witness may rest on them. */
export function readsRows({ ts }: Host, site: ComparatorSite, { entry: code }: LoweredSite): boolean {
  if (!site.entry?.passesRows || !code || !hasBody(ts, code)) return false;
  const rows = parametersOf(ts, code).slice(2, 4);
  return rows.length === 2 && rows.some(({ name }) => !ts.isIdentifier(name) || mentions(ts, code.body, name.text));
}
