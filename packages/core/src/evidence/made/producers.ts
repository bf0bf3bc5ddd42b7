// What the sources of one field of a list's items show of it: its kinds, and whether it can be missing.
import type ts from "typescript";
import { accessPathOf, readsAnywhere, readsPart } from "../../flow/access-paths.ts";
import { ELEMENT, KEYS, type Path, type Source, type Step, VALUES } from "../../flow/backward/trail.ts";
import type { Entered } from "../../flow/callers.ts";
import { roleOf } from "../../flow/list-calls.ts";
import { isReassigned, valueOf, variableOf } from "../../flow/names.ts";
import { sourcesOf, sourcesOfWrite, summarize } from "../../flow/sources.ts";
import { assignmentsToField } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { literalsIn, mayBe, type Shape, unionOf, withoutMissing } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import { Budget } from "../../limits.ts";
import { distinct, getOrAdd } from "../../memo.ts";
import { type Guard, guardsBefore, withCasts } from "../../syntax/expressions.ts";
import {
  contains,
  isFallback,
  isFunctionNode,
  isMemberAccess,
  isUndefined,
  lastName,
  parentOf,
  repeatedPart,
  withWrappers,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { isTypedArray, shapesOf } from "../types/shape-reader.ts";
import {
  afterGuard,
  either,
  hasSureGap,
  type Made,
  madeAt,
  resultOfBuiltIn,
  UNKNOWN,
  UNSEEN,
  whenPresent,
  WHOLE_NUMBER,
  withDoubtfulGaps,
} from "./made.ts";

function shapeAlong(shape: Shape, [step, ...rest]: Path): Shape | undefined {
  if (step === undefined) return shape;
  const parts = withoutMissing(shape).variants.map((variant) => {
    if (variant.kind === "list")
      return step === ELEMENT ? variant.element() : /^\d+$/.test(step) ? variant.element(Number(step)) : undefined;
    return variant.kind === "object" ? variant.field(step) : undefined;
  });
  return parts.length > 0 && parts.every((part) => part !== undefined) ? shapeAlong(unionOf(parts), rest) : undefined;
}

/** Where the code shows no kind, the type may. It also says which missing values to expect. */
function withType(host: Host, made: Made, { node, path }: Step): Made {
  if (made.presence !== "unknown" || !made.variants.some(({ kind }) => kind === "any")) return made;
  const shapes = shapesOf(host);
  const whole = shapes.ofNode(withWrappers(host.ts, node));
  const shape = shapeAlong(whole, path);
  if (!shape || mayBe(shape, "any")) return made;
  if (path.join() === ELEMENT && isTypedArray(withoutMissing(whole), /^(Int|Uint)/)) return WHOLE_NUMBER;
  const missing = literalsIn(shape).filter((value) => value == null);
  const isTracked = shapes.tracksMissing && !shape.mayBeAbsent;
  return {
    variants: withoutMissing(shape).variants,
    gaps: distinct([...made.gaps, ...(isTracked ? missing : [])]),
    presence: isTracked ? "likely" : "unknown",
    origins: made.origins,
    isNumeral: made.isNumeral,
  };
}

/** What a condition such as `row.due` or `row.due != null` shows of the value at `path` in `whole`. */
function presenceShownBy(host: Host, { test, holds }: Guard, whole: ts.Node, path: Path): "truthy" | "present" | false {
  if (readsPart(host, test, whole, path)) return holds && "truthy";
  const tested = holds
    ? match(host.ts, test, "$x != null", "$x != undefined")
    : match(host.ts, test, "$x == null", "$x == undefined");
  return !!tested && readsPart(host, tested.x, whole, path) && "present";
}

/** After the casts around an expression, and the conditions on the way to it. */
function afterTests(host: Host, made: Made, { node, path }: Step): Made {
  const { ts } = host;
  const isAsserted = path.length === 0 && withCasts(ts, node) !== node;
  if (isAsserted && made.gaps.length > 0) return afterGuard(made);
  const isReference = (ts.isIdentifier(node) && !isUndefined(ts, node)) || isMemberAccess(ts, node);
  const isSettled = made.isTruthy && made.gaps.length === 0 && made.presence !== "unknown";
  if (!isReference || isSettled || (path.includes(ELEMENT) && made.gaps.length === 0)) return made;
  // A list's length says nothing of its items.
  const asksLength = (test: ts.Expression): boolean =>
    path[0] === ELEMENT && readsPart(host, ts.isBinaryExpression(test) ? test.left : test, node, ["length"]);
  const guards = guardsBefore(ts, node).filter(({ test }) => readsAnywhere(host, test, node) && !asksLength(test));
  if (guards.length === 0) return made;
  const passed = guards.map((guard) => presenceShownBy(host, guard, node, path));
  if (passed.some(Boolean)) return whenPresent(made, passed.includes("truthy"));
  const isTested = made.gaps.length > 0 && guards.some(({ test }) => readsAnywhere(host, test, node, path));
  return isTested ? afterGuard(made) : withDoubtfulGaps(made);
}

function afterStep(host: Host, made: Made, step: Step): Made {
  const { ts } = host;
  const { effect, node, path } = step;
  if (effect === "changed" || effect === "assigned") return made;
  if (effect === "uncertain") return withDoubtfulGaps(made);
  if (effect) return effect === "defaulted" ? afterGuard(made) : whenPresent(made, effect === "truthy");
  // A fallback is there to give a value, so it is taken to have one unless its type says otherwise.
  const isFallenBack = path.length === 0 && isFallback(ts, node);
  const isLikely = isFallenBack && made.presence === "unknown" && made.gaps.length === 0;
  return afterTests(host, withType(host, isLikely ? { ...made, presence: "likely" } : made, step), step);
}

/** In a loop, a test that reads nothing of the loop gives every item the field, or none. */
function isChosenForAll(host: Host, literal: ts.Node): boolean {
  const { ts } = host;
  const loop = repeatedPart(ts, literal);
  const isFixedOutside = (test: ts.Expression): boolean => {
    const [root, ...steps] = accessPathOf(host, test) ?? [];
    const isOutside = typeof root === "object" && !!loop && !contains(loop, root);
    return isOutside && steps.every((it) => typeof it === "string") && !isReassigned(host, root);
  };
  return guardsBefore(ts, literal).some(
    ({ test }) =>
      !!loop &&
      contains(loop, test) &&
      isFixedOutside(ts.isBinaryExpression(test) && ts.isLiteralExpression(test.right) ? test.left : test),
  );
}

/** An unknown source may give anything, unless a type on its route says otherwise. `asked` is the path that was followed. */
function madeBy(host: Host, sources: readonly Source[], asked?: Path): Made {
  const ofSource = (source: Source): Made => {
    const { kind, node, path, stopsAt } = source;
    // Items that unseen code may add are no sign of words, where all the text in sight is made from numbers.
    const isUnseen = kind === "unknown" && path.join() === asked?.join();
    if (isUnseen || (kind === "absent" && path.length > 0 && isChosenForAll(host, node))) return UNSEEN;
    // A function is the source where it may end without a value.
    if (isFunctionNode(host.ts, node)) return UNSEEN;
    return madeAt(source, (part) => madeBy(host, sourcesOf(host, part, { stopsAt, after: source })));
  };
  return summarize(sources, {
    ofSource,
    ofEither: either,
    afterStep: (made, step) => afterStep(host, made, step),
  });
}

export type Producers = (slot: Slot) => Made;

/** What the code shows of each input of a comparator that is given the items of `list`. */
export function producersOf(host: Host, list: ts.Expression | undefined, within?: Entered): Producers {
  const { ts } = host;
  const stopsAt = (node: ts.Node): boolean => resultOfBuiltIn(ts, node) !== undefined;
  const trace = (items: ts.Expression, steps: Path): Made => {
    const path = [ELEMENT, ...steps];
    const sources = sourcesOf(host, items, { path, within, stopsAt });
    const made = madeBy(host, sources, path);
    // An item can be reached by many names, so any write to a field of this name may be to this one.
    const field = steps.at(-1);
    const followed = new Set(sources.flatMap(({ route }) => route.map(({ node }) => node)));
    const all = field === undefined ? [] : assignmentsToField(ts, items.getSourceFile(), field);
    const writes = all.filter(({ node }) => !followed.has(node));
    if (made.variants.length === 0) {
      const isNeverSet = field !== undefined && hasSureGap(made) && !made.gaps.includes(null) && all.length === 0;
      return isNeverSet ? { ...UNKNOWN, isNeverSet } : UNKNOWN;
    }
    // A literal that goes straight into the list has no other name.
    const isUnnamed = ({ route }: Source): boolean =>
      route.every(({ node, path, effect }) => !effect && (path[0] === ELEMENT || ts.isObjectLiteralExpression(node)));
    const hasOwnGap = made.gaps.length > 0 && sources.some((it) => it.kind === "absent" && isUnnamed(it));
    if (writes.length === 0 || hasOwnGap) return made;
    if (made.gaps.length === 0 && made.presence !== "certain") return withDoubtfulGaps(made);
    const budget = new Budget();
    const written = writes.flatMap((write) => sourcesOfWrite(host, write, { within, stopsAt, budget }));
    return withDoubtfulGaps(either([made, madeBy(host, written)]));
  };
  const known = new Map<Slot, Made>();
  return (slot) => {
    const [root, ...steps] = slot.split(".");
    if (!list || root !== ITEM_SLOT || steps.includes(DYNAMIC_STEP)) return UNKNOWN;
    return getOrAdd(known, slot, () => trace(list, steps));
  };
}

/** A source that is unknown is left out: the ones in sight are taken to be typical. */
function makersAt(host: Host, holder: ts.Expression, path: Path, after?: Source): ts.Expression[] {
  const sources = sourcesOf(host, holder, { path, after, stopsAt: (_, rest) => rest.length === 0 });
  return sources.flatMap((source) => {
    const node = source.node as ts.Expression;
    if (source.path.length > 0) return [];
    return source.kind === "key" ? makersAt(host, node, [KEYS], source) : source.kind === "value" ? node : [];
  });
}

/** The one expression that is seen to make this field of a list's items. */
export function makerOfField(host: Host, list: ts.Expression, field: Path): ts.Expression | undefined {
  const { ts } = host;
  const [maker, ...others] = makersAt(host, list, [ELEMENT, ...field]);
  if (!maker || ts.isPropertyAccessExpression(maker)) return undefined;
  // The key of a group is often written twice: to start the group, and to add to it.
  if (others.some((other) => valueOf(host, other) !== valueOf(host, maker))) return undefined;
  // An item can be reached by many names, so any other write to a field of this name may be to this one.
  const writes = assignmentsToField(ts, list.getSourceFile(), field.at(-1) ?? ELEMENT);
  return writes.every(({ node }) => node === parentOf(ts, maker)) ? maker : undefined;
}

function isPosition(host: Host, value: ts.Expression): boolean {
  const { ts } = host;
  const parameter = variableOf(host, value);
  const given = parameter && ts.isParameter(parameter) ? roleOf(ts, parameter) : undefined;
  // The second parameter of a Map's `forEach` is the key.
  const mayBeKey = given?.call.name === "forEach" || given?.call.knownBy === "import";
  return given?.role === "index" && (!mayBeKey || /^(i|idx|index)$/.test(lastName(ts, value) ?? ""));
}

/** `new Map(order.map((name, index) => [name, index]))`, whose first entry is 0. */
export function holdsPositions(host: Host, table: ts.Expression): boolean {
  const makers = makersAt(host, table, [VALUES]);
  return makers.length > 0 && makers.every((it) => isPosition(host, it));
}
