// Follows the items of a list back to the code that made them, one field at a time and only when asked.
import type ts from "typescript";
import { calleeInSight, memoizedBy } from "../../flow/callers.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import type { Host, TypeScript } from "../../host.ts";
import { mayBe, type Shape, unionOf, withoutMissing } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import { LIMITS } from "../../limits.ts";
import { distinct } from "../../lists.ts";
import type { Entered } from "../../sites/site.ts";
import { declarationOf, isVariable } from "../../syntax/bindings.ts";
import { type Guard, guardsBefore } from "../../syntax/conditions-before.ts";
import { isAssignment, isMemberAccess, isUndefined, lastName, type MemberAccess, unwrap } from "../../syntax/nodes.ts";
import { presentMembers, typeAt } from "../../syntax/types.ts";
import { occursIn } from "../../syntax/words.ts";
import type { ShapeReader } from "../types/shape-reader.ts";
import { valueWritten } from "./changes.ts";
import { givesList, inArrayLiteral, inNewContainer, inObjectLiteral, itemsFromCall, returnedBy } from "./containers.ts";
import { fillingBefore } from "./filling-loops.ts";
import {
  afterGuard,
  either,
  ELEMENT,
  hasSureGap,
  type Made,
  NOTHING,
  type Path,
  SOMETHING,
  UNKNOWN,
  whenPresent,
  WHOLE_NUMBER,
  withDoubtfulGaps,
} from "./made.ts";
import { afterFilling, valueOfVariable } from "./named-values.ts";
import { primitiveMadeBy } from "./primitives.ts";
import { type Query, type Tracer, withPath } from "./tracer.ts";

function shapeAlong(shape: Shape, [step, ...rest]: Path): Shape | undefined {
  if (step === undefined) return shape;
  const parts = withoutMissing(shape).variants.map((variant) => {
    if (variant.kind === "list")
      return step === ELEMENT ? variant.element() : /^\d+$/.test(step) ? variant.element(Number(step)) : undefined;
    return variant.kind === "object" ? variant.field(step) : undefined;
  });
  return parts.length > 0 && parts.every((part) => part !== undefined) ? shapeAlong(unionOf(parts), rest) : undefined;
}

const INTEGER_ARRAY = /^(Int|Uint)\d+(Clamped)?Array$/;

function holdsIntegers(host: Host, list: ts.Expression): boolean {
  return presentMembers(host, typeAt(host.checker, list)).every((it) => INTEGER_ARRAY.test(it.getSymbol()?.name ?? ""));
}

/** What a condition such as `row.due` or `row.due != null` shows of the value that is written as `tested`. */
function presenceShownBy(ts: TypeScript, { test, holds }: Guard, tested: string): "truthy" | "present" | undefined {
  const isIt = (node: ts.Node): boolean => node.getText().replaceAll("?.", ".") === tested.replaceAll("?.", ".");
  if (isIt(test)) return holds ? "truthy" : undefined;
  if (!ts.isBinaryExpression(test) || !isIt(test.left) || !/^(null|undefined)$/.test(test.right.getText()))
    return undefined;
  return test.operatorToken.getText() === (holds ? "!=" : "==") ? "present" : undefined;
}

class ProducerTracer implements Tracer {
  readonly host: Host;
  readonly followedWrites = new Set<ts.Node>();
  readonly #shapes: ShapeReader;
  /** The questions being answered, so that `rows = rows.filter(…)` in a loop comes to an end. */
  readonly #open: { node: ts.Node; path: string }[] = [];
  #steps = 0;

  constructor(host: Host, shapes: ShapeReader) {
    this.host = host;
    this.#shapes = shapes;
  }

  readonly at = (expression: ts.Expression, query: Query): Made => {
    const node = unwrap(this.host.ts, expression);
    const path = query.path.join();
    if (++this.#steps > LIMITS.flowSteps || this.#open.length > LIMITS.flowDepth) return UNKNOWN;
    if (this.#open.some((it) => it.node === node && it.path === path)) return NOTHING;
    this.#open.push({ node, path });
    const made = this.#withType(expression, query, this.#follow(node, query));
    this.#open.pop();
    return this.#afterTests(expression, node, query, made);
  };

  /** Where the code shows no kind, the type may. It also says which missing values to expect. */
  #withType(expression: ts.Expression, { path }: Query, made: Made): Made {
    if (made.presence !== "unknown" || !made.variants.some(({ kind }) => kind === "any")) return made;
    const shape = shapeAlong(this.#shapes.ofNode(expression), path);
    if (!shape || mayBe(shape, "any")) return made;
    if (path.join() === ELEMENT && holdsIntegers(this.host, expression)) return WHOLE_NUMBER;
    const missing = shape.variants.flatMap((it) => (it.kind === "literal" && it.value == null ? [it.value] : []));
    const isTracked = this.#shapes.tracksMissing && !shape.mayBeAbsent;
    return {
      variants: withoutMissing(shape).variants,
      gaps: distinct([...made.gaps, ...(isTracked ? missing : [])]),
      presence: isTracked ? "likely" : "unknown",
    };
  }

  #afterTests(written: ts.Expression, node: ts.Expression, { path }: Query, made: Made): Made {
    const { ts } = this.host;
    const isAsserted = path.length === 0 && written !== node && !ts.isParenthesizedExpression(written);
    if (isAsserted && made.gaps.length > 0) return afterGuard(made);
    const isReference = (ts.isIdentifier(node) && !isUndefined(ts, node)) || isMemberAccess(ts, node);
    const isSettled = made.isTruthy && made.gaps.length === 0 && made.presence !== "unknown";
    if (!isReference || isSettled || (path.includes(ELEMENT) && made.gaps.length === 0)) return made;
    const name = node.getText();
    const tested = [name, ...path].join(".");
    const guards = guardsBefore(ts, node).filter(({ test }) => occursIn(test, name));
    const passed = guards.map((guard) => presenceShownBy(ts, guard, tested));
    if (passed.some(Boolean)) return { ...whenPresent(made), isTruthy: passed.includes("truthy") };
    if (guards.length === 0 || made.gaps.length === 0) return made;
    return guards.some(({ test }) => occursIn(test, tested)) ? afterGuard(made) : withDoubtfulGaps(made);
  }

  #follow(node: ts.Expression, query: Query): Made {
    const { ts } = this.host;
    const isWhole = query.path.length === 0;
    if (ts.isAwaitExpression(node)) return this.at(node.expression, query);
    if (ts.isConditionalExpression(node))
      return either([this.at(node.whenTrue, query), this.at(node.whenFalse, query)]);
    const chosen = ts.isBinaryExpression(node) ? this.#chosenBy(node, query) : undefined;
    if (chosen) return chosen;
    const primitive = primitiveMadeBy(ts, node, (part) => this.at(part, withPath(query, [])));
    if (primitive) return isWhole ? primitive : primitive.variants.length === 0 ? NOTHING : UNKNOWN;
    if (ts.isArrayLiteralExpression(node)) return isWhole ? SOMETHING : inArrayLiteral(this, node, query);
    if (ts.isObjectLiteralExpression(node)) return inObjectLiteral(this, node, query);
    if (ts.isNewExpression(node)) return isWhole ? SOMETHING : (inNewContainer(this, node, query) ?? UNKNOWN);
    if (ts.isCallExpression(node)) return this.#resultOf(node, query);
    if (isMemberAccess(ts, node)) return this.#member(node, query);
    const declaration = ts.isIdentifier(node) ? declarationOf(this.host, node) : undefined;
    const isOwn = declaration && isVariable(ts, declaration) && declaration.getSourceFile() === node.getSourceFile();
    return isOwn ? valueOfVariable(this, node as ts.Identifier, declaration, query) : UNKNOWN;
  }

  #chosenBy(node: ts.BinaryExpression, query: Query): Made | undefined {
    const operator = node.operatorToken.getText();
    const right = (): Made => this.at(node.right, query);
    if (operator === "," || operator === "=") return right();
    if (operator === "&&") return query.path.length === 0 ? either([UNKNOWN, right()]) : right();
    if (operator !== "??" && operator !== "||") return isAssignment(this.host.ts, node) ? UNKNOWN : undefined;
    const left = this.at(node.left, query);
    if (query.path.length > 0) return either([left, right()]);
    const made = either([{ ...whenPresent(left), isTruthy: operator === "||" }, right()]);
    // A fallback is there to give a value, so it is taken to have one unless its type says otherwise.
    return made.presence === "unknown" && made.gaps.length === 0 ? { ...made, presence: "likely" } : made;
  }

  #resultOf(call: ts.CallExpression, query: Query): Made {
    const { host } = this;
    const code = calleeInSight(host, call);
    if (code && !call.arguments.some(host.ts.isSpreadElement)) {
      return returnedBy(this, code, { path: query.path, within: { callee: code, call, outer: query.within } });
    }
    const memoized = memoizedBy(host, call);
    if (memoized) return returnedBy(this, memoized, query);
    if (query.path.length === 0 && givesList(host.ts, call)) return SOMETHING;
    return (query.path[0] === ELEMENT ? itemsFromCall(this, call, query) : undefined) ?? UNKNOWN;
  }

  #member(access: MemberAccess, query: Query): Made {
    const { ts } = this.host;
    const [step, field, ...rest] = query.path;
    const index =
      ts.isElementAccessExpression(access) && ts.isNumericLiteral(access.argumentExpression)
        ? access.argumentExpression.text
        : undefined;
    const name = index ?? lastName(ts, access);
    const stored = (): Made => {
      const made = name === undefined ? UNKNOWN : this.at(access.expression, withPath(query, [name, ...query.path]));
      return withDoubtfulGaps(ts.isOptionalChain(access) ? either([made, UNKNOWN]) : made);
    };
    const filling = step === ELEMENT && field !== undefined ? fillingBefore(ts, access, field) : undefined;
    return filling ? afterFilling(this, filling, stored, withPath(query, rest)) : stored();
  }
}

export type Producers = (slot: Slot) => Made;

/** What the code shows of each input of a comparator that is given the items of `list`. */
export function producersOf(
  host: Host,
  shapes: ShapeReader,
  list: ts.Expression | undefined,
  within?: Entered,
): Producers {
  const { ts } = host;
  const known = new Map<Slot, Made>();
  const trace = (items: ts.Expression, steps: Path): Made => {
    const tracer = new ProducerTracer(host, shapes);
    const made = tracer.at(items, { path: [ELEMENT, ...steps], within });
    const isTelling = made.gaps.length > 0 || made.presence === "certain";
    // An item can be reached by many names, so any write to a field of this name may be to this one.
    const field = isTelling ? steps.at(-1) : undefined;
    const writes = (field === undefined ? [] : assignmentsToField(ts, items.getSourceFile(), field))
      .map((it) => it.reference)
      .filter((it) => !tracer.followedWrites.has(it));
    if (made.variants.length === 0) {
      const isNeverSet = field !== undefined && hasSureGap(made) && !made.gaps.includes(null) && writes.length === 0;
      return isNeverSet ? { ...UNKNOWN, isNeverSet } : UNKNOWN;
    }
    if (writes.length === 0) return made;
    return withDoubtfulGaps(either([made, ...writes.map((it) => valueWritten(tracer, it, { path: [], within }))]));
  };
  return (slot) => {
    const [root, ...steps] = slot.split(".");
    if (!list || root !== ITEM_SLOT || steps.includes(DYNAMIC_STEP)) return UNKNOWN;
    const made = known.get(slot) ?? trace(list, steps);
    known.set(slot, made);
    return made;
  };
}
