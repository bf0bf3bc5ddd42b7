// A comparator as one pure expression over its two operands.
import type ts from "typescript";
import type { Primitive, Shape, Variant } from "./shape.ts";

/** One inlined call. */
export interface Frame {
  readonly callee: ts.Node;
  readonly name: string | undefined;
  /** Tells apart the closures and the objects that share one callee, as the links of a chain of comparators do. */
  readonly instance?: string;
  /** Absent when the consumer made the call. */
  readonly caller: Origin | undefined;
  /** The receiver, if there is one, and the arguments. */
  readonly inputs: readonly Term[];
  /** Its parameters take values of any type, so it is up to the caller to pass ones that can be ordered. */
  readonly isGeneric: boolean;
}

/** The source that a term was lowered from, and the calls that led there. */
export interface Origin {
  readonly node: ts.Node;
  readonly frame: Frame | undefined;
  /** The node is a call of a library, and the term is part of what that does. */
  readonly isModel?: boolean;
}

/** The calls that lead to a place, the innermost first. */
export const framesAround = (at: Pick<Origin, "frame"> | undefined): Frame[] =>
  at?.frame ? [at.frame, ...framesAround(at.frame.caller)] : [];

/** A place, then each call that leads to it. */
export const callsTo = (at: Origin): Origin[] => [at, ...framesAround(at).flatMap(({ caller }) => caller ?? [])];

export type Op =
  /** `value`. */
  | "const"
  /** An operand. */
  | "item"
  /** A captured value: unknown, but the same throughout one sort. */
  | "outer"
  /** `args[0][args[1]]`; `name` is the step that it adds to a slot. */
  | "get"
  /** What a literal table gives for `args[0]`, a key that it lacks. `name` is "gap" if its type has such a key. */
  | "absent"
  | "not"
  /** Whether `args[0]` is true. False, where it would throw or read from what is missing. */
  | "holds"
  | "negate"
  /** `name` is the operator. */
  | "binary"
  | "cond"
  /** `name` is a key of `BUILTINS`. */
  | "builtin"
  /** A function without a usable body: a stable answer for its `args`. */
  | "opaque"
  /** A comparator without a body, assumed lawful: the sign of the difference of two opaque ranks. */
  | "order"
  /** A function without a body on both operands, of which only the type of the result is known. */
  | "relation"
  /** A library's object that stands for `args[0]`, a date or a number. `name` is its source, with `$` for that. */
  | "instance"
  | "list"
  /** A list of up to `loopRounds` elements: an overflow test, then a keep test and a value for each. */
  | "select"
  /** Keys and values, alternating. */
  | "record"
  | "function"
  /** A standard global such as `Math.abs`, not called yet. */
  | "global"
  | "pattern"
  /** `args[0]`, which `!` or a cast claims to be "present" or of the kind in `name`, or the checker has "narrowed". */
  | "assume"
  /** A type test on `args[0]`; `args[1]` answers where the type cannot. */
  | "is"
  /** Evaluation stops: `name` is an `AbortKind`. */
  | "abort"
  /** A value that changes between calls: `name` is "random" or "clock". */
  | "volatile";

/** `throw`: the code rejects these items. `cut`: a loop or recursion ran past its bound. */
export type AbortKind = "throw" | "cut" | "unknown";

export type OpaqueRole =
  | "answer"
  | "hash"
  /** An operand's place in the order of a comparator without a body. */
  | "rank"
  /** `map.get(key)`, `set.has(key)` and `list.indexOf(key)` on a captured table. */
  | "entry"
  | "member"
  | "index"
  /** Like `index`, but found through a callback. */
  | "found-index";

export interface Detail {
  /** How to show an outer value or an opaque function, or why evaluation stops. */
  readonly label?: string;
  readonly role?: OpaqueRole;
  /** The first argument of this opaque call is its receiver. */
  readonly isMethod?: boolean;
  readonly isGetter?: boolean;
  /** The method by which a captured table is asked. With a callback, `args` are what that reads of the item. */
  readonly method?: string | undefined;
  /** An `outer` that is a further parameter of the comparator. */
  readonly isParameter?: boolean;
  /** A `get` whose index is a loop counter. */
  readonly inLoop?: boolean;
  /** A `get` of one position in an array that serves as a tuple, so that the element type says nothing. */
  readonly isPositional?: boolean;
  /** A `get` of a field that no variant of the type declares. */
  readonly undeclared?: boolean;
  /** An `undefined` from a path that returns nothing. */
  readonly implicit?: boolean;
  /** The `undefined` of a variable that has not been given a value yet. */
  readonly unassigned?: boolean;
  /** A test for a missing value made by `?.`, which is often mere habit. */
  readonly chained?: boolean;
  /** A test for a missing value that says nothing of the data: a library's own, or a `?.` on every step. */
  readonly isQuiet?: boolean;
  /** A `pattern` whose source is not known. */
  readonly isUnread?: boolean;
  /** A `pattern` that was made before the sort. */
  readonly outlivesCall?: boolean;
  /** An `order` whose function has no known result type. */
  readonly untyped?: boolean;
  readonly accepts?: (variant: Variant) => boolean | undefined;
  /** On an object whose making was followed: the value of a field or method, if it is known. */
  readonly member?: (name: string) => Term | undefined;
  readonly invoke?: (receiver: Term | undefined, args: readonly Term[]) => Term;
}

/** The name of a `record` that is an instance of a class, made during one comparison. Its fields are in `member`. */
export const LOCAL_OBJECT = "local";

export const NEITHER = 0;
export const FIRST = 1;
export const SECOND = 2;
export const BOTH = 3;

export const HAS_THROW = 1;
export const HAS_CUT = 2;
export const HAS_UNKNOWN = 4;
export const HAS_VOLATILE = 8;

/** A pure expression over the two operands. */
export interface Term {
  readonly op: Op;
  readonly name: string;
  readonly value: Primitive;
  readonly args: readonly Term[];
  readonly shape: Shape;
  readonly detail: Detail;
  readonly at: Origin;
  /** Which operands it depends on. */
  readonly sides: number;
  /** `HAS_*` bits, for the term and everything under it. */
  readonly flags: number;
  /** Equal for terms of the same structure, wherever they were written. */
  readonly key: number;
  /** The key of this term with the operands swapped. */
  readonly mirror: number;
  /** Kept by `slotsDenoted`. */
  slots: readonly string[] | undefined;
}

export function argOf(term: Term, index: number): Term {
  const arg = term.args[index];
  if (!arg) throw new Error(`A ${term.op} term has no argument ${String(index)}`);
  return arg;
}

export function partsOfCond(term: Term): [test: Term, yes: Term, no: Term] {
  return [argOf(term, 0), argOf(term, 1), argOf(term, 2)];
}

/** What a conditional chooses between. Any other term has none. */
export const branchesOf = (term: Term): readonly Term[] => (term.op === "cond" ? term.args.slice(1) : []);

/** `other` in `value || other`. */
export const fallbackOf = (term: Term): Term | undefined =>
  term.op === "cond" && argOf(term, 0).key === argOf(term, 1).key ? argOf(term, 2) : undefined;

/** `other` in `value && other`. */
export const guardedOf = (term: Term): Term | undefined =>
  term.op === "cond" && argOf(term, 0).key === argOf(term, 2).key ? argOf(term, 1) : undefined;

/** Captured values make this choice, once for the whole sort. */
export const isCapturedChoice = (term: Term): boolean => term.op === "cond" && argOf(term, 0).sides === NEITHER;

/** The kinds of term that are objects whose making was followed. */
export const STATIC_OPS: ReadonlySet<Op> = new Set(["list", "record", "function", "global", "pattern"]);

/** Its members are resolved while lowering, and not by the search. */
export const isStatic = ({ op, detail }: Term): boolean => STATIC_OPS.has(op) || detail.member !== undefined;

export const isOneSided = (term: Term): boolean => term.sides === FIRST || term.sides === SECOND;

/** The same for `a.x` and `b.x`. */
export const sidelessKey = (term: Term): number => Math.min(term.key, term.mirror);

export const areMirrors = (one: Term, other: Term): boolean => isOneSided(one) && one.mirror === other.key;

export const isConst = (term: Term, value: Primitive): boolean => term.op === "const" && term.value === value;

/** `null` or `undefined`, written out. */
export const isMissingConst = (term: Term): boolean => term.op === "const" && term.value == null;

export const isAbort = (term: Term, kind: AbortKind): boolean => term.op === "abort" && term.name === kind;

export const sidesOf = (terms: readonly Term[]): number => terms.reduce((sides, term) => sides | term.sides, NEITHER);

/** Something the comparator does that its result does not show. */
export type Note =
  | { readonly kind: "item-write" | "array-write" | "locale-options" | "catch" | "pattern-state"; readonly at: Origin }
  /** A collation that names no locale. */
  | { readonly kind: "host-locale"; readonly at: Origin }
  /** A library's function that gives every item the same answer here. */
  | { readonly kind: "idle-call"; readonly at: Origin; readonly reason: string; readonly advice: string }
  | { readonly kind: "bad-locale"; readonly at: Origin; readonly tag: string }
  | { readonly kind: "cache-write"; readonly at: Origin; readonly value: Term }
  | { readonly kind: "captured-write"; readonly at: Origin; readonly old: Term; readonly value: Term };

/** One reading of a comparator. */
export interface Reading {
  readonly result: Term;
  readonly notes: readonly Note[];
}

export const atNode = (node: ts.Node): Origin => ({ node, frame: undefined });
