// The values and the state of a walk along the paths through a set's insert.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { Unsupported } from "../../limits.ts";
import type { FunctionNode } from "../../syntax/nodes.ts";
import type { OrderSource, SetCode } from "./set-code.ts";

export type Known =
  | { readonly kind: "constant"; readonly value: number | boolean | string | null | undefined }
  /** What the comparison with this number gave. */
  | { readonly kind: "result"; readonly id: number; readonly source: OrderSource }
  /** The index or the node that a search found: present, and not negative. */
  | { readonly kind: "found" }
  /** The method's first argument. `isPart`: another argument, or something worked out from one. */
  | { readonly kind: "item"; readonly isPart?: boolean }
  /** A new object or array. */
  | {
      readonly kind: "made";
      readonly fields: ReadonlyMap<string, Known>;
      readonly holdsItem: boolean;
      readonly isInstance: boolean;
    }
  | { readonly kind: "comparator"; readonly source: OrderSource }
  | { readonly kind: "unknown" };

export const UNKNOWN: Known = { kind: "unknown" };
export const FOUND: Known = { kind: "found" };
export const ITEM: Known = { kind: "item" };
export const PART: Known = { kind: "item", isPart: true };

export const constant = (value: number | boolean | string | null | undefined): Known => ({ kind: "constant", value });

export const carriesItem = (value: Known): boolean =>
  value.kind === "item" || (value.kind === "made" && value.holdsItem);

export interface PathState {
  readonly variables: ReadonlyMap<string, Known>;
  /** The signs that each comparison so far may still have given. */
  readonly signs: readonly (readonly number[])[];
  /** Some comparison is known to have given 0. */
  readonly isTied: boolean;
  /** What the last call of a less-than function ruled out: that the item goes before (-1) or after (1) an entry. */
  readonly ruledOut?: number;
  /** The item was handed to an inner set, so a later `size++` adds nothing. */
  readonly isDelegated?: true;
  /** An entry was taken out after a tie, so an insert replaces it. */
  readonly hasRemoved: boolean;
  /** The item was compared in a search, and not just with its own earlier version. */
  readonly hasSearched: boolean;
  /** For each name that was tested on the way to the tie, whether it is an option such as `unique`. */
  readonly optionTests: readonly (() => boolean)[];
}

export type Outcome<Value = Known> = readonly [Value, PathState];

export const START: PathState = {
  variables: new Map(),
  signs: [],
  isTied: false,
  hasRemoved: false,
  hasSearched: false,
  optionTests: [],
};

export const hasMetStoredTie = ({ isTied, hasSearched, optionTests }: PathState): boolean =>
  isTied && hasSearched && !optionTests.some((isOption) => isOption());

/** What is kept or returned after a tie is taken to be the entry that tied, or its place. */
export const kept = (value: Known, { isTied }: PathState): Known =>
  isTied && value.kind === "unknown" ? FOUND : value;

export function withVariable(state: PathState, name: string, value: Known): PathState {
  return { ...state, variables: new Map(state.variables).set(name, value) };
}

/** After a tie, the code that follows compares the same two keys again. */
export function compared(source: OrderSource, isInSearch: boolean, state: PathState): Outcome {
  if (state.isTied) return [constant(0), state];
  return [
    { kind: "result", id: state.signs.length, source },
    { ...state, hasSearched: state.hasSearched || isInSearch, signs: [...state.signs, [-1, 0, 1]] },
  ];
}

const either = (state: PathState): Outcome<boolean>[] => [
  [true, state],
  [false, state],
];

function splitResult(id: number, state: PathState, holds: (sign: number) => boolean): Outcome<boolean>[] {
  return [true, false].flatMap((answer) => {
    const left = (state.signs[id] ?? []).filter((sign) => holds(sign) === answer);
    const isTied = state.isTied || (left.length === 1 && left[0] === 0);
    return left.length === 0 ? [] : [[answer, { ...state, signs: state.signs.with(id, left), isTied }] as const];
  });
}

export function truthOf(value: Known, state: PathState): Outcome<boolean>[] {
  if (value.kind === "result") return splitResult(value.id, state, (sign) => sign !== 0);
  if (value.kind === "constant") return [[Boolean(value.value), state]];
  return value.kind === "unknown" || value.kind === "item" ? either(state) : [[true, state]];
}

export type Relation = (left: number, right: number) => boolean;

const equal: Relation = (left, right) => left === right;
const unequal: Relation = (left, right) => left !== right;

export const RELATIONS: ReadonlyMap<string, Relation> = new Map([
  ["<", (left, right) => left < right],
  ["<=", (left, right) => left <= right],
  [">", (left, right) => left > right],
  [">=", (left, right) => left >= right],
  ["==", equal],
  ["===", equal],
  ["!=", unequal],
  ["!==", unequal],
]);

function against(value: Known, other: Known, holds: Relation, state: PathState): Outcome<boolean>[] | undefined {
  if (other.kind !== "constant") return undefined;
  // NaN equals nothing, just as `null` equals no number and no node.
  const bound = typeof other.value === "number" ? other.value : Number.NaN;
  const isSign = Number.isNaN(bound) || bound === Math.sign(bound);
  if (value.kind === "result") return isSign ? splitResult(value.id, state, (sign) => holds(sign, bound)) : undefined;
  if (value.kind === "made") return [[holds(0, Number.NaN), state]];
  const isDecided =
    value.kind === "found" && typeof other.value !== "boolean" && !(bound > 0) && holds(0, bound) === holds(1, bound);
  return isDecided ? [[holds(0, bound), state]] : undefined;
}

function relate(holds: Relation, left: Known, right: Known, state: PathState): Outcome<boolean>[] {
  if (left.kind === "constant" && right.kind === "constant") {
    const [one, other] = [left.value ?? undefined, right.value ?? undefined];
    const areNumbers = typeof one === "number" && typeof other === "number";
    return [[areNumbers ? holds(one, other) : holds(0, one === other ? 0 : Number.NaN), state]];
  }
  return against(left, right, holds, state) ?? against(right, left, (a, b) => holds(b, a), state) ?? either(state);
}

const MAX_STEPS = 20_000;
/** A set compares within a few dozen steps. Code that has not done so by now is something else. */
const MAX_STEPS_UNCOMPARED = 1000;

export interface PathWalk {
  readonly host: Host;
  readonly ts: TypeScript;
  readonly code: SetCode;
  /** The functions that are being walked. */
  readonly active: Set<ts.Node>;
  /** The functions whose result was set against a number, unlike that of an `equals` or a less-than. */
  readonly sources: OrderSource[];
  /** Some test told a negative result from a positive one. */
  readsOrder: boolean;
  /** The assignments that put the item in an array's slot, and whether each was reached with and without a tie. */
  readonly slotWrites: Map<ts.Node, Set<boolean>>;
  /** How many loops, callbacks and recursive functions the walk is in. */
  repeats: number;
  steps: number;
  /** How many paths added an entry. */
  inserts: number;
  /** How many of them did so through an inner set. */
  delegated: number;
  insertsOnTie: boolean;
  replacesOnTie: boolean;
  readonly evaluate: (node: ts.Expression, state: PathState) => Outcome[];
  /** A callback shares the variables of the code around it. */
  readonly invoke: (code: FunctionNode, given: readonly Known[], state: PathState, isCallback?: boolean) => Outcome[];
}

export function countStep(walk: PathWalk): void {
  const limit = walk.sources.length > 0 ? MAX_STEPS : MAX_STEPS_UNCOMPARED;
  if (++walk.steps > limit) throw new Unsupported("past the limit on paths");
}

export function repeating<Result>(walk: PathWalk, follow: () => Result): Result {
  walk.repeats++;
  const result = follow();
  walk.repeats--;
  return result;
}

/** Ends a path: once it has added an entry, nothing more is to be learnt from it. */
export function inserted(walk: PathWalk, state: PathState): never[] {
  walk.inserts++;
  if (state.isTied && state.hasRemoved) walk.replacesOnTie ||= hasMetStoredTie(state);
  else if (state.isTied) walk.insertsOnTie = true;
  return [];
}

/** Tests two values, and notes what that shows of a comparator. */
export function tested(
  walk: PathWalk,
  holds: Relation,
  left: Known,
  right: Known,
  state: PathState,
): Outcome<boolean>[] {
  const [result, bound] = left.kind === "result" ? [left, right] : [right, left];
  if (result.kind === "result" && bound.kind === "constant" && typeof bound.value === "number") {
    walk.sources.push(result.source);
    walk.readsOrder ||= holds(-1, bound.value) !== holds(1, bound.value);
  }
  return relate(holds, left, right, state);
}

/** Each path through a list of expressions, with their values. */
export function evaluateAll(walk: PathWalk, nodes: readonly ts.Expression[], start: PathState): Outcome<Known[]>[] {
  return nodes.reduce<Outcome<Known[]>[]>(
    (paths, node) =>
      paths.flatMap(([values, before]) =>
        walk.evaluate(node, before).map(([value, state]) => [[...values, value], state] as const),
      ),
    [[[], start]],
  );
}
