// Example values and items.
import type ts from "typescript";
import { kindOf, type Primitive, type Variant } from "./shape.ts";
import type { Slot } from "./slots.ts";
import type { OpaqueRole, Term } from "./term.ts";

/** What keeps one value, or two in the same sort, from being everyday values. */
export type Oddity =
  | "missing"
  | "empty"
  | "zero"
  /** NaN, or an invalid date. */
  | "invalid"
  | "infinite"
  | "unparsable"
  /** A key that a table of ranks lacks. */
  | "unlisted"
  /** A value of an open type for which a table or a helper gives no number. */
  | "unhandled"
  /** One rank for two keys, in a table whose entries are out of sight. */
  | "shared"
  | "mixed"
  | "near"
  /** Lists of different lengths, which are compared element by element. */
  | "uneven";

/** One value for a slot. For a date `value` is its time; for an object or list the contents are picked later. */
export interface Pick {
  readonly variant: Variant;
  readonly value: Primitive;
  /** A missing value that only a test of truth suggests, when that test may be meant for "" or 0. */
  readonly isGuess: boolean;
  readonly oddity: Oddity | undefined;
}

export interface Domain {
  readonly picks: readonly Pick[];
  /** These are all the values that the type allows. */
  readonly isComplete: boolean;
  /** The type is text or a number, and no union of literals. */
  readonly isOpen?: boolean;
  /** For a rank that stands in for its key: the look-up that reads it. */
  readonly lookUp?: Term | undefined;
  /** No two keys get the same rank. */
  readonly isOneToOne?: boolean;
  /** What is odd about having both of these values in one sort. */
  readonly oddityOfPair?: ((one: Pick, other: Pick) => Oddity | undefined) | undefined;
  /** The code in sight that makes this odd value, or this odd pair. */
  readonly makerOf?: ((oddity: Oddity, picks: readonly Pick[]) => ts.Node | undefined) | undefined;
}

export function pickOf(variant: Variant, value: Primitive, isGuess = false, oddity?: Oddity): Pick {
  return { variant, value, isGuess, oddity: kindOf(variant) === "missing" ? "missing" : oddity };
}

export const literalPick = (value: Primitive): Pick => pickOf({ kind: "literal", value }, value);

export const domainOf = (values: readonly Primitive[]): Domain => ({
  picks: [...new Set(values)].map(literalPick),
  isComplete: false,
});

export const isMissingPick = (pick: Pick): boolean => kindOf(pick.variant) === "missing";

export const isBlankPick = ({ value }: Pick): boolean => value === "" || value === 0;

export const isSamePick = (one: Pick, other: Pick): boolean =>
  Object.is(one.value, other.value) &&
  one.variant.kind === other.variant.kind &&
  (one.variant.kind !== "object" || one.variant.type === other.variant.type);

/** Starts the path of everything inside an item. A path without it is a fact that holds for the whole sort. */
export const ITEM_PATH = "\u0000";

export interface CellAddress {
  readonly path: string;
  readonly slot: Slot;
  /** `identity`: which object a reference points to. `kind`: the type that an untyped slot has in this sort. */
  readonly role: "root" | "field" | "identity" | "kind" | OpaqueRole;
  /** The path of the object, list or table that holds it. */
  readonly parent?: string | undefined;
  readonly key?: Value;
  /** For a field, the type of its object. */
  readonly holder?: Variant | undefined;
  /** The captured value or opaque call that reads it. */
  readonly term?: Term | undefined;
  readonly args?: readonly Value[] | undefined;
}

/** One input and the value that was picked for it, at the moment it was first read. */
export interface Cell extends CellAddress {
  readonly pick: Pick;
  readonly domain: Domain;
}

/** Every cell gets the same fields in the same order, which keeps the search's hot loop fast. */
export function cellAt(
  { path, slot, role, parent, key, holder, term, args }: CellAddress,
  domain: Domain,
  pick: Pick,
): Cell {
  return { path, slot, role, parent, key, holder, term, args, domain, pick };
}

/** Whether these are the entries of two different keys in one table of ranks, and hold the same rank. */
export const shareRank = (one: Cell, other: Cell): boolean =>
  one.domain.lookUp !== undefined &&
  one.slot === other.slot &&
  one.path !== other.path &&
  !one.path.includes(ITEM_PATH) &&
  ["number", "bigint", "string"].includes(typeof one.pick.value) &&
  isSamePick(one.pick, other.pick);

/** An item, or the captured values of one sort. */
export class Subject {
  readonly cells: Map<string, Cell>;
  /** Values of the terms that depend on it alone, by `Instruction.memoIndex`. */
  memo: Remembered[] = [];

  constructor(cells = new Map<string, Cell>()) {
    this.cells = cells;
  }

  /** Another object with the same contents, now and as more is read. */
  copy(): Subject {
    return this.#passMemoTo(new Subject(this.cells));
  }

  /** One that agrees with this on all that has been read so far, and has this further cell. */
  fork(cell: Cell): Subject {
    return this.#passMemoTo(new Subject(new Map(this.cells).set(cell.path, cell)));
  }

  #passMemoTo(heir: Subject): Subject {
    const moved = (value: Value): Value => {
      if (value instanceof Ref) return value.owner === this ? new Ref(heir, value.cell) : value;
      if (value instanceof Instance) return new Instance(value.source, moved(value.value));
      return Array.isArray(value) ? value.map(moved) : value;
    };
    const memo = (heir.memo = this.memo.slice());
    for (let index = 0; index < memo.length; index++) {
      const value = memo[index];
      if (typeof value === "object" && !(value instanceof Stop)) memo[index] = moved(value);
    }
    return heir;
  }
}

/** An object, list or date whose contents live in cells. */
export class Ref {
  readonly owner: Subject;
  readonly cell: Cell;
  readonly path: string;
  readonly slot: Slot;
  readonly variant: Variant;
  /** For a date. */
  readonly time: number;

  constructor(owner: Subject, cell: Cell) {
    const { path, slot, pick } = cell;
    this.owner = owner;
    this.cell = cell;
    this.path = path;
    this.slot = slot;
    this.variant = pick.variant;
    this.time = Number(pick.value);
  }
}

/** A library's object that the comparator made. */
export class Instance {
  /** With `$` for the value. */
  readonly source: string;
  readonly value: Value;

  constructor(source: string, value: Value) {
    this.source = source;
    this.value = value;
  }
}

/** An `undefined` from a failed lookup that the code does not expect. It can be tested, but not used. */
export const ABSENT: unique symbol = Symbol("absent");
export const PROMISE: unique symbol = Symbol("promise");

export type Value =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | typeof ABSENT
  | typeof PROMISE
  | Ref
  | Instance
  | Date
  | RegExp
  | Value[];

/** `rejected`: the items are not ones that the code expects. `crash`: the comparator throws a TypeError on them. */
export type StopKind = "rejected" | "cut" | "unknown" | "crash";

/** Ends the evaluation of one pair. */
export class Stop extends Error {
  readonly kind: StopKind;
  readonly term: Term | undefined;

  constructor(kind: StopKind, message = "", term?: Term) {
    super(message);
    this.kind = kind;
    this.term = term;
  }
}

const stops = new WeakMap<Term, Stop>();

/** Made once for each term, since it is thrown for many pairs and an error is slow to make. */
export function stopAt(term: Term, kind: StopKind, message?: string): Stop {
  let stop = stops.get(term);
  if (!stop) stops.set(term, (stop = new Stop(kind, message, term)));
  return stop;
}

export const REJECTED = new Stop("rejected");
export const CUT = new Stop("cut");
export const UNMODELLED = new Stop("unknown", "an operation on these values is not modelled");

export type Outcome = Value | Stop;

export const NOT_YET: unique symbol = Symbol("not evaluated yet");
type Remembered = Outcome | typeof NOT_YET;

export function isTruthy(value: Value): boolean {
  return value !== ABSENT && Boolean(value);
}
